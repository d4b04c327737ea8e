/**
 * Random draws: distributions, parameters drawn together, and the streams that make draw i the same whatever else
 * runs. It works on numbers; {@code core.formula} reads them from a project. Start at {@link
 * org.sojourn.core.sampling.Source}.
 */
package org.sojourn.core.sampling;

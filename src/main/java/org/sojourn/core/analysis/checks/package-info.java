/**
 * The tests that a reviewer puts a model through. Unlike {@link org.sojourn.core.analysis.traps.Review}, which finds what
 * stops a model from running, they run a working model in several ways and judge its results. Start at {@link
 * org.sojourn.core.analysis.checks.Audit}.
 */
package org.sojourn.core.analysis.checks;

/**
 * What is wrong with a project, as data: a message, and a place in the records of {@code core.model} that the window can
 * jump to. Start at {@link org.sojourn.core.model.problem.Checked}.
 */
package org.sojourn.core.model.problem;

/**
 * Edits that reach across a project: renaming, deleting and copying, with every formula and reference kept in step.
 * {@code core.model} changes one record at a time and knows nothing of what formulas say. Start at
 * {@link org.sojourn.core.edit.Rename}; {@link org.sojourn.core.edit.References} lists where a name can stand.
 */
package org.sojourn.core.edit;

/**
 * Rebuilds patients from a published Kaplan-Meier plot, for {@code core.fitting} to fit like any other table. Start at
 * {@link org.sojourn.core.fitting.digitised.Guyot}.
 */
package org.sojourn.core.fitting.digitised;

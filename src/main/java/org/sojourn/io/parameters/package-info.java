/**
 * The parameter table as a colleague fills it in, and what reading it back would change, where {@code io.table} reads
 * data. Start at {@link org.sojourn.io.parameters.ParameterChanges}.
 */
package org.sojourn.io.parameters;

/**
 * The functions of the formula language: what each is called, takes and means, and the nodes it turns into. Start at
 * {@link org.sojourn.core.formula.function.Functions}, the one table that the compiler, completion and help all read.
 */
package org.sojourn.core.formula.function;

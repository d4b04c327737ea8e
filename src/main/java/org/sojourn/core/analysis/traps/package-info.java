/**
 * Warnings about models that run but probably do not say what was meant. The engine reports what cannot be computed;
 * these are found by reading the project. Start at {@link org.sojourn.core.analysis.traps.Traps}.
 */
package org.sojourn.core.analysis.traps;

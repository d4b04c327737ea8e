/**
 * A project with its names declared, its formulas resolved and its dependencies known, and what each formula comes to
 * under a strategy. Start at {@link org.sojourn.core.resolve.ResolvedModel}.
 */
package org.sojourn.core.resolve;

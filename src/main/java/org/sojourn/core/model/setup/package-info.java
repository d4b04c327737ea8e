/**
 * How the analyses beyond the base case, DSA and PSA are set up. Unlike the rest of {@code core.model}, nothing here
 * bears on the model's own answer. Start at {@link org.sojourn.core.model.setup.Setups}.
 */
package org.sojourn.core.model.setup;

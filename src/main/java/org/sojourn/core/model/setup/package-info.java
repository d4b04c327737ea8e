/**
 * How the analyses are set up. Unlike the rest of {@code core.model}, nothing here bears on the base case. Start at
 * {@link org.sojourn.core.model.setup.PsaSetup} for the PSA and {@link org.sojourn.core.model.setup.Setups} for the rest.
 */
package org.sojourn.core.model.setup;

/** The deterministic sensitivity analysis. Start at {@link org.sojourn.presentation.tornado.DsaResults}. */
package org.sojourn.presentation.tornado;

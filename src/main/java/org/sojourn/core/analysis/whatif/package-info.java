/**
 * Analyses that run the model at values that the user chooses: curves, maps, thresholds, scenarios, subgroups, budget
 * impact and calibration. Unlike {@code core.analysis.psa}, none draws from a distribution. Each is a record with a
 * static {@code run}, which reads its part of {@link org.sojourn.core.model.setup.Setups}. Start at
 * {@link org.sojourn.core.analysis.whatif.OneWay}.
 */
package org.sojourn.core.analysis.whatif;

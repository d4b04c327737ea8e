package org.sojourn.core.engine.patients;

import java.util.Arrays;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.Curve;

/**
 * A curve's cumulative hazard at evenly spaced times. Two look-ups in it show that most events would come too late to
 * matter, which saves working out their exact times: for some curves that takes a search.
 */
final class HazardGrid {
    private static final int STEPS = 64;
    private static final double ROUNDING = 1e-9;

    private final double perYear;

    /** NaN where the curve does not say. */
    private final double[] hazard = new double[STEPS + 2];

    HazardGrid(Curve curve, double horizon) {
        perYear = STEPS / horizon;
        Arrays.fill(hazard, 1, hazard.length, Double.NaN);
        try {
            for (int step = 1; step < hazard.length && step / perYear <= curve.knownUntil(); step++) {
                hazard[step] = curve.cumulativeHazard(step / perYear);
            }
        } catch (InvalidInput refused) {
            // A patient who gets that far is told why.
        }
    }

    /** At least the hazard that is gained between two times up to the horizon, or NaN. */
    double mostBetween(double from, double to) {
        return hazard[(int) (to * perYear + ROUNDING) + 1] - hazard[(int) (from * perYear - ROUNDING)];
    }
}

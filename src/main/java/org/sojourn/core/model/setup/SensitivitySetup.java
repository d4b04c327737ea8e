package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.problem.Place;

/**
 * What the one-way curves, the two-way map and the search for thresholds vary.
 *
 * @param points how many values a curve, or a side of the map, has; 0 for as many as suit the type of model
 */
public record SensitivitySetup(
        RangeSetup oneWay, RangeSetup across, RangeSetup up, List<RangeSetup> thresholds, int points) {
    public static final SensitivitySetup NONE =
            new SensitivitySetup(RangeSetup.NONE, RangeSetup.NONE, RangeSetup.NONE, List.of(), 0);

    public static final Place PLACE = Place.of(Place.Part.SENSITIVITY);
    public static final Place ONE_WAY = PLACE.at("one_way");
    public static final Place ACROSS = PLACE.at("across");
    public static final Place UP = PLACE.at("up");
    public static final Place THRESHOLDS = PLACE.at("thresholds");

    public SensitivitySetup {
        thresholds = List.copyOf(thresholds);
    }

    public SensitivitySetup withOneWay(RangeSetup oneWay) {
        return new SensitivitySetup(oneWay, across, up, thresholds, points);
    }

    public SensitivitySetup withAcross(RangeSetup across) {
        return new SensitivitySetup(oneWay, across, up, thresholds, points);
    }

    public SensitivitySetup withUp(RangeSetup up) {
        return new SensitivitySetup(oneWay, across, up, thresholds, points);
    }

    public SensitivitySetup withThresholds(List<RangeSetup> thresholds) {
        return new SensitivitySetup(oneWay, across, up, thresholds, points);
    }

    public SensitivitySetup withPoints(int points) {
        return new SensitivitySetup(oneWay, across, up, thresholds, points);
    }

    SensitivitySetup rewritten(Rewriter rewriter) {
        return new SensitivitySetup(
                oneWay.rewritten(ONE_WAY, rewriter),
                across.rewritten(ACROSS, rewriter),
                up.rewritten(UP, rewriter),
                RangeSetup.rewritten(THRESHOLDS, thresholds, rewriter),
                points);
    }
}

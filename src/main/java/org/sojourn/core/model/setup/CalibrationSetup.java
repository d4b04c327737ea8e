package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.problem.Place;

/**
 * Which parameters are fitted, within which bounds, to which targets.
 *
 * @param starts how many points the search starts from
 */
public record CalibrationSetup(List<RangeSetup> parameters, List<Target> targets, int starts) {
    public static final CalibrationSetup NONE = new CalibrationSetup(List.of(), List.of(), 8);

    public static final Place PLACE = Place.of(Place.Part.CALIBRATION);
    public static final Place PARAMETERS = PLACE.at("parameters");
    public static final Place TARGETS = PLACE.at("targets");

    public CalibrationSetup {
        parameters = List.copyOf(parameters);
        targets = List.copyOf(targets);
    }

    public CalibrationSetup withParameters(List<RangeSetup> parameters) {
        return new CalibrationSetup(parameters, targets, starts);
    }

    public CalibrationSetup withTargets(List<Target> targets) {
        return new CalibrationSetup(parameters, targets, starts);
    }

    public CalibrationSetup withStarts(int starts) {
        return new CalibrationSetup(parameters, targets, starts);
    }

    CalibrationSetup rewritten(Rewriter rewriter) {
        return new CalibrationSetup(
                RangeSetup.rewritten(PARAMETERS, parameters, rewriter),
                Rewriter.each(TARGETS, targets, (place, target) -> target.rewritten(place, rewriter), Target::name),
                starts);
    }
}

package org.sojourn.core.analysis.whatif;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.CalibrationSetup;

/** The reasons not to trust a calibration that has run. */
final class CalibrationDoubts {
    private CalibrationDoubts() {}

    static List<Problem> about(Calibration found, IntPredicate movesNoTarget) {
        Problems doubts = new Problems();
        if (found.targets().size() < found.bounds().size()) {
            doubts.warning(
                    CalibrationSetup.TARGETS,
                    "There are more parameters than targets, so many sets of values fit equally well. Add targets, or fit fewer parameters.");
        }
        if (!found.starts().get(0).converged()) {
            doubts.warning(
                    CalibrationSetup.PLACE,
                    "The search was still improving when it stopped. Narrow the bounds, or apply this fit and calibrate again.");
        }
        for (int i = 0; i < found.bounds().size(); i++) {
            Place place = CalibrationSetup.PARAMETERS.entry(i);
            aboutValue(found, i, movesNoTarget.test(i)).ifPresent(doubt -> doubts.warning(place, doubt));
        }
        for (int i = 0; i < found.targets().size(); i++) {
            Observation target = found.targets().get(i);
            double miss = Math.abs(target.miss(found.fitted().modelled().get(i)));
            if (!Double.isNaN(target.se()) && miss > 3) {
                doubts.warning(
                        CalibrationSetup.TARGETS.entry(i),
                        "The best fit misses target " + (i + 1) + " by " + Numbers.brief(Math.rint(10 * miss) / 10)
                                + " standard errors. Check the target, the bounds and the model's structure.");
            }
        }
        List<String> unfollowed = found.bounds().stream()
                .filter(range -> !drawsFollow(found.project(), range))
                .map(Range::inWords)
                .toList();
        if (!unfollowed.isEmpty()) {
            doubts.warning(
                    CalibrationSetup.PARAMETERS,
                    "The probabilistic draws will not follow the fitted " + String.join(", ", unfollowed)
                            + ". To make them, write base as the mean of each distribution.");
        }
        return doubts.toList();
    }

    private static Optional<String> aboutValue(Calibration found, int index, boolean movesNoTarget) {
        Range range = found.bounds().get(index);
        if (movesNoTarget) {
            return Optional.of(
                    range.inWords()
                            + " moves none of the targets, so its fitted value means nothing. Remove it, or add a target that depends on it.");
        }
        DoubleSummaryStatistics ends = found.equallyGood().stream()
                .mapToDouble(start -> start.values().get(index))
                .summaryStatistics();
        if (range.shareAt(ends.getMax()) - range.shareAt(ends.getMin())
                > (found.project().type().isSimulated() ? 0.1 : 0.01)) {
            return Optional.of("The targets do not settle " + range.inWords() + ": " + Numbers.brief(ends.getMin())
                    + " and " + Numbers.brief(ends.getMax())
                    + " fit equally well. Add targets, or fit fewer parameters.");
        }
        double share = range.shareAt(found.fitted().values().get(index));
        return share < 1e-4 || share > 1 - 1e-4
                ? Optional.of(range.inWords() + " ended at its " + (share < 0.5 ? "lower" : "upper")
                        + " bound, so a better fit may lie beyond. Widen the bound if that is plausible.")
                : Optional.empty();
    }

    /** A variant switches off just those draws that would not follow a new value. */
    private static boolean drawsFollow(Project project, Range range) {
        Formula other = Formula.of("1 * (" + range.parameter().value() + ")");
        return Variant.of(project)
                .withValues(Map.of(range.name(), other), CalibrationSetup.PLACE)
                .orElseThrow()
                .psaWarnings()
                .isEmpty();
    }
}

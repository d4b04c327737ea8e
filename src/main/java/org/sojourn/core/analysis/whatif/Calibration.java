package org.sojourn.core.analysis.whatif;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.core.model.setup.RangeSetup;

/**
 * The parameter values, within their bounds, that bring the model closest to its targets by weighted least squares.
 *
 * @param now the model at the values that it has
 * @param starts where each search ended, best first; none from a start that the model cannot run with
 */
public record Calibration(
        Project project, List<Range> bounds, List<Observation> targets, Trial now, Trial fitted, List<Start> starts) {
    public static final int MOST_STARTS = 1000;

    private static final String SOURCE = "Calibrated";

    /**
     * The model at some values of the parameters.
     *
     * @param modelled what it gives for each target
     * @param courses each measure that has a target, at time 0 and at the end of each cycle
     */
    public record Trial(
            List<Double> values,
            List<Double> modelled,
            double sumOfSquares,
            Timeline timeline,
            Map<Observation.Measure, List<Double>> courses) {}

    /** Where the search from one start ended. */
    public record Start(List<Double> values, double sumOfSquares, boolean converged) {}

    public static Checked<Calibration> run(Model model, Work work) {
        return Calibrator.run(model, work);
    }

    /** The starts that ended as close to the targets as the best one, but for rounding or noise. */
    public List<Start> equallyGood() {
        double scale = targets.stream()
                .mapToDouble(target -> target.miss(0) * target.miss(0))
                .sum();
        double margin = project.type().isSimulated()
                ? 0.1 * starts.get(0).sumOfSquares() + 1e-6 * scale
                : 1e-4 * starts.get(0).sumOfSquares() + 1e-12 * scale;
        return starts.stream()
                .filter(start -> start.sumOfSquares() <= starts.get(0).sumOfSquares() + margin)
                .toList();
    }

    /** Whether the parameters have the fitted values already, to the digits that matter. */
    public boolean isApplied() {
        double near = project.type().isSimulated() ? 1e-9 : 1e-6;
        return IntStream.range(0, bounds.size())
                .allMatch(i -> Math.abs(bounds.get(i).shareAt(fitted.values().get(i))
                                - bounds.get(i).shareAt(bounds.get(i).base()))
                        < near);
    }

    /** The project with the fitted values, whose sources say so. Bounds that would move with those values become numbers. */
    public Project appliedTo(Project original) {
        Project changed = original;
        for (int i = 0; i < bounds.size(); i++) {
            changed = TableInputs.withValue(
                    changed,
                    bounds.get(i).name(),
                    fitted.values().get(i),
                    parameter -> parameter.withAbout(parameter.about().withSource(source(parameter))));
        }
        SetupReader reader = new SetupReader(changed);
        List<RangeSetup> kept = Edits.each(bounds, (i, was) -> {
            RangeSetup written = original.setups().calibration().parameters().get(i);
            return reader.range(written, CalibrationSetup.PARAMETERS)
                            .filter(range -> range.from() == was.from() && range.to() == was.to())
                            .isPresent()
                    ? written
                    : new RangeSetup(was.name(), Formula.of(was.from()), Formula.of(was.to()));
        });
        return changed.changeSetups(
                setups -> setups.withCalibration(setups.calibration().withParameters(kept)));
    }

    private static String source(Parameter parameter) {
        String source = parameter.about().source();
        return source.startsWith(SOURCE)
                ? source
                : SOURCE + "; was " + parameter.value() + (source.isBlank() ? "" : " (" + source + ")");
    }
}

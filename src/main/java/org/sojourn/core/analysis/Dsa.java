package org.sojourn.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.ParameterSets;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/**
 * The deterministic sensitivity analysis: each parameter that has a range, at each end of it in turn.
 *
 * @param swings in the project's order; none if no parameter has a range
 */
public record Dsa(Project project, Point base, List<Swing> swings) {
    /**
     * The results at one end of a range.
     *
     * @param value the parameter there, in cycle 1; NaN if it is no number
     */
    public record End(double value, Point result) {}

    /** One parameter's results. Where its value differs between strategies, the values are those of the first strategy in which the ends differ. */
    public record Swing(Parameter parameter, double baseValue, End low, End high) {}

    public static Checked<Dsa> run(Model model, Work work) {
        List<Parameter> ranged = TableInputs.allParameters(model.project()).stream()
                .filter(Parameter::hasRange)
                .toList();
        return model.varying(Variation.ofRanges(Named.names(ranged))).then(varied -> run(varied, ranged, work));
    }

    /** Set 0 is the base case; then come each parameter's low and high. */
    private static Checked<Dsa> run(Model model, List<Parameter> ranged, Work work) {
        Sweep.Values ends =
                (name, set) -> set == 2 * name + 1 ? Variation.LOW : set == 2 * name + 2 ? Variation.HIGH : 0;
        List<Checked<Point>> results = Sweep.run(
                model,
                ranged.size(),
                1 + 2 * ranged.size(),
                ends,
                set -> set == 0
                        ? ""
                        : "the run with " + ranged.get((set - 1) / 2).name() + " at its "
                                + (set % 2 == 1 ? "low" : "high") + " end",
                work);
        Problems problems = new Problems();
        (results.get(0).failed() ? results.subList(0, 1) : results).forEach(problems::take);
        if (problems.hasErrors()) {
            return problems.failure();
        }
        List<Point> points = results.stream().map(Checked::orElseThrow).toList();
        List<Swing> swings = Edits.each(ranged, (i, parameter) -> {
            work.progress().stopIfCancelled();
            return swing(model, ranged, i, points.get(2 * i + 1), points.get(2 * i + 2));
        });
        return problems.around(new Dsa(model.project(), points.get(0), swings));
    }

    private static Swing swing(Model model, List<Parameter> ranged, int index, Point atLow, Point atHigh) {
        double[][] switches = new double[ranged.size()][];
        Arrays.fill(switches, new double[3]);
        switches[index] = new double[] {0, Variation.LOW, Variation.HIGH};
        ParameterSets sets = ParameterSets.of(3, switches, set -> "");
        Parameter parameter = ranged.get(index);
        double[] low = model.valuesOf(parameter.name(), sets, 1);
        double[] high = model.valuesOf(parameter.name(), sets, 2);
        int shown = IntStream.range(0, low.length)
                .filter(strategy -> Math.abs(low[strategy] - high[strategy]) > 0)
                .findFirst()
                .orElse(0);
        return new Swing(
                parameter,
                model.valuesOf(parameter.name(), sets, 0)[shown],
                new End(low[shown], atLow),
                new End(high[shown], atHigh));
    }
}

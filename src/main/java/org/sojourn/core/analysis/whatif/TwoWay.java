package org.sojourn.core.analysis.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.Sweep;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.SensitivitySetup;

/**
 * The results on a square grid of two parameters' values.
 *
 * @param points how many values each side has
 * @param results row by row from the bottom; empty where the model cannot run
 */
public record TwoWay(Project project, Range across, Range up, int points, List<Optional<Point>> results) {
    public static Checked<TwoWay> run(Model model, Work work) {
        SensitivitySetup setup = Sensitivity.filledIn(model.project());
        SetupReader reader = new SetupReader(model.project());
        Problems problems = reader.problems();
        Sensitivity.checkPoints(setup, problems);
        Optional<Range> across = reader.range(setup.across(), SensitivitySetup.ACROSS);
        Optional<Range> up = reader.range(setup.up(), SensitivitySetup.UP);
        if (across.isPresent() && setup.across().parameter().equals(setup.up().parameter())) {
            problems.error(
                    SensitivitySetup.UP.within("parameter"),
                    "Both sides of the map vary " + setup.up().parameter() + ". Choose another parameter for one.");
        }
        return problems.around(model)
                .then(sound -> sound.varying(Variation.ofValues(
                        List.of(setup.across().parameter(), setup.up().parameter()))))
                .then(varied -> run(varied, across.orElseThrow(), up.orElseThrow(), setup.points(), work));
    }

    private static Checked<TwoWay> run(Model model, Range across, Range up, int points, Work work) {
        Sweep.Values values = (name, set) -> name == 0 ? across.at(set % points, points) : up.at(set / points, points);
        List<Checked<Point>> results = Sweep.run(
                model,
                2,
                points * points,
                values,
                set -> "the run with " + across.describe(values.of(0, set)) + " and " + up.describe(values.of(1, set)),
                work);
        Problems problems = new Problems();
        Sensitivity.reportFailures(results, SensitivitySetup.ACROSS, problems);
        return problems.around(new TwoWay(
                model.project(),
                across,
                up,
                points,
                results.stream().map(Checked::value).toList()));
    }

    public Optional<Point> result(int column, int row) {
        return results.get(row * points + column);
    }

    /** The best strategy, or those that tie; none where the model cannot run. */
    public List<Integer> leaders(int column, int row) {
        return result(column, row)
                .map(point -> point.leaders(project.settings().wtp()))
                .orElse(List.of());
    }

    /** By strategy, the share of all the grid's points at which it is best. Those that tie at a point share it. */
    public double[] shares() {
        double[] counts = new double[project.strategies().size()];
        for (int i = 0; i < results.size(); i++) {
            List<Integer> leaders = leaders(i % points, i / points);
            leaders.forEach(leader -> counts[leader] += 1.0 / leaders.size());
        }
        return Arrays.stream(counts).map(count -> count / results.size()).toArray();
    }
}

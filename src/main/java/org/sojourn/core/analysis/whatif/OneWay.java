package org.sojourn.core.analysis.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.SensitivitySetup;

/**
 * The results as one parameter runs through a range, and every value at which the best strategy changes.
 *
 * @param results at evenly spaced values; empty where the model cannot run
 */
public record OneWay(Project project, Range range, List<Optional<Point>> results, List<Crossing> crossings) {
    public static Checked<OneWay> run(Model model, Work work) {
        SensitivitySetup setup = Sensitivity.filledIn(model.project());
        SetupReader reader = new SetupReader(model.project());
        Sensitivity.checkPoints(setup, reader.problems());
        return reader.problems()
                .around(reader.range(setup.oneWay(), SensitivitySetup.ONE_WAY))
                .then(range -> run(model, range.orElseThrow(), setup.points(), SensitivitySetup.ONE_WAY, work));
    }

    static Checked<OneWay> run(Model model, Range range, int points, Place place, Work work) {
        return model.varying(Variation.ofValues(List.of(range.name()))).then(varied -> {
            CrossingSearch search = new CrossingSearch(varied, range);
            List<Checked<Point>> results = search.resultsAt(
                    IntStream.range(0, points)
                            .mapToDouble(i -> range.at(i, points))
                            .toArray(),
                    work);
            Problems problems = new Problems();
            Sensitivity.reportFailures(results, place, problems);
            return problems.around(new OneWay(
                    model.project(),
                    range,
                    results.stream().map(Checked::value).toList(),
                    search.crossings(points, work.silent())));
        });
    }

    public double value(int index) {
        return range.at(index, results.size());
    }

    /** The best strategy at the lowest value that the model runs with. */
    public int firstBest() {
        return results.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow()
                .best(project.settings().wtp());
    }

    /**
     * A threshold's Monte Carlo standard error: that of the lead in net benefit there, over the lead's slope between
     * the neighbouring points. NaN if nothing is simulated.
     */
    public double errorOf(Crossing crossing) {
        double wtp = project.settings().wtp();
        int before = (int) Math.min(results.size() - 2, range.shareAt(crossing.value()) * (results.size() - 1));
        IntToDoubleFunction lead = index -> results.get(index)
                .map(point -> point.netBenefit(crossing.above(), wtp) - point.netBenefit(crossing.below(), wtp))
                .orElse(Double.NaN);
        double slope =
                (lead.applyAsDouble(before + 1) - lead.applyAsDouble(before)) / (value(before + 1) - value(before));
        return crossing.result().error(noise -> noise.extraNetBenefitError(crossing.above(), crossing.below(), wtp))
                / Math.abs(slope);
    }

    public boolean runsThroughout() {
        return results.stream().allMatch(Optional::isPresent);
    }
}

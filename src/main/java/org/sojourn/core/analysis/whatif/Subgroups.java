package org.sojourn.core.analysis.whatif;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/**
 * How the results differ over the population.
 *
 * @param rows each row of the population that has anyone in it
 */
public record Subgroups(BaseCase base, List<Part> groups, List<Part> rows) {
    /**
     * A group or a row.
     *
     * @param name blank for a row
     * @param share of all people: its weight, unless the rows start with different numbers of people
     */
    public record Part(String name, double share, Point result) {}

    public static Checked<Subgroups> run(Model model, Work work) {
        if (model.project().population() == null) {
            return Checked.error(
                    Place.of(Place.Part.POPULATION),
                    "The project has no population. Choose a table with a row for each kind of person, whose columns are named after parameters.");
        }
        return BaseCase.run(model, work).map(Subgroups::of);
    }

    /** For a project that has a population. */
    public static Subgroups of(BaseCase base) {
        return new Subgroups(
                base,
                parts(base.details().byGroup(), base.details().groups()::get, base.people()),
                parts(base.details().byRow(), row -> "", base.people()));
    }

    public Project project() {
        return base.project();
    }

    public Point overall() {
        return Point.of(base.details().overall(), 0);
    }

    /** The net benefit a person gained by choosing the best strategy for each group, over the best one for everyone. */
    public double valueOfChoosingByGroup() {
        double wtp = project().settings().wtp();
        return groups.stream()
                .mapToDouble(group -> group.share()
                        * (group.result().netBenefit(group.result().best(wtp), wtp)
                                - group.result().netBenefit(base.best(), wtp)))
                .sum();
    }

    /** How a figure, such as one strategy's extra effect, spreads over the rows. */
    public Spread spread(ToDoubleFunction<Point> figure) {
        return new Spread(rows.stream()
                .map(row -> new Spread.Step(figure.applyAsDouble(row.result()), row.share()))
                .sorted(Comparator.comparingDouble(Spread.Step::value))
                .toList());
    }

    private static List<Part> parts(Totals totals, IntFunction<String> name, double people) {
        return IntStream.range(0, totals.count())
                .filter(i -> totals.people(i) > 0)
                .mapToObj(
                        i -> new Part(name.apply(i), totals.weight(i) * totals.people(i) / people, Point.of(totals, i)))
                .toList();
    }
}

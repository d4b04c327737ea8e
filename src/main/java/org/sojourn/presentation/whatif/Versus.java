package org.sojourn.presentation.whatif;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Names;

/** One strategy against another, by their positions in the project. */
public record Versus(int strategy, int comparator) {
    /** Each strategy against each one before it, those against the reference first. */
    public static List<Versus> all(Project project) {
        int count = project.strategies().size();
        return IntStream.range(0, count)
                .boxed()
                .flatMap(comparator ->
                        IntStream.range(comparator + 1, count).mapToObj(strategy -> new Versus(strategy, comparator)))
                .toList();
    }

    public static List<Versus> againstReference(Project project) {
        return all(project).subList(0, project.strategies().size() - 1);
    }

    public String title(Project project) {
        return Names.against(project, strategy, comparator);
    }

    public double extraCost(Point point) {
        return Incremental.difference(point.cost(strategy), point.cost(comparator));
    }

    public double extraEffect(Point point) {
        return Incremental.difference(point.effect(strategy), point.effect(comparator));
    }

    public double extraNetBenefit(Point point, double wtp) {
        return point.lead(strategy, comparator, wtp);
    }

    /** NaN if nothing is simulated. */
    public double extraNetBenefitError(Point point, double wtp) {
        return point.error(noise -> noise.extraNetBenefitError(strategy, comparator, wtp));
    }

    /** NaN if nothing is simulated. */
    public double icerError(Point point) {
        return point.error(noise -> noise.icerError(strategy, comparator, extraCost(point), extraEffect(point)));
    }

    /** NaN unless cost and effect differ in the same direction. */
    public double icer(Point point) {
        return Math.signum(extraCost(point)) * Math.signum(extraEffect(point)) > 0
                ? extraCost(point) / extraEffect(point)
                : Double.NaN;
    }
}

package org.sojourn.presentation.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;

/** Each strategy against one comparator, whatever the frontier. */
public final class Pairs {
    private Pairs() {}

    public static ResultTable table(BaseCase base, int comparator) {
        Project project = base.project();
        Display display = Display.of(project);
        PointCells run = new PointCells(project, Comparison.of(base).point());
        boolean simulated = base.noise().isPresent();
        List<Integer> others = IntStream.range(0, project.strategies().size())
                .filter(s -> s != comparator)
                .boxed()
                .toList();
        return new Tabulation<>(
                        "Each strategy against " + project.strategyTitle(comparator) + ErrorNote.inTitle(project),
                        others)
                .label("Strategy", s -> Names.strategyCell(project, s))
                .estimate("Extra cost", simulated, s -> run.extraCost(s, comparator, display::money))
                .estimate(display.extraEffects(), simulated, s -> run.extraEffect(s, comparator, Display::quantity))
                .onlyIf(display.hasEffect())
                .estimate("ICER", simulated, s -> icer(run, s, comparator))
                .onlyIf(display.hasEffect())
                .estimate(
                        "Extra net benefit",
                        simulated,
                        s -> run.extraNetBenefit(
                                s, comparator, project.settings().wtp()))
                .onlyIf(display.hasEffect())
                .build();
    }

    private static Cell icer(PointCells run, int strategy, int comparator) {
        Point point = run.point();
        double cost = Incremental.difference(point.cost(strategy), point.cost(comparator));
        double effect = Incremental.difference(point.effect(strategy), point.effect(comparator));
        return Display.of(run.project())
                .icerCell(cost, effect, point.error(noise -> noise.icerError(strategy, comparator, cost, effect)));
    }
}

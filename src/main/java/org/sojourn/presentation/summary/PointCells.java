package org.sojourn.presentation.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ResultTable;

/** One run's results as cells, each with its Monte Carlo standard error in a simulation. Strategies go by their positions. */
public record PointCells(Project project, Point point) {
    /** Ends a table that has a row for each run with each strategy's cost and effect, then the best choice. */
    public static ResultTable.Builder addColumns(Project project, ResultTable.Builder table) {
        Display display = Display.of(project);
        boolean simulated = project.type().isSimulated();
        for (Strategy strategy : project.strategies()) {
            table.estimate("Cost, " + strategy.title(), simulated);
            table.estimate(display.effects() + ", " + strategy.title(), simulated);
        }
        return table.text("Best at " + display.perEffect(project.settings().wtp()));
    }

    /** A row of such a table: the leading cells, then those of the run, which is empty if it failed. */
    public static List<Cell> row(Project project, Optional<Point> run, Cell... leading) {
        List<Cell> cells = new ArrayList<>(List.of(leading));
        Optional<PointCells> ran = run.map(point -> new PointCells(project, point));
        for (int i = 0; i < project.strategies().size(); i++) {
            cells.add(ran.isEmpty() ? Cell.NONE : ran.get().cost(i));
            cells.add(ran.isEmpty() ? Cell.NONE : ran.get().effect(i, Display::quantity));
        }
        cells.add(run.map(point -> Standings.of(project, point).best()).orElse(Cell.of("Cannot run")));
        return cells;
    }

    public Cell cost(int strategy) {
        return money(point.cost(strategy), noise -> noise.costError(strategy));
    }

    public Cell effect(int strategy, DoubleFunction<String> format) {
        return Cell.withError(point.effect(strategy), point.error(noise -> noise.effectError(strategy)), format);
    }

    public Cell netBenefit(int strategy, double wtp) {
        return money(point.netBenefit(strategy, wtp), noise -> noise.netBenefitError(strategy, wtp));
    }

    public Cell extraCost(int strategy, int versus, DoubleFunction<String> format) {
        double extra = Incremental.difference(point.cost(strategy), point.cost(versus));
        return Cell.withError(extra, point.error(noise -> noise.extraCostError(strategy, versus)), format);
    }

    public Cell extraEffect(int strategy, int versus, DoubleFunction<String> format) {
        double extra = Incremental.difference(point.effect(strategy), point.effect(versus));
        return Cell.withError(extra, point.error(noise -> noise.extraEffectError(strategy, versus)), format);
    }

    public Cell extraNetBenefit(int strategy, int versus, double wtp) {
        return money(point.lead(strategy, versus, wtp), noise -> noise.extraNetBenefitError(strategy, versus, wtp));
    }

    /** Along the frontier. */
    public Cell icer(int strategy, Incremental.Step step) {
        return money(
                step.icer(), noise -> noise.icerError(strategy, step.versus(), step.extraCost(), step.extraEffect()));
    }

    private Cell money(double amount, ToDoubleFunction<MonteCarloError> error) {
        return Cell.withError(amount, point.error(error), Display.of(project)::money);
    }
}

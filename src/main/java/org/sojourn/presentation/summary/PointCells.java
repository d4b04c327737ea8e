package org.sojourn.presentation.summary;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.Tabulation;

/** One run's results as cells, each with its Monte Carlo standard error in a simulation. Strategies go by their positions. */
public record PointCells(Project project, Point point) {
    /** Ends a table that has a row for each run with each strategy's cost and effect, then the best choice. A run that failed is empty. */
    public static <T> Tabulation<T> addColumns(Project project, Tabulation<T> table, Function<T, Optional<Point>> run) {
        Display display = Display.of(project);
        boolean simulated = project.type().isSimulated();
        Function<T, Optional<PointCells>> cells = run.andThen(ran -> ran.map(point -> new PointCells(project, point)));
        for (int i = 0; i < project.strategies().size(); i++) {
            int s = i;
            table.estimate("Cost, " + project.strategyTitle(s), simulated, row -> cells.apply(row)
                    .map(ran -> ran.cost(s))
                    .orElse(Cell.NONE));
            table.estimate(display.effects() + ", " + project.strategyTitle(s), simulated, row -> cells.apply(row)
                            .map(ran -> ran.effect(s, Display::quantity))
                            .orElse(Cell.NONE))
                    .onlyIf(display.hasEffect());
        }
        return table.label("Best " + Names.atWtp(project), row -> run.apply(row)
                .map(point -> Standings.of(project, point).best())
                .orElse(Cell.of("Cannot run")));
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

    /** Along the frontier and followed by a unit, or what stands in its place. */
    public Cell icer(Incremental all, int strategy, String unit) {
        return all.of(strategy)
                .step()
                .map(up -> money(
                                up.icer(),
                                noise -> noise.icerError(strategy, up.versus(), up.extraCost(), up.extraEffect()))
                        .followedBy(unit))
                .orElseGet(() -> Cell.of(Standings.withoutRatio(project, all, strategy)));
    }

    private Cell money(double amount, ToDoubleFunction<MonteCarloError> error) {
        return Cell.withError(amount, point.error(error), Display.of(project)::money);
    }
}

package org.sojourn.export.workbook;

import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.List;
import java.util.function.IntFunction;
import org.sojourn.core.model.Nearly;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Literals;

/**
 * Dominance and ICERs as formulas, with no sorting. A strategy that is not dominated is efficient if no line to it from
 * a less effective one is steeper than a line from it to a more effective one. The steepest of the first is its ICER.
 */
record Frontier(CellBlock cost, CellBlock effect) {
    private static final Fx EFFICIENT = Fx.of("On the frontier");

    Fx extraCost(int strategy, int versus) {
        return cost.at(strategy).minus(cost.at(versus));
    }

    Fx extraEffect(int strategy, int versus) {
        return effect.at(strategy).minus(effect.at(versus));
    }

    Fx standing(int strategy) {
        Fx better =
                cost.whole().is("<", lowest(cost, strategy)).plus(effect.whole().is(">", highest(effect, strategy)));
        Fx dominated =
                noWorse(strategy, cost.rows()).times(better).in("SUMPRODUCT").is(">", 0);
        // Where none beats it, any that is no worse is the same.
        Fx repeats = strategy == 0
                ? Literals.FALSE
                : noWorse(strategy, strategy).in("SUMPRODUCT").is(">", 0);
        Fx flattestOn = Fx.call("MIN", others(strategy, other -> slopeIfBetter(other, strategy, Fx.of(1e300))));
        // One that lies on the line between two others stays on the frontier.
        Fx bulges = steepestTo(strategy).is(">", flattestOn.times(Fx.of(1 + 1e-9)));
        Fx unlessBeaten = Fx.when(bulges, Fx.of("Extendedly dominated"), EFFICIENT);
        return Fx.when(dominated, Fx.of("Dominated"), Fx.when(repeats, Fx.of("Same as one above"), unlessBeaten));
    }

    private Fx steepestTo(int strategy) {
        return Fx.call("MAX", others(strategy, other -> slopeIfBetter(strategy, other, ZERO)));
    }

    /** Against the next cheaper on the frontier, where there is one. */
    Fx icer(int strategy, Fx standing, Fx otherwise) {
        Fx hasCheaper = cost.whole().in("MIN").is("<", lowest(cost, strategy));
        return Fx.when(Fx.call("AND", standing.is("=", EFFICIENT), hasCheaper), steepestTo(strategy), otherwise);
    }

    /** 1 for each of the first so many strategies that costs no more and gives no less. */
    private Fx noWorse(int strategy, int among) {
        Fx noDearer = cost.area(0, 0, among - 1, 0).is("<=", highest(cost, strategy));
        return noDearer.times(effect.area(0, 0, among - 1, 0).is(">=", lowest(effect, strategy)));
    }

    /** The most that differs from a strategy's figure only by rounding. */
    private static Fx highest(CellBlock figures, int strategy) {
        return figures.at(strategy).plus(rounding(figures, strategy));
    }

    private static Fx lowest(CellBlock figures, int strategy) {
        return figures.at(strategy).minus(rounding(figures, strategy));
    }

    private static Fx rounding(CellBlock figures, int strategy) {
        return Fx.of(Nearly.TOLERANCE).times(figures.at(strategy).in("ABS"));
    }

    private Fx slopeIfBetter(int better, int worse, Fx otherwise) {
        return Fx.when(
                effect.at(better).is(">", highest(effect, worse)),
                extraCost(better, worse).over(extraEffect(better, worse)),
                otherwise);
    }

    private List<Fx> others(int strategy, IntFunction<Fx> formula) {
        return Fx.each(cost.rows() - 1, i -> formula.apply(i < strategy ? i : i + 1));
    }
}

package org.sojourn.export.workbook;

import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.export.workbook.cell.Block;
import org.sojourn.export.workbook.cell.Fx;

/**
 * Dominance and ICERs as formulas, with no sorting. A strategy that is not dominated is efficient if no line to it from
 * a less effective one is steeper than a line from it to a more effective one. The steepest of the first is its ICER.
 */
record Frontier(Block cost, Block effect) {
    static final Fx EFFICIENT = Fx.of("On the frontier");

    Fx extraCost(int strategy, int versus) {
        return cost.at(strategy, 0).minus(cost.at(versus, 0));
    }

    Fx extraEffect(int strategy, int versus) {
        return effect.at(strategy, 0).minus(effect.at(versus, 0));
    }

    Fx standing(int strategy) {
        Fx dominated = Fx.any(others(strategy, other -> dominates(other, strategy)));
        Fx flattestOn = Fx.call("MIN", others(strategy, other -> slopeIfBetter(other, strategy, Fx.of(1e300))));
        // One that lies on the line between two others stays on the frontier.
        Fx bulges = steepestTo(strategy).is(">", flattestOn.times(Fx.of(1 + 1e-9)));
        return Fx.when(dominated, Fx.of("Dominated"), Fx.when(bulges, Fx.of("Extendedly dominated"), EFFICIENT));
    }

    Fx steepestTo(int strategy) {
        return Fx.call("MAX", others(strategy, other -> slopeIfBetter(strategy, other, ZERO)));
    }

    Fx hasCheaper(int strategy) {
        return cost.whole().in("MIN").is("<", cost.at(strategy, 0));
    }

    /** Of two that tie, the first listed dominates. */
    private Fx dominates(int one, int other) {
        Fx noWorse = Fx.call(
                "AND",
                cost.at(one, 0).is("<=", cost.at(other, 0)),
                effect.at(one, 0).is(">=", effect.at(other, 0)));
        Fx differs = Fx.call(
                "OR",
                cost.at(one, 0).is("<", cost.at(other, 0)),
                effect.at(one, 0).is(">", effect.at(other, 0)));
        return one < other ? noWorse : Fx.call("AND", noWorse, differs);
    }

    private Fx slopeIfBetter(int better, int worse, Fx otherwise) {
        return Fx.when(
                effect.at(better, 0).is(">", effect.at(worse, 0)),
                extraCost(better, worse).over(extraEffect(better, worse)),
                otherwise);
    }

    private List<Fx> others(int strategy, IntFunction<Fx> formula) {
        return IntStream.range(0, cost.rows())
                .filter(other -> other != strategy)
                .mapToObj(formula)
                .toList();
    }
}

package org.sojourn.core.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;

/** Puts a lower bound on a curve's hazard, usually the general population's, as {@code max_hazard(curve, floor)}. */
public final class Floors {
    private static final String FUNCTION = "max_hazard";

    private Floors() {}

    /** Each strategy's curve above the floor, in place of any floor that is among {@code replaced}. */
    public static Formula under(Formula curve, String floor, Set<String> replaced, List<String> strategies) {
        UnaryOperator<Formula> floored = one -> one.isBlank()
                ? one
                : written(
                        parts(one)
                                .filter(parts -> replaced.contains(parts.get(1)))
                                .map(parts -> parts.get(0))
                                .orElse(one.bare()),
                        floor);
        return ByStrategy.split(curve, strategies)
                .map(branches -> {
                    branches.replaceAll((strategy, one) -> floored.apply(one));
                    return ByStrategy.join(branches);
                })
                .orElseGet(() -> floored.apply(curve));
    }

    static Formula written(String curve, String floor) {
        return Formula.of(FUNCTION + "(" + curve + ", " + floor + ")");
    }

    /** The curve and the floor, as they are written. */
    private static Optional<List<String>> parts(Formula formula) {
        return Syntax.of(formula).tree().orElse(null) instanceof Expr.Call call
                        && Functions.means(call.function(), FUNCTION)
                        && call.arguments().size() == 2
                ? Optional.of(call.arguments().stream()
                        .map(argument -> argument.value().writtenIn(formula.text()))
                        .toList())
                : Optional.empty();
    }
}

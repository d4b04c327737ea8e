package org.sojourn.core.formula.syntax;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sojourn.core.model.Formula;

/** A parsed formula: its tree and any warnings, or the error that left it without one. */
public record Syntax(Optional<Expr> tree, List<Finding> findings) {
    public Syntax {
        findings = List.copyOf(findings);
    }

    public static Syntax of(Formula formula) {
        return Parser.parse(formula.text());
    }

    /** The names used as values; none if the formula does not parse. */
    public Set<String> names() {
        return tree.map(Expr::names).orElse(Set.of());
    }

    /** The number, if the formula is nothing else. */
    public OptionalDouble number() {
        return tree.orElse(null) instanceof Expr.Numeral numeral
                ? OptionalDouble.of(numeral.value())
                : OptionalDouble.empty();
    }

    public boolean isZero() {
        return number().orElse(1) == 0;
    }

    /** How tightly it holds together, as {@link Operator#precedence} counts, which tells where it needs brackets. */
    public int precedence() {
        Expr top = tree.orElse(null);
        return top instanceof Expr.Binary binary
                ? binary.operator().precedence()
                : top instanceof Expr.Not ? Operator.NOT_PRECEDENCE : Integer.MAX_VALUE;
    }
}

package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.FALSE;
import static org.sojourn.export.workbook.cell.Literals.TRUE;

import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.export.workbook.cell.Fx;

/** The formula language's operators in Excel. */
final class Operators {
    private Operators() {}

    static Value apply(Translator cells, Operator operator, Value left, Value right) {
        if (left instanceof Value.Words || right instanceof Value.Words) {
            Fx same = sameText(left.single(), right.single());
            return new Value.Test(operator == Operator.EQUAL ? same : Fx.when(same, FALSE, TRUE));
        }
        Fx a = left.number();
        Fx b = right.number();
        Rounding rounding = new Rounding(cells);
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER -> new Value.Amount(Fx.call(operator.symbol(), a, b));
            case REMAINDER -> new Value.Amount(rounding.remainder(a, b));
            case QUOTIENT -> new Value.Amount(rounding.quotient(a, b));
            case EQUAL -> new Value.Test(rounding.compare(a, "=", b));
            case NOT_EQUAL -> new Value.Test(rounding.compare(a, "<>", b));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                new Value.Test(rounding.compare(a, operator.symbol(), b));
            case AND, OR -> logical(operator == Operator.AND, rounding.truth(left), rounding.truth(right));
        };
    }

    /** Excel's = ignores case. */
    static Fx sameText(Fx a, Fx b) {
        return a instanceof Fx.Literal && b instanceof Fx.Literal
                ? new Fx.Literal(a.equals(b))
                : Fx.call("EXACT", a, b);
    }

    /** Excel's AND and OR pass on an error even where the first test has settled the matter, and IF does not. */
    static Value logical(boolean and, Value left, Value right) {
        Fx first = left.truth();
        Fx second = right.truth();
        if (second.size() <= 3 && !second.variesWith(Fx.TIME) && !(first instanceof Fx.Literal)) {
            return new Value.Test(Fx.call(and ? "AND" : "OR", first, second));
        }
        Fx settled = new Fx.Literal(!and);
        return new Value.Test(and ? Fx.when(first, second, settled) : Fx.when(first, settled, second));
    }
}

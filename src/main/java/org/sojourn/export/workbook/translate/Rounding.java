package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.Nearly;
import org.sojourn.core.model.Numbers;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Evaluator;
import org.sojourn.export.workbook.cell.Fault;
import org.sojourn.export.workbook.cell.Fx;

/**
 * Tests and whole numbers in Excel, by the rule of {@link Nearly}. A spreadsheet's own allowance for rounding is smaller, and
 * differs from function to function, so the tolerance is written out wherever a number might not be whole.
 */
final class Rounding {
    /** No tolerance is wider, so that two whole numbers are never equal. */
    private static final double WIDEST = 0.5;

    private static final Set<String> PASS_ROUNDING =
            Set.of("+", "-", "*", "/", "^", "ABS", "MIN", "MAX", "SUM", "SQRT");

    private final StrategyCells run;
    private final UnaryOperator<Fx> keep;

    Rounding(Translator cells) {
        this(cells.run(), part -> cells.keep("part", part));
    }

    private Rounding(StrategyCells run, UnaryOperator<Fx> keep) {
        this.run = run;
        this.keep = keep;
    }

    /** {@code comparison} is one of Excel's six. */
    Fx compare(Fx left, String comparison, Fx right) {
        Fx a = settled(left);
        Fx b = settled(right);
        if (a instanceof Fx.Literal && b instanceof Fx.Literal) {
            return Fx.of(Nearly.difference(Evaluator.number(a), Evaluator.number(b)))
                    .is(comparison, ZERO);
        }
        if (a.equals(ZERO) || b.equals(ZERO) || (isWhole(a) && isWhole(b))) {
            return a.is(comparison, b);
        }
        Fx scale = a.isConstant() ? a : kept(b);
        Fx gap = a.minus(a.isConstant() ? b : scale);
        return switch (comparison) {
            case "=" -> gap.in("ABS").is("<=", tolerance(scale));
            case "<>" -> gap.in("ABS").is(">", tolerance(scale));
            case "<", ">=" -> gap.is(comparison, tolerance(scale).negated());
            default -> gap.is(comparison, tolerance(scale));
        };
    }

    Value.Test truth(Value value) {
        return value instanceof Value.Test test ? test : new Value.Test(compare(value.number(), "<>", ZERO));
    }

    Value not(Value value) {
        return new Value.Test(truth(value).formula().in("NOT"));
    }

    Fx floor(Fx x) {
        return (isWhole(x) ? x : highest(kept(settled(x)))).in("INT");
    }

    Fx ceiling(Fx x) {
        return lowest(kept(settled(x))).negated().in("INT").negated();
    }

    Fx trunc(Fx number) {
        Fx x = kept(settled(number));
        return Fx.when(x.is("<", 0), ceiling(x), floor(x));
    }

    Fx quotient(Fx dividend, Fx divisor) {
        if (isWhole(dividend) && isWhole(divisor)) {
            return dividend.over(divisor).in("INT");
        }
        Fx x = kept(settled(dividend));
        Fx y = kept(settled(divisor));
        return x.over(y).plus(tolerance(x).over(y.in("ABS"))).in("INT");
    }

    /** Excel's own MOD(10, 0.1) is 0.1. */
    Fx remainder(Fx dividend, Fx divisor) {
        boolean whole = isWhole(dividend) && isWhole(divisor);
        Fx x = whole ? dividend : kept(settled(dividend));
        Fx y = whole ? divisor : kept(settled(divisor));
        return cancelled("-", x, Fx.call("*", y, quotient(x, y)));
    }

    /** The greatest number that equals x. */
    static Fx highest(Fx x) {
        return x.plus(tolerance(x));
    }

    /** The least number that equals x. */
    static Fx lowest(Fx x) {
        return x.minus(tolerance(x));
    }

    /** Whether it is whole whatever the workbook's inputs are. */
    boolean isWhole(Fx x) {
        if (x instanceof Fx.Call call) {
            List<Fx> parts = call.arguments();
            return switch (call.name()) {
                case "INT" -> true;
                case "+", "-", "*", "MIN", "MAX", "ABS" -> parts.stream().allMatch(this::isWhole);
                case "IF" -> isWhole(parts.get(1)) && isWhole(parts.get(2));
                default -> false;
            };
        }
        return x instanceof Fx.Literal literal
                ? literal.value() instanceof Double number && number == Math.rint(number)
                : run.isClock(x);
    }

    /** With each difference of equal numbers as 0, in the cells of the parameters that it uses too. */
    Fx settled(Fx x) {
        Deque<CellBlock> used = new ArrayDeque<>();
        Fx result = settled(x, used);
        Map<CellBlock, Fx> formulas = new HashMap<>();
        while (!used.isEmpty()) {
            CellBlock block = used.pop();
            Rounding own =
                    new Rounding(run, part -> run.keep(StrategyCells.Section.WORKINGS, block.title() + ": part", part));
            run.workings().unsettled(block).ifPresent(formula -> formulas.put(block, own.settled(formula, used)));
        }
        formulas.forEach(CellBlock::refill);
        return result;
    }

    private Fx settled(Fx x, Deque<CellBlock> used) {
        if (x instanceof Fx.Ref ref) {
            used.push(ref.block());
        }
        if (!(x instanceof Fx.Call call) || isWhole(x)) {
            return x;
        }
        List<Fx> parts = call.arguments();
        if (call.name().equals("IF")) {
            boolean isSettled = parts.get(0) instanceof Fx.Call test
                    && test.arguments().contains(parts.get(2).in("ABS"));
            return isSettled ? x : Fx.when(parts.get(0), settled(parts.get(1), used), settled(parts.get(2), used));
        }
        if (!PASS_ROUNDING.contains(call.name())) {
            return x;
        }
        List<Fx> each = parts.stream().map(part -> settled(part, used)).toList();
        boolean mayCancel = each.size() == 2
                && (call.name().equals("-")
                        || (call.name().equals("+") && each.stream().anyMatch(Rounding::mayBeNegative)));
        return mayCancel ? cancelled(call.name(), each.get(0), each.get(1)) : Fx.call(call.name(), each);
    }

    private Fx cancelled(String sign, Fx a, Fx b) {
        Fx plain = Fx.call(sign, a, b);
        if (isWhole(plain)) {
            return plain;
        }
        if (plain.isConstant()) {
            boolean cancels = Nearly.equal(present(a), sign.equals("-") ? present(b) : -present(b));
            return cancels && present(plain) != 0 ? ZERO : plain;
        }
        Fx first = kept(a);
        Fx second = kept(b);
        Fx result = Fx.call(sign, first, second);
        return Fx.when(result.in("ABS").is("<=", tolerance(second.isConstant() ? second : first)), ZERO, result);
    }

    private static boolean mayBeNegative(Fx x) {
        return present(x) < 0
                || (x instanceof Fx.Call call
                        && (call.name().equals("-") || call.arguments().stream().anyMatch(Rounding::mayBeNegative)));
    }

    /** In the first cycle; NaN if that is no number. */
    private static double present(Fx x) {
        try {
            return Evaluator.number(x);
        } catch (Fault fault) {
            return Double.NaN;
        }
    }

    private Fx kept(Fx x) {
        return x.isConstant() || x.size() <= 3 ? x : keep.apply(x);
    }

    private static Fx tolerance(Fx x) {
        return x.isConstant() && !Double.isNaN(present(x))
                ? Fx.of(Numbers.rounded(Math.min(WIDEST, Nearly.TOLERANCE * Math.abs(present(x))), 3))
                : Fx.min(Fx.of(Nearly.TOLERANCE).times(x.in("ABS")), Fx.of(WIDEST));
    }
}

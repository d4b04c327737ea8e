package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.TRUE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.survival.Spline;
import org.sojourn.export.workbook.cell.Fx;

/** The parametric survival curves, from cells that hold their parameters. Each is an error where Sojourn refuses it. */
final class Families {
    /** Below this, 1 - GAMMADIST has lost too many digits. */
    private static final double FAR_TAIL = 1e-5;

    private static final int FRACTION_DEPTH = 14;
    private static final String OUT_OF_RANGE = "a parameter of the curve is out of range";

    private Families() {}

    /** The parameters are in the order of the formula language. */
    static SheetCurve of(Family family, List<Fx> parameters, Translator cells) {
        Fx a = parameters.get(0);
        Fx b = parameters.get(Math.min(1, parameters.size() - 1));
        Fx eitherNotPositive = Fx.min(a, b).is("<=", 0);
        return switch (family) {
            case EXPONENTIAL ->
                SheetCurve.smooth(a::times)
                        .withArea(t -> Fx.when(
                                a.is("=", 0),
                                t,
                                ONE.minus(a.times(t).expOfMinus()).over(a)))
                        .unless(OUT_OF_RANGE, a.is("<", 0));
            case WEIBULL ->
                SheetCurve.smooth(t -> t.over(b).power(a))
                        .withArea(
                                t -> b.times(ONE.plus(ONE.over(a)).in("GAMMALN").in("EXP"))
                                        .times(lowerGamma(t.over(b).power(a), ONE.over(a))))
                        .unless(OUT_OF_RANGE, eitherNotPositive);
            case WEIBULL_PH -> SheetCurve.smooth(t -> b.times(t.power(a))).unless(OUT_OF_RANGE, eitherNotPositive);
            case GOMPERTZ ->
                SheetCurve.smooth(t -> b.times(Fx.when(
                                a.in("ABS").is("<", 1e-7),
                                t.times(ONE.plus(a.times(t).over(Fx.of(2)))),
                                a.times(t).in("EXP").minus(ONE).over(a))))
                        .unless(OUT_OF_RANGE, b.is("<", 0));
            case LOGNORMAL ->
                SheetCurve.smooth(
                                t -> afterZero(t, normalTail(t.in("LN").minus(a).over(b))))
                        .unless(OUT_OF_RANGE, b.is("<=", 0));
            case LOGLOGISTIC ->
                SheetCurve.smooth(t -> ONE.plus(t.over(b).power(a)).in("LN")).unless(OUT_OF_RANGE, eitherNotPositive);
            case GAMMA ->
                SheetCurve.smooth(t -> gammaTail(cells, b.times(t), a)).unless(OUT_OF_RANGE, eitherNotPositive);
            case GENGAMMA ->
                SheetCurve.smooth(t -> generalisedGamma(cells, t, a, b, parameters.get(2)))
                        .unless(OUT_OF_RANGE, b.is("<=", 0));
            case SPLINE -> throw new IllegalArgumentException("A spline needs its knots.");
        };
    }

    static SheetCurve spline(List<Fx> gamma, List<Fx> knots, Spline.Scale scale, Translator cells) {
        UnaryOperator<Fx> hazard = t -> {
            Fx x = cells.input("log time", afterZero(t, t.in("LN")));
            Fx z = cells.input(
                    "spline", gamma.get(0).plus(gamma.get(1).times(x)).plus(innerTerms(gamma, knots, x, 3)));
            return switch (scale) {
                case HAZARD -> afterZero(t, z.in("EXP"));
                case ODDS -> afterZero(t, ONE.plus(z.in("EXP")).in("LN"));
                case NORMAL -> afterZero(t, normalTail(z));
            };
        };
        String reason = "the spline's survival rises somewhere, and Excel cannot hold it level; try fewer knots";
        return SheetCurve.smooth(hazard)
                .unless(reason, rises(gamma, knots, cells).is(">", 0));
    }

    static SheetCurve piecewise(List<Fx> starts, List<Fx> rates) {
        UnaryOperator<Fx> hazard = t -> Fx.sum(starts.size(), i -> {
            Fx end = i + 1 < starts.size() ? Fx.min(t, starts.get(i + 1)) : t;
            return rates.get(i).times(Fx.max(ZERO, end.minus(starts.get(i))));
        });
        Fx isNegative = Fx.call("MIN", rates).is("<", 0);
        return SheetCurve.smooth(hazard).unless(OUT_OF_RANGE, starts.get(0).is("<>", 0), isNegative, notRising(starts));
    }

    static Fx notRising(List<Fx> values) {
        return Fx.any(Fx.each(values.size() - 1, i -> values.get(i + 1).is("<=", values.get(i))));
    }

    /** With a power of 3, the inner knots' part of the spline; with 2, a third of its slope. */
    private static Fx innerTerms(List<Fx> gamma, List<Fx> knots, Fx x, int power) {
        Fx first = knots.get(0);
        Fx last = knots.get(knots.size() - 1);
        UnaryOperator<Fx> past = knot -> Fx.max(ZERO, x.minus(knot)).power(Fx.of(power));
        Fx sum = ZERO;
        for (int j = 1; j < knots.size() - 1; j++) {
            Fx knot = knots.get(j);
            Fx outer = last.minus(knot)
                    .times(past.apply(first))
                    .plus(knot.minus(first).times(past.apply(last)));
            sum = sum.plus(gamma.get(j + 1).times(past.apply(knot).minus(outer.over(last.minus(first)))));
        }
        return sum;
    }

    /** Between two knots the slope is a parabola, which three of its points show to be positive or not. */
    private static Fx rises(List<Fx> gamma, List<Fx> knots, Translator cells) {
        BiFunction<String, Fx, Fx> slope = (where, x) ->
                cells.input("slope " + where, gamma.get(1).plus(Fx.of(3).times(innerTerms(gamma, knots, x, 2))));
        List<Fx> tests = new ArrayList<>(List.of(notRising(knots)));
        for (int i = 1; i < knots.size(); i++) {
            Fx left = slope.apply("at knot " + i, knots.get(i - 1));
            Fx right = slope.apply("at knot " + (i + 1), knots.get(i));
            Fx middle = slope.apply(
                    "after knot " + i, knots.get(i - 1).plus(knots.get(i)).over(Fx.of(2)));
            Fx control = Fx.of(2).times(middle).minus(left.plus(right).over(Fx.of(2)));
            Fx between = control.plus(left.times(right).in("ABS").in("SQRT"));
            tests.add(Fx.min(left, right, between).is("<=", 0));
        }
        return cells.input("1 if survival would rise", Fx.any(tests).counted());
    }

    private static Fx generalisedGamma(Translator cells, Fx t, Fx mu, Fx sigma, Fx q) {
        Fx w = cells.input(
                "standardised log time", afterZero(t, t.in("LN").minus(mu).over(sigma)));
        Fx shape = cells.input("1 / Q squared", Fx.when(q.is("=", 0), ONE, ONE.over(q.times(q))));
        Fx x = cells.input("gamma variate", shape.times(q.times(w).in("EXP")));
        Fx skewed = Fx.when(
                q.is(">", 0),
                gammaTail(cells, x, shape),
                lowerGamma(x, shape).in("LN").negated());
        return afterZero(t, Fx.when(q.is("=", 0), normalTail(w), skewed));
    }

    /** Minus the log of the upper tail; far out, by Legendre's continued fraction. */
    private static Fx gammaTail(Translator cells, Fx variate, Fx shape) {
        Fx x = cells.input("gamma variate", variate);
        Fx tail = cells.input("gamma tail", ONE.minus(lowerGamma(x, shape)));
        Fx fraction = x.minus(shape).plus(Fx.of(2 * FRACTION_DEPTH + 1));
        for (int n = FRACTION_DEPTH; n >= 1; n--) {
            fraction = x.minus(shape)
                    .plus(Fx.of(2 * n - 1))
                    .minus(Fx.of(n).times(Fx.of(n).minus(shape)).over(fraction));
        }
        Fx far = x.minus(shape.times(x.in("LN"))).plus(shape.in("GAMMALN")).plus(fraction.in("LN"));
        return cells.input(
                "gamma cumulative hazard",
                Fx.when(tail.is(">", FAR_TAIL), tail.in("LN").negated(), far));
    }

    private static Fx lowerGamma(Fx x, Fx shape) {
        return Fx.call("GAMMADIST", x, shape, ONE, TRUE);
    }

    private static Fx normalTail(Fx z) {
        return z.negated().in("NORMSDIST").in("LN").negated();
    }

    private static Fx afterZero(Fx t, Fx value) {
        return Fx.when(t.is(">", 0), value, ZERO);
    }
}

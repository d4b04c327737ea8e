package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.export.workbook.cell.Fx;

/**
 * A survival curve as formulas. Times are never negative. Excel has no infinity, so {@link #CERTAIN} stands for it.
 *
 * @param hazard the cumulative hazard at a time
 * @param between its growth between two times
 * @param inCycle the same from the start to the end of one cycle, which some curves answer more simply
 * @param area the restricted mean, where there is a closed form
 * @param chained whether a trace should be built cycle by cycle, rather than from {@code hazard}
 */
public record SheetCurve(
        UnaryOperator<Fx> hazard,
        BinaryOperator<Fx> between,
        BinaryOperator<Fx> inCycle,
        @Nullable UnaryOperator<Fx> area,
        boolean chained,
        int varies)
        implements Value {
    static final Fx CERTAIN = Fx.of(1e100);

    /** A cumulative hazard above this is {@link #CERTAIN}, after any ratio. */
    static final double NOBODY_LEFT = 1e50;

    /** Seven cycles of 1/12 must reach a step at seven months, whichever way their product rounds. */
    static final Fx NUDGE = Fx.of(1 + 1e-11);

    /** One that starts at 1 and never reaches 0. */
    static SheetCurve smooth(UnaryOperator<Fx> hazard) {
        return of(hazard, (from, to) -> hazard.apply(to).minus(hazard.apply(from)));
    }

    /** One that may drop at time 0, or to 0. */
    static SheetCurve abrupt(Translator cells, UnaryOperator<Fx> hazard) {
        return of(hazard, (from, to) -> {
            Fx before = cells.keep("cumulative hazard before", Fx.when(from.is("<=", 0), ZERO, hazard.apply(from)));
            return Fx.when(
                    before.is(">", NOBODY_LEFT),
                    CERTAIN,
                    Fx.max(ZERO, hazard.apply(to).minus(before)));
        });
    }

    static SheetCurve of(UnaryOperator<Fx> hazard, BinaryOperator<Fx> between) {
        return new SheetCurve(hazard, between, between, null, false, 0);
    }

    /** Puts the same question to each curve, and combines the answers. */
    static SheetCurve combined(List<SheetCurve> curves, Function<List<Fx>, Fx> combine) {
        Function<Function<SheetCurve, Fx>, Fx> ask =
                question -> combine.apply(curves.stream().map(question).toList());
        return new SheetCurve(
                time -> ask.apply(curve -> curve.hazard.apply(time)),
                (from, to) -> ask.apply(curve -> curve.between.apply(from, to)),
                (from, to) -> ask.apply(curve -> curve.inCycle.apply(from, to)),
                null,
                curves.stream().anyMatch(SheetCurve::chained),
                0);
    }

    /** An error where any of the tests holds. */
    SheetCurve unless(String reason, Fx... tests) {
        UnaryOperator<Fx> known = area;
        SheetCurve guarded = combined(List.of(this), answer -> answer.get(0).unless(reason, tests));
        return known == null
                ? guarded
                : guarded.withArea(time -> known.apply(time).unless(reason, tests));
    }

    /** On a clock that shows {@code perYear} times the years. */
    SheetCurve faster(Fx perYear) {
        if (perYear.equals(ONE)) {
            return this;
        }
        UnaryOperator<Fx> known = area;
        SheetCurve scaled = of(
                time -> hazard.apply(time.times(perYear)),
                (from, to) -> between.apply(from.times(perYear), to.times(perYear)));
        return known == null
                ? scaled
                : scaled.withArea(time -> known.apply(time.times(perYear)).over(perYear));
    }

    SheetCurve withArea(UnaryOperator<Fx> area) {
        return new SheetCurve(hazard, between, inCycle, area, chained, varies);
    }

    SheetCurve varyingWith(int more) {
        return new SheetCurve(hazard, between, inCycle, area, chained, varies | more);
    }
}

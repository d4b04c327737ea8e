package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.survival.Spline;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Refusal;

/** The functions that give a curve. */
final class CurveCalls {
    private CurveCalls() {}

    /** Empty for any other function. */
    static Optional<Value> of(Arguments call) {
        SheetCurve made = made(call);
        if (made == null) {
            return Optional.ofNullable(derived(call));
        }
        return Optional.of(made.faster(Fx.of(
                Keyed.fromKey(TimeUnit.class, call.choice("unit")).orElseThrow().perYear())));
    }

    private static @Nullable SheetCurve made(Arguments call) {
        Translator cells = call.cells();
        return switch (call.function()) {
            case "spline" ->
                Families.spline(
                        list(call, "gamma"), list(call, "knots"), Spline.Scale.named(call.choice("scale")), cells);
            case "piecewise_exponential" -> Families.piecewise(list(call, "times"), list(call, "rates"));
            case "fixed_time" -> {
                Fx at = call.input("t");
                yield SheetCurve.abrupt(
                                cells, t -> Fx.when(t.times(SheetCurve.NUDGE).is(">=", at), SheetCurve.CERTAIN, ZERO))
                        .unless("the time is negative", at.is("<", 0));
            }
            case "survival_table" -> TableCurves.steps(call);
            case "fractional_polynomial" ->
                throw new Refusal(
                        "Excel cannot express fractional_polynomial(), as its survival takes numerical integration."
                                + " Use another curve, such as piecewise_exponential().");
            default ->
                Keyed.fromKey(Family.class, call.function())
                        .map(family -> family(call, family))
                        .orElse(null);
        };
    }

    private static @Nullable SheetCurve derived(Arguments call) {
        Translator cells = call.cells();
        return switch (call.function()) {
            case "life_table" -> TableCurves.restOfLife(call);
            case "apply_hr" -> {
                Fx ratio = call.input("hr");
                yield SheetCurve.combined(List.of(base(call)), hazard -> ratio.times(hazard.get(0)))
                        .unless("the hazard ratio is negative", ratio.is("<", 0));
            }
            case "apply_or" -> withOdds(cells, base(call), call.input("or"));
            case "apply_af" -> {
                SheetCurve base = base(call);
                Fx factor = call.input("af");
                yield base.faster(ONE.over(factor))
                        .unless("the acceleration factor is not above 0", factor.is("<=", 0));
            }
            case "apply_shift" -> shifted(cells, base(call), call.input("shift"));
            case "add_hazards" ->
                SheetCurve.combined(
                        curves(call, call.more()), each -> each.stream().reduce(ZERO, Fx::plus));
            case "max_hazard" -> larger(cells, curves(call, List.of()));
            case "join" -> withNumbers(call, "at", (curves, at) -> joined(cells, curves, at));
            case "mix" -> withNumbers(call, "weights", (curves, weights) -> mixed(cells, curves, weights));
            default -> null;
        };
    }

    private static SheetCurve family(Arguments call, Family family) {
        return Families.of(
                family, family.coefficients().stream().map(call::input).toList(), call.cells());
    }

    private static List<Fx> list(Arguments call, String name) {
        return call.inputs(name, call.value(name));
    }

    private static SheetCurve base(Arguments call) {
        return call.value("curve").curve();
    }

    private static List<SheetCurve> curves(Arguments call, List<Value> more) {
        return Stream.concat(Stream.of(call.value("a"), call.value("b")), more.stream())
                .map(Value::curve)
                .toList();
    }

    /** The numbers are named, or stand last. */
    private static SheetCurve withNumbers(
            Arguments call, String name, BiFunction<List<SheetCurve>, List<Fx>, SheetCurve> make) {
        List<Value> more = new ArrayList<>(call.more());
        Value numbers = call.has(name) ? call.value(name) : more.remove(more.size() - 1);
        return make.apply(curves(call, more), call.inputs(name, numbers));
    }

    private static SheetCurve withOdds(Translator cells, SheetCurve base, Fx ratio) {
        UnaryOperator<Fx> scaled = t -> {
            Fx hazard = cells.keep("cumulative hazard", base.hazard().apply(t));
            return hazard.plus(
                    ratio.plus(ONE.minus(ratio).times(hazard.expOfMinus())).in("LN"));
        };
        return SheetCurve.abrupt(cells, scaled).unless("the odds ratio is not above 0", ratio.is("<=", 0));
    }

    private static SheetCurve shifted(Translator cells, SheetCurve base, Fx shift) {
        UnaryOperator<Fx> since = t -> cells.keep("shifted time", Fx.max(ZERO, t.minus(shift)));
        return SheetCurve.abrupt(
                cells, t -> Fx.when(t.is("<", shift), ZERO, base.hazard().apply(since.apply(t))));
    }

    private static SheetCurve joined(Translator cells, List<SheetCurve> curves, List<Fx> times) {
        SheetCurve joined = curves.get(0);
        for (int i = 0; i < times.size(); i++) {
            joined = joined(cells, joined, curves.get(i + 1), times.get(i));
        }
        return joined.unless(
                "the times of join() do not rise from 0", times.get(0).is("<", 0), Families.notRising(times));
    }

    /** Each curve is asked only about its own side of the join, as it may know no other. */
    private static SheetCurve joined(Translator cells, SheetCurve first, SheetCurve second, Fx at) {
        UnaryOperator<Fx> early = t -> cells.keep("time before the join", Fx.min(t, at));
        UnaryOperator<Fx> late = t -> t.equals(at) ? at : cells.keep("time after the join", Fx.max(t, at));
        BinaryOperator<Fx> after = (from, to) -> {
            Fx hazard = second.between().apply(late.apply(from), late.apply(to));
            return cells.keep("hazard after the join", Fx.when(to.is("<=", at.times(SheetCurve.NUDGE)), ZERO, hazard));
        };
        BinaryOperator<Fx> before = (from, to) ->
                cells.keep("hazard before the join", first.between().apply(early.apply(from), early.apply(to)));
        return SheetCurve.of(
                t -> first.hazard().apply(early.apply(t)).plus(after.apply(at, t)),
                (from, to) -> before.apply(from, to).plus(after.apply(from, to)));
    }

    private static SheetCurve mixed(Translator cells, List<SheetCurve> curves, List<Fx> weights) {
        UnaryOperator<Fx> hazard = t -> {
            List<Fx> each = Fx.each(
                    curves.size(),
                    i -> cells.keep(
                            "cumulative hazard of curve " + (i + 1),
                            curves.get(i).hazard().apply(t)));
            // Relative to the best survivor, so that nothing underflows.
            Fx least = cells.keep("least cumulative hazard", Fx.call("MIN", each));
            Fx left = Fx.sum(each.size(), i -> weights.get(i)
                    .times(least.minus(each.get(i)).in("EXP")));
            return least.minus(left.over(Fx.call("SUM", weights)).in("LN"));
        };
        return SheetCurve.abrupt(cells, hazard)
                .unless("a weight is negative", Fx.call("MIN", weights).is("<", 0));
    }

    private static SheetCurve larger(Translator cells, List<SheetCurve> curves) {
        SheetCurve each = SheetCurve.combined(
                curves,
                hazards -> Fx.max(
                        cells.keep("first hazard", hazards.get(0)), cells.keep("second hazard", hazards.get(1))));
        StrategyCells run = cells.run();
        boolean changes = curves.stream().anyMatch(curve -> (curve.varies() & Fx.TIME) != 0);
        List<CellBlock> running = new ArrayList<>();
        UnaryOperator<Fx> hazard = t -> {
            if (changes || run.workings().cycles() == 0) {
                throw new Refusal("Excel can follow this max_hazard() only cycle by cycle. Use it directly as a state's"
                        + " curve, or in compute_surv() with model_time or state_time.");
            }
            Fx length = cells.cycleLength();
            if (running.isEmpty()) {
                Fx cycle = run.modelTime();
                Fx step = each.inCycle().apply(cycle.minus(ONE).times(length), cycle.times(length));
                CellBlock sum = run.column(StrategyCells.Section.WORKINGS, "the cycles of max_hazard()");
                Fx next = sum.ref().before(Fx.CYCLE).plus(step);
                running.add(sum.fill(ZERO, next));
            }
            Fx done = cells.keep(
                    "whole cycles", Fx.max(ZERO, t.over(length).wholeCycles().minus(ONE)));
            return Fx.call("INDEX", running.get(0).whole(), done.plus(ONE))
                    .plus(each.between().apply(done.times(length), t));
        };
        return new SheetCurve(hazard, SheetCurve.abrupt(cells, hazard).between(), each.inCycle(), null, true, 0);
    }
}

package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.TRUE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Refusal;

/** The formula language's functions in Excel. One that is not here is refused by name. */
final class Calls {
    private Calls() {}

    static Value of(Arguments call) {
        Value value =
                switch (call.function()) {
                    case "ifelse" -> choose(call);
                    case "and", "or" ->
                        call.moreSpread().stream()
                                .<Value>map(rounding(call)::truth)
                                .reduce((a, b) ->
                                        Operators.logical(call.function().equals("and"), a, b))
                                .orElseThrow();
                    case "not" -> rounding(call).not(call.value("x"));
                    case "by_strategy" ->
                        call.named(call.cells().strategy())
                                .orElseGet(() -> call.has("default") ? call.value("default") : Value.Other.MISSING);
                    case "c" -> new Value.Items(call.moreSpread());
                    case "look_up" -> LookUps.of(call);
                    case "no_cell" -> Value.Other.MISSING;
                    case "predict" -> predict(call);
                    default -> CurveCalls.of(call).orElseGet(() -> new Value.Amount(number(call)));
                };
        return value instanceof SheetCurve curve ? curve.varyingWith(call.varies()) : value;
    }

    private static Rounding rounding(Arguments call) {
        return new Rounding(call.cells());
    }

    private static Value predict(Arguments call) {
        Value fit = call.value("fit");
        return fit instanceof Value.Equation equation ? equation.fit().predict(call.cells(), call.allNamed()) : fit;
    }

    private static Value choose(Arguments call) {
        Fx test = rounding(call).truth(call.value("test")).formula();
        if (test instanceof Fx.Literal known) {
            return call.value(known.value().equals(true) ? "yes" : "no");
        }
        return choose(call.cells(), test, call.value("yes"), call.value("no"));
    }

    private static Value choose(Translator cells, Fx test, Value yes, Value no) {
        Value either = yes == Value.Other.MISSING ? no : yes;
        Value other = no == Value.Other.MISSING ? yes : no;
        if (either instanceof SheetCurve && other instanceof SheetCurve) {
            return SheetCurve.combined(
                    List.of(yes.curve(), no.curve()), each -> Fx.when(test, each.get(0), each.get(1)));
        }
        if (either instanceof Value.Words && other instanceof Value.Words) {
            return new Value.Words(Fx.when(test, yes.single(), no.single()));
        }
        if (yes instanceof Value.Items first
                && no instanceof Value.Items second
                && first.items().size() == second.items().size()) {
            return new Value.Items(IntStream.range(0, first.items().size())
                    .mapToObj(i -> choose(
                            cells, test, first.items().get(i), second.items().get(i)))
                    .toList());
        }
        if ((either.isNumber() && other.isNumber()) || test.variesWith(Fx.TIME)) {
            return new Value.Amount(Fx.when(test, yes.number(), no.number()));
        }
        return cells.frozen(test, "choice of table, list or fit").equals(true) ? yes : no;
    }

    private static Fx number(Arguments call) {
        String upper = call.function().toUpperCase(Locale.ROOT);
        return switch (call.function()) {
            case "exp", "ln", "log10", "sqrt", "abs" -> call.number("x").in(upper);
            case "log" ->
                call.has("base")
                        ? Fx.call(upper, call.number("x"), call.number("base"))
                        : call.number("x").in("LN");
            case "floor" -> rounding(call).floor(call.number("x"));
            case "ceiling" -> rounding(call).ceiling(call.number("x"));
            case "trunc" -> rounding(call).trunc(call.number("x"));
            case "round" -> Fx.call(upper, call.number("x"), call.number("digits"));
            case "min", "max", "sum" -> Fx.call(upper, call.moreNumbers());
            case "power" -> call.number("x").power(call.number("y"));
            case "mod" -> rounding(call).remainder(call.number("x"), call.number("y"));
            case "logit" -> call.kept("p").over(ONE.minus(call.kept("p"))).in("LN");
            case "expit" -> ONE.over(ONE.plus(call.number("x").expOfMinus()));
            case "pnorm" -> {
                Fx z = call.number("q").minus(call.number("mean")).over(call.kept("sd"));
                yield guarded(call, z.in("NORMSDIST"), "sd");
            }
            case "qnorm" -> {
                Fx x = call.number("mean")
                        .plus(call.kept("sd").times(call.number("p").in("NORMSINV")));
                yield guarded(call, x, "sd");
            }
            case "compute_surv" -> probabilityInCycle(call);
            case "survival_at" ->
                call.value("curve").curve().hazard().apply(time(call)).expOfMinus();
            case "rmst" ->
                Optional.ofNullable(call.value("curve").curve().area())
                        .orElseThrow(
                                () -> new Refusal("Excel cannot express rmst() of this curve, as it takes numerical"
                                        + " integration. It can for exponential() and weibull() alone."))
                        .apply(time(call));
            default -> probability(call);
        };
    }

    private static Fx probability(Arguments call) {
        return switch (call.function()) {
            case "rate_to_prob" -> {
                Fx hazard = call.kept("r").times(call.kept("to")).over(call.kept("per"));
                yield guarded(call, fromHazard(hazard), "r", "to", "per");
            }
            case "prob_to_rate" -> guarded(call, escape(call).in("LN").negated().over(call.kept("per")), "p", "per");
            case "rescale_prob" -> {
                Fx left = escape(call).power(call.kept("to").over(call.kept("from")));
                yield guarded(call, ONE.minus(left), "p", "to", "from");
            }
            case "hr_to_prob" -> guarded(call, ONE.minus(escape(call).power(call.kept("hr"))), "p", "hr");
            case "rr_to_prob" -> guarded(call, call.kept("rr").times(call.kept("p")), "p", "rr");
            case "or_to_prob" -> {
                Fx scaled = call.kept("or").times(call.kept("p"));
                yield guarded(call, scaled.over(escape(call).plus(scaled)), "p", "or");
            }
            case "combine_probs" -> {
                List<Fx> each = call.moreNumbers().stream()
                        .map(p -> call.cells().keep("probability", p))
                        .toList();
                yield ONE.minus(each.stream().map(ONE::minus).reduce(ONE, Fx::times))
                        .unless(
                                "a probability is outside 0 to 1",
                                Fx.call("MIN", each).is("<", -1e-9),
                                Fx.call("MAX", each).is(">", 1 + 1e-9));
            }
            case "rescale_discount_rate" ->
                ONE.plus(call.number("x"))
                        .power(call.number("to").over(call.number("from")))
                        .minus(ONE);
            default -> throw new Refusal("Excel cannot express " + call.function() + "().");
        };
    }

    private static Fx escape(Arguments call) {
        return ONE.minus(call.kept("p"));
    }

    private static Fx fromHazard(Fx hazard) {
        return ONE.minus(hazard.expOfMinus());
    }

    /** An error where one of these arguments is negative, or a {@code p} above 1, as that would hide in the result. */
    private static Fx guarded(Arguments call, Fx result, String... names) {
        List<Fx> breaches = new ArrayList<>();
        for (String name : names) {
            breaches.add(call.kept(name).is("<", 0));
            if (name.equals("p")) {
                breaches.add(call.kept(name).is(">", 1));
            }
        }
        return result.unless("an argument of " + call.function() + "() is out of range", Fx.any(breaches));
    }

    private static Fx time(Arguments call) {
        return notNegative(call.cells(), call.number("t"));
    }

    private static Fx notNegative(Translator cells, Fx time) {
        return time.is(">=", 0).equals(TRUE) ? time : cells.keep("time", Fx.max(ZERO, time));
    }

    private static Fx probabilityInCycle(Arguments call) {
        SheetCurve curve = call.value("curve").curve();
        Translator cells = call.cells();
        Fx cycle = call.kept("time");
        Fx from = cycle.minus(ONE).times(cells.cycleLength());
        Fx to = cycle.times(cells.cycleLength());
        return fromHazard(
                cells.run().isClock(cycle)
                        ? curve.inCycle().apply(from, to)
                        : curve.between().apply(notNegative(cells, from), notNegative(cells, to)));
    }
}

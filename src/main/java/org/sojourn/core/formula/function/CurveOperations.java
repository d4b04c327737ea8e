package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.CURVES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.formula.graph.Arithmetic;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Op;
import org.sojourn.core.survival.Accelerated;
import org.sojourn.core.survival.AddedHazards;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.HazardRatio;
import org.sojourn.core.survival.Joined;
import org.sojourn.core.survival.MaxHazard;
import org.sojourn.core.survival.Mixture;
import org.sojourn.core.survival.OddsRatio;
import org.sojourn.core.survival.Shifted;

/** The functions that make a curve from other curves. */
final class CurveOperations {
    /** Of one curve by one number. */
    enum Change implements LaneOp.ToCurve {
        HAZARD_RATIO,
        ODDS_RATIO,
        ACCELERATION,
        SHIFT;

        @Override
        public Curve build(LaneOp.Arguments given) {
            return switch (this) {
                case HAZARD_RATIO -> new HazardRatio(given.curve(0), given.number(1));
                case ODDS_RATIO -> new OddsRatio(given.curve(0), given.number(1));
                case ACCELERATION -> new Accelerated(given.curve(0), given.number(1));
                case SHIFT -> new Shifted(given.curve(0), given.number(1));
            };
        }
    }

    private enum Way {
        JOIN,
        MIX,
        ADD,
        LARGER
    }

    /** Of some curves, which are the first arguments, and some numbers. */
    private record Combination(Way way, int count) implements LaneOp.ToCurve {
        @Override
        public Curve build(LaneOp.Arguments given) {
            return switch (way) {
                case JOIN -> Joined.of(curves(given), given.numbers(count, given.count()));
                case MIX -> new Mixture(curves(given), given.numbers(count, given.count()));
                case ADD -> AddedHazards.of(curves(given));
                case LARGER -> new MaxHazard(given.curve(0), given.curve(1), given.number(2));
            };
        }

        private List<Curve> curves(LaneOp.Arguments given) {
            return IntStream.range(0, count).mapToObj(given::curve).toList();
        }
    }

    private CurveOperations() {}

    static List<Definition> all() {
        return List.of(
                CURVES.define(
                        "apply_hr(curve, hr)",
                        "The curve with its hazard multiplied by a hazard ratio.",
                        CurveOperations::applyHr),
                CURVES.define(
                        "apply_or(curve, or)",
                        "The curve with the odds of having had the event multiplied by an odds ratio.",
                        call -> changed(call, Change.ODDS_RATIO, "or")),
                CURVES.define(
                        "apply_af(curve, af)",
                        "The curve with every time multiplied by an acceleration factor.",
                        call -> changed(call, Change.ACCELERATION, "af")),
                CURVES.define(
                        "apply_shift(curve, shift)",
                        "The curve moved later by so many years.",
                        call -> changed(call, Change.SHIFT, "shift")),
                CURVES.define(
                        "join(a, b, …, [at])",
                        "The first curve until at years, then the next one's hazard. For more curves, at is a list.",
                        call -> withNumbers(call, Way.JOIN, "at")),
                CURVES.define(
                        "mix/pool(a, b, …, [weights])",
                        "The weighted mean of the curves' survival. The weights are a list, and are scaled to 1.",
                        call -> withNumbers(call, Way.MIX, "weights")),
                CURVES.define(
                        "add_hazards(a, b, …)",
                        "Whichever event comes first: the product of the curves' survival.",
                        CurveOperations::addHazards),
                CURVES.define(
                        "max_hazard(a, b)",
                        "In each cycle the larger of two hazards, so that patients never do better than a life table.",
                        CurveOperations::maxHazard));
    }

    private static Term.Survival changed(Call call, Change change, String by) {
        return Term.Survival.of(call.graph().node(change, call.curve("curve").curve(), call.number(by)));
    }

    private static Term applyHr(Call call) {
        Graph graph = call.graph();
        Term.Survival base = call.curve("curve");
        Node ratio = call.notNegative("hr");
        UnaryOperator<Node> times = hazard -> graph.select(ratio, graph.multiply(ratio, hazard), graph.constant(0));
        UnaryOperator<Node> closedForm = base.closedForm();
        return new Term.Survival(
                graph.node(Change.HAZARD_RATIO, base.curve(), ratio),
                closedForm == null ? null : time -> graph.multiply(ratio, closedForm.apply(time)),
                (from, to) -> times.apply(SurvivalFunctions.hazardOfCycle(graph, base, from, to)));
    }

    private static Term addHazards(Call call) {
        List<Term.Survival> curves = curves(call, call.moreByPosition());
        return new Term.Survival(
                combined(call, Way.ADD, curves, List.of()), null, byCycle(call, curves, Arithmetic.ADD));
    }

    private static Term maxHazard(Call call) {
        List<Term.Survival> curves = curves(call, List.of());
        Node curve = combined(call, Way.LARGER, curves, List.of(call.context().cycleLength()));
        return new Term.Survival(curve, null, byCycle(call, curves, Binary.MAX));
    }

    private static BinaryOperator<Node> byCycle(Call call, List<Term.Survival> curves, Op op) {
        Graph graph = call.graph();
        return (from, to) -> curves.stream()
                .map(curve -> SurvivalFunctions.hazardOfCycle(graph, curve, from, to))
                .reduce((a, b) -> graph.node(op, a, b))
                .orElseThrow();
    }

    /** The numbers are named, or stand last. */
    private static Term withNumbers(Call call, Way way, String name) {
        List<Term> more = new ArrayList<>(call.moreByPosition());
        boolean standsLast =
                !call.has(name) && !more.isEmpty() && !(more.get(more.size() - 1) instanceof Term.Survival);
        List<Node> numbers = Call.spread(List.of(standsLast ? more.remove(more.size() - 1) : call.term(name))).stream()
                .map(term -> term.asNumber(call.graph(), call.describe(name)))
                .toList();
        return Term.Survival.of(combined(call, way, curves(call, more), numbers));
    }

    private static List<Term.Survival> curves(Call call, List<Term> more) {
        List<Term.Survival> curves = new ArrayList<>(List.of(call.curve("a"), call.curve("b")));
        more.forEach(
                term -> curves.add(term.asCurve(call.graph(), "Each further argument of " + call.function() + "()")));
        return curves;
    }

    private static Node combined(Call call, Way way, List<Term.Survival> curves, List<Node> numbers) {
        List<Node> arguments = Stream.concat(curves.stream().map(Term.Survival::curve), numbers.stream())
                .toList();
        return call.graph().node(new Combination(way, curves.size()), arguments);
    }
}

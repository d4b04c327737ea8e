package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.CURVES;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.survival.Accelerated;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.Exponential;
import org.sojourn.core.survival.HazardRatio;
import org.sojourn.core.survival.Weibull;
import org.sojourn.core.survival.WeibullPh;

/** The functions that make curves. */
final class CurveFunctions {
    private static final String UNIT = "unit = \"years\"";

    private enum Make implements LaneOp.ToCurve {
        EXPONENTIAL,
        WEIBULL,
        WEIBULL_PH,
        HAZARD_RATIO,
        ACCELERATED;

        @Override
        public Curve build(LaneOp.Arguments given) {
            return switch (this) {
                case EXPONENTIAL -> new Exponential(given.number(0));
                case WEIBULL -> new Weibull(given.number(0), given.number(1));
                case WEIBULL_PH -> new WeibullPh(given.number(0), given.number(1));
                case HAZARD_RATIO -> new HazardRatio(given.curve(0), given.number(1));
                case ACCELERATED -> new Accelerated(given.curve(0), given.number(1));
            };
        }
    }

    private CurveFunctions() {}

    static List<Definition> all() {
        return List.of(
                CURVES.define(
                        "exponential(rate, " + UNIT + ")",
                        "A constant hazard: S(t) = exp(-rate t).",
                        CurveFunctions::exponential),
                CURVES.define(
                        "weibull(shape, scale, " + UNIT + ")",
                        "S(t) = exp(-(t / scale)^shape), as R's pweibull.",
                        CurveFunctions::weibull),
                CURVES.define(
                        "weibull_ph(shape, scale, " + UNIT + ")",
                        "The Weibull in proportional-hazards form: S(t) = exp(-scale t^shape).",
                        CurveFunctions::weibullPh),
                CURVES.define(
                        "apply_hr(curve, hr)",
                        "The curve with its hazard multiplied by a hazard ratio.",
                        CurveFunctions::applyHr));
    }

    private static Term exponential(Call call) {
        Graph graph = call.graph();
        Node curve = graph.node(Make.EXPONENTIAL, call.number("rate"));
        Node rate = checkedBy(graph, curve, call.number("rate"));
        return inUnit(call, new Term.Survival(curve, time -> graph.multiply(rate, time)));
    }

    private static Term weibull(Call call) {
        Graph graph = call.graph();
        Node shape = call.number("shape");
        Node curve = graph.node(Make.WEIBULL, shape, call.number("scale"));
        Node logScale = graph.node(Unary.LOG, checkedBy(graph, curve, call.number("scale")));
        return inUnit(
                call,
                new Term.Survival(
                        curve,
                        time -> graph.node(
                                Exponentials.EXP,
                                graph.multiply(shape, graph.subtract(graph.node(Unary.LOG, time), logScale)))));
    }

    private static Term weibullPh(Call call) {
        Graph graph = call.graph();
        Node shape = call.number("shape");
        Node curve = graph.node(Make.WEIBULL_PH, shape, call.number("scale"));
        Node scale = checkedBy(graph, curve, call.number("scale"));
        return inUnit(
                call,
                new Term.Survival(
                        curve,
                        time -> graph.multiply(
                                scale,
                                graph.node(Exponentials.EXP, graph.multiply(shape, graph.node(Unary.LOG, time))))));
    }

    private static Term applyHr(Call call) {
        Graph graph = call.graph();
        Term.Survival base = call.curve("curve");
        Node curve = graph.node(Make.HAZARD_RATIO, base.curve(), call.number("hr"));
        Node ratio = checkedBy(graph, curve, call.number("hr"));
        UnaryOperator<Node> closedForm = base.closedForm();
        return new Term.Survival(
                curve, closedForm == null ? null : time -> graph.multiply(ratio, closedForm.apply(time)));
    }

    private static Term.Survival inUnit(Call call, Term.Survival inOwnUnit) {
        Graph graph = call.graph();
        double perYear = call.choice("unit", TimeUnit.class).perYear();
        if (perYear == 1) {
            return inOwnUnit;
        }
        UnaryOperator<Node> closedForm = inOwnUnit.closedForm();
        return new Term.Survival(
                graph.node(Make.ACCELERATED, inOwnUnit.curve(), graph.constant(1 / perYear)),
                closedForm == null ? null : time -> closedForm.apply(graph.multiply(time, graph.constant(perYear))));
    }

    /** A curve's node is 0, or NaN where it refused its arguments, so adding it makes a closed form fail with the same message. */
    private static Node checkedBy(Graph graph, Node curve, Node argument) {
        return graph.add(curve, argument);
    }
}

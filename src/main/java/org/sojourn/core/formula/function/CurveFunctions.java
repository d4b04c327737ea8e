package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.CURVES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.FractionalPolynomial;
import org.sojourn.core.survival.PiecewiseExponential;
import org.sojourn.core.survival.Spline;
import org.sojourn.core.survival.Steps;

/** The functions that make a curve from numbers. */
final class CurveFunctions {
    static final String UNIT = "unit = \"years\"";

    private static final LaneOp.ToCurve FIXED_TIME = given -> Steps.fixedTime(given.number(0));

    private record OfFamily(Family family) implements LaneOp.ToCurve {
        @Override
        public Curve build(LaneOp.Arguments given) {
            return family.curve(given.numbers(0, given.count()));
        }
    }

    /** A curve from two lists, the first of which ends at the argument {@code split}. */
    private record FromLists(BiFunction<double[], double[], Curve> make, int split) implements LaneOp.ToCurve {
        @Override
        public Curve build(LaneOp.Arguments given) {
            return make.apply(given.numbers(0, split), given.numbers(split, given.count()));
        }
    }

    /** A value, so that two calls on one scale are one node. */
    private record OfSpline(Spline.Scale scale) implements BiFunction<double[], double[], Curve> {
        @Override
        public Curve apply(double[] gamma, double[] knots) {
            return Spline.strict(gamma, knots, scale);
        }
    }

    private CurveFunctions() {}

    static List<Definition> all() {
        return List.of(
                define("exponential(rate", "A constant hazard: S(t) = exp(-rate t).", CurveFunctions::exponential),
                define(
                        "weibull(shape, scale",
                        "S(t) = exp(-(t / scale)^shape), as R's pweibull.",
                        CurveFunctions::weibull),
                define(
                        "weibull_ph(shape, scale",
                        "The Weibull in proportional-hazards form: S(t) = exp(-scale t^shape).",
                        CurveFunctions::weibullPh),
                define(
                        "gompertz(shape, rate",
                        "The hazard is rate × exp(shape t). With a negative shape, some never have the event.",
                        call -> of(call, new OfFamily(Family.GOMPERTZ), "shape", "rate")),
                define(
                        "lognormal(meanlog, sdlog",
                        "The log of the time is normal, as R's plnorm.",
                        call -> of(call, new OfFamily(Family.LOGNORMAL), "meanlog", "sdlog")),
                define(
                        "loglogistic(shape, scale",
                        "S(t) = 1 / (1 + (t / scale)^shape); the scale is the median.",
                        call -> of(call, new OfFamily(Family.LOGLOGISTIC), "shape", "scale")),
                define(
                        "gamma(shape, rate",
                        "The time is gamma distributed, as R's pgamma.",
                        call -> of(call, new OfFamily(Family.GAMMA), "shape", "rate")),
                define(
                        "gengamma(mu, sigma, Q",
                        "The generalised gamma in Prentice's form, as in flexsurv.",
                        call -> of(call, new OfFamily(Family.GENGAMMA), "mu", "sigma", "Q")),
                define(
                        "spline(gamma, knots, scale = \"hazard\"",
                        "A Royston-Parmar spline. The knots are log times, boundary ones included; the scale may be \"odds\" or \"normal\".",
                        call -> ofLists(
                                call, new OfSpline(call.choice("scale", Spline.Scale.class)), "gamma", "knots")),
                define(
                        "fractional_polynomial(gamma, powers",
                        "The log hazard is the first gamma plus each further gamma times a power of t; a power of 0 is log t.",
                        call -> ofLists(call, FractionalPolynomial::new, "gamma", "powers")),
                define(
                        "piecewise_exponential(times, rates",
                        "A constant hazard from each of the times on. The first time is 0.",
                        call -> ofLists(call, PiecewiseExponential::of, "times", "rates")),
                define("fixed_time(t", "The event comes at exactly this time.", call -> of(call, FIXED_TIME, "t")));
    }

    /** The usage is left open, to be closed after the unit that every one of these takes. */
    static Definition define(String usage, String help, Function<Call, Term.Survival> inOwnUnit) {
        return CURVES.define(usage + ", " + UNIT + ")", help, call -> inYears(call, inOwnUnit.apply(call)));
    }

    private static Term.Survival of(Call call, LaneOp.ToCurve make, String... arguments) {
        return Term.Survival.of(
                call.graph().node(make, Stream.of(arguments).map(call::number).toList()));
    }

    private static Term.Survival ofLists(
            Call call, BiFunction<double[], double[], Curve> make, String first, String second) {
        List<Node> arguments = new ArrayList<>(call.numbers(first));
        FromLists op = new FromLists(make, arguments.size());
        arguments.addAll(call.numbers(second));
        return Term.Survival.of(call.graph().node(op, arguments));
    }

    private static Term.Survival exponential(Call call) {
        Graph graph = call.graph();
        Node curve = graph.node(new OfFamily(Family.EXPONENTIAL), call.number("rate"));
        Node rate = checkedBy(graph, curve, call.number("rate"));
        return new Term.Survival(curve, time -> graph.multiply(rate, time), null);
    }

    private static Term.Survival weibull(Call call) {
        Graph graph = call.graph();
        Node shape = call.number("shape");
        Node curve = graph.node(new OfFamily(Family.WEIBULL), shape, call.number("scale"));
        Node logScale = graph.node(Unary.LOG, checkedBy(graph, curve, call.number("scale")));
        UnaryOperator<Node> logHazard =
                time -> graph.multiply(shape, graph.subtract(graph.node(Unary.LOG, time), logScale));
        return new Term.Survival(curve, time -> graph.node(Exponentials.QUICK_EXP, logHazard.apply(time)), null);
    }

    private static Term.Survival weibullPh(Call call) {
        Graph graph = call.graph();
        Node shape = call.number("shape");
        Node curve = graph.node(new OfFamily(Family.WEIBULL_PH), shape, call.number("scale"));
        Node scale = checkedBy(graph, curve, call.number("scale"));
        UnaryOperator<Node> power =
                time -> graph.node(Exponentials.QUICK_EXP, graph.multiply(shape, graph.node(Unary.LOG, time)));
        return new Term.Survival(curve, time -> graph.multiply(scale, power.apply(time)), null);
    }

    private static Term.Survival inYears(Call call, Term.Survival inOwnUnit) {
        Graph graph = call.graph();
        double perYear = call.choice("unit", TimeUnit.class).perYear();
        if (perYear == 1) {
            return inOwnUnit;
        }
        UnaryOperator<Node> closedForm = inOwnUnit.closedForm();
        return new Term.Survival(
                graph.node(CurveOperations.Change.ACCELERATION, inOwnUnit.curve(), graph.constant(1 / perYear)),
                closedForm == null ? null : time -> closedForm.apply(graph.multiply(time, graph.constant(perYear))),
                null);
    }

    /** A curve's node is 0, or NaN where it refused its arguments, so adding it makes a closed form fail with the same message. */
    private static Node checkedBy(Graph graph, Node curve, Node argument) {
        return graph.add(curve, argument);
    }
}

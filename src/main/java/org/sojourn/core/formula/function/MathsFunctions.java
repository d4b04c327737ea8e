package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.MATHS;

import java.util.List;
import org.sojourn.core.formula.graph.Arithmetic;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Op;
import org.sojourn.core.formula.graph.Unary;

/** The functions of plain mathematics. */
final class MathsFunctions {
    private MathsFunctions() {}

    static List<Definition> all() {
        return List.of(
                ofOne("exp", "x", "e to the power x.", Exponentials.EXP),
                MATHS.number("log(x, [base])", "The logarithm; natural unless a base is given.", MathsFunctions::log),
                ofOne("ln", "x", "The natural logarithm.", Unary.LOG),
                ofOne("log10", "x", "The logarithm to base 10.", Unary.LOG10),
                ofOne("sqrt", "x", "The square root.", Unary.SQRT),
                ofOne("abs", "x", "The size of x, without its sign.", Unary.ABS),
                ofOne("floor", "x", "The whole number at or below x.", Unary.FLOOR),
                ofOne("ceiling", "x", "The whole number at or above x.", Unary.CEILING),
                ofOne("trunc", "x", "x without its fraction.", Unary.TRUNC),
                MATHS.number(
                        "round(x, digits = 0)",
                        "x rounded to so many decimals; halves go away from 0.",
                        call -> call.graph().node(Binary.ROUND, call.number("x"), call.number("digits"))),
                MATHS.number("min/pmin(…)", "The least of the numbers.", call -> reduce(call, Binary.MIN)),
                MATHS.number("max/pmax(…)", "The greatest of the numbers.", call -> reduce(call, Binary.MAX)),
                MATHS.number("sum(…)", "The numbers added up.", call -> reduce(call, Arithmetic.ADD)),
                ofTwo("power", "x to the power y.", Binary.POWER),
                ofTwo("mod", "The remainder of x / y, with the sign of y.", Binary.REMAINDER),
                ofOne("logit/qlogis", "p", "The log-odds of a probability.", Unary.LOGIT),
                ofOne("expit/plogis", "x", "The probability with log-odds x.", Unary.EXPIT),
                MATHS.number(
                        "pnorm(q, mean = 0, sd = 1)",
                        "The share of a normal distribution below q.",
                        MathsFunctions::pnorm),
                MATHS.number(
                        "qnorm(p, mean = 0, sd = 1)",
                        "The value with a share p of a normal distribution below it.",
                        MathsFunctions::qnorm));
    }

    private static Definition ofOne(String names, String argument, String help, Op op) {
        return MATHS.number(
                names + "(" + argument + ")", help, call -> call.graph().node(op, call.number(argument)));
    }

    private static Definition ofTwo(String name, String help, Op op) {
        return MATHS.number(name + "(x, y)", help, call -> call.graph().node(op, call.number("x"), call.number("y")));
    }

    private static Node reduce(Call call, Op op) {
        return call.moreNumbers().stream()
                .reduce((a, b) -> call.graph().node(op, a, b))
                .orElseThrow();
    }

    private static Node log(Call call) {
        return call.has("base")
                ? call.graph().node(Binary.LOG, call.number("x"), call.number("base"))
                : call.graph().node(Unary.LOG, call.number("x"));
    }

    private static Node pnorm(Call call) {
        Graph graph = call.graph();
        return graph.node(
                Unary.PNORM,
                graph.divide(graph.subtract(call.number("q"), call.number("mean")), call.notNegative("sd")));
    }

    private static Node qnorm(Call call) {
        Graph graph = call.graph();
        return graph.add(
                call.number("mean"), graph.multiply(call.notNegative("sd"), graph.node(Unary.QNORM, call.number("p"))));
    }
}

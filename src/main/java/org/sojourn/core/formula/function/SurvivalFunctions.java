package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.SURVIVAL;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;

/** The functions that read a number off a curve. */
public final class SurvivalFunctions {
    private enum Reading implements LaneOp.ToNumber {
        CUMULATIVE_HAZARD {
            @Override
            public double compute(LaneOp.Arguments arguments) {
                return arguments.curve(0).cumulativeHazard(arguments.number(1));
            }
        },
        EVENT_PROBABILITY {
            @Override
            public double compute(LaneOp.Arguments arguments) {
                return arguments.curve(0).eventProbability(arguments.number(1), arguments.number(2));
            }
        }
    }

    private SurvivalFunctions() {}

    static List<Definition> all() {
        return List.of(
                SURVIVAL.number(
                        "compute_surv(curve, time)",
                        "The probability of the event in cycle number time, for someone who has not had it yet.",
                        call -> probabilityInCycle(
                                call.graph(),
                                call.curve("curve"),
                                call.number("time"),
                                call.context().cycleLength())),
                SURVIVAL.number(
                        "survival_at(curve, t)",
                        "The share without the event at t years.",
                        call -> survivalAt(call.graph(), call.curve("curve"), call.number("t"))));
    }

    public static Node probabilityInCycle(Graph graph, Term.Survival curve, Node cycle, Node cycleLength) {
        Node from = graph.multiply(graph.subtract(cycle, graph.constant(1)), cycleLength);
        Node to = graph.multiply(cycle, cycleLength);
        if (curve.closedForm() == null) {
            return graph.node(Reading.EVENT_PROBABILITY, curve.curve(), from, to);
        }
        return graph.node(
                Exponentials.PROBABILITY_BETWEEN,
                cumulativeHazard(graph, curve, from),
                cumulativeHazard(graph, curve, to));
    }

    public static Node survivalAt(Graph graph, Term.Survival curve, Node time) {
        return graph.node(Exponentials.EXP, graph.subtract(graph.constant(0), cumulativeHazard(graph, curve, time)));
    }

    private static Node cumulativeHazard(Graph graph, Term.Survival curve, Node time) {
        UnaryOperator<Node> closedForm = curve.closedForm();
        return closedForm == null
                ? graph.node(Reading.CUMULATIVE_HAZARD, curve.curve(), time)
                : closedForm.apply(graph.node(Binary.MAX, time, graph.constant(0)));
    }
}

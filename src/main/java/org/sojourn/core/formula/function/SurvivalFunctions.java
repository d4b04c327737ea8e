package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.SURVIVAL;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.survival.Summaries;

/** The functions that read a number off a curve. */
public final class SurvivalFunctions {
    private enum Reading implements LaneOp.ToNumber {
        CUMULATIVE_HAZARD {
            @Override
            public double compute(LaneOp.Arguments arguments) {
                return arguments.curve(0).cumulativeHazard(arguments.number(1));
            }
        },
        HAZARD_BETWEEN {
            @Override
            public double compute(LaneOp.Arguments arguments) {
                return arguments.curve(0).hazardBetween(arguments.number(1), arguments.number(2));
            }
        },
        RESTRICTED_MEAN {
            @Override
            public double compute(LaneOp.Arguments arguments) {
                return Summaries.rmst(arguments.curve(0), arguments.number(1));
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
                        call -> survivalAt(call.graph(), call.curve("curve"), call.number("t"))),
                SURVIVAL.number(
                        "rmst(curve, t)",
                        "The restricted mean: the years spent without the event, up to t.",
                        call -> call.graph()
                                .node(
                                        Reading.RESTRICTED_MEAN,
                                        call.curve("curve").curve(),
                                        call.number("t"))));
    }

    public static Node probabilityInCycle(Graph graph, Term.Survival curve, Node cycle, Node cycleLength) {
        Node from = graph.multiply(graph.subtract(cycle, graph.constant(1)), cycleLength);
        Node to = graph.multiply(cycle, cycleLength);
        if (curve.closedForm() == null) {
            boolean isWhole = cycle == graph.modelTime() || cycle == graph.stateTime();
            return graph.node(
                    Exponentials.PROBABILITY,
                    isWhole
                            ? hazardOfCycle(graph, curve, from, to)
                            : graph.node(Reading.HAZARD_BETWEEN, curve.curve(), from, to));
        }
        Node before = cumulativeHazard(graph, curve, from);
        return graph.node(
                Exponentials.PROBABILITY_SINCE, graph.subtract(cumulativeHazard(graph, curve, to), before), before);
    }

    public static Node survivalAt(Graph graph, Term.Survival curve, Node time) {
        return graph.node(
                Exponentials.QUICK_EXP, graph.subtract(graph.constant(0), cumulativeHazard(graph, curve, time)));
    }

    /** {@code from} and {@code to} are the start and the end of one cycle. */
    static Node hazardOfCycle(Graph graph, Term.Survival curve, Node from, Node to) {
        BinaryOperator<Node> byCycle = curve.byCycle();
        return byCycle == null ? graph.node(Reading.HAZARD_BETWEEN, curve.curve(), from, to) : byCycle.apply(from, to);
    }

    private static Node cumulativeHazard(Graph graph, Term.Survival curve, Node time) {
        UnaryOperator<Node> closedForm = curve.closedForm();
        return closedForm == null
                ? graph.node(Reading.CUMULATIVE_HAZARD, curve.curve(), time)
                : closedForm.apply(graph.node(Binary.MAX, time, graph.constant(0)));
    }
}

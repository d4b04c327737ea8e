package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.PROBABILITIES;

import java.util.List;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.formula.graph.Within;

/** Conversions between rates, odds and probabilities. Each refuses an argument out of range, which would hide in its result. */
final class ProbabilityFunctions {
    private ProbabilityFunctions() {}

    static List<Definition> all() {
        return List.of(
                PROBABILITIES.number(
                        "rate_to_prob(r, to = 1, per = 1)",
                        "The probability over a time to, from a rate of r events in per person-years.",
                        ProbabilityFunctions::rateToProb),
                PROBABILITIES.number(
                        "prob_to_rate(p, per = 1)",
                        "The constant rate that gives the probability p over a time per.",
                        call -> call.graph().divide(hazard(call), call.notNegative("per"))),
                PROBABILITIES.number(
                        "rescale_prob(p, to = 1, from = 1)",
                        "A probability over a time from, turned into one over a time to.",
                        call -> withHazardTimes(
                                call, call.graph().divide(call.notNegative("to"), call.notNegative("from")))),
                PROBABILITIES.number(
                        "or_to_prob(or, p)",
                        "The probability p with its odds multiplied by an odds ratio.",
                        ProbabilityFunctions::orToProb),
                PROBABILITIES.number(
                        "rr_to_prob(rr, p)", "The probability p times a relative risk.", call -> call.graph()
                                .multiply(call.notNegative("rr"), call.probability("p"))),
                PROBABILITIES.number(
                        "hr_to_prob(hr, p)",
                        "The probability p with its hazard multiplied by a hazard ratio.",
                        call -> withHazardTimes(call, call.notNegative("hr"))),
                PROBABILITIES.number(
                        "combine_probs(…)",
                        "The probability that at least one of some independent events happens.",
                        ProbabilityFunctions::combine),
                PROBABILITIES.number(
                        "rescale_discount_rate(x, from, to)",
                        "A discount rate for a time from, turned into one for a time to.",
                        ProbabilityFunctions::rescaleDiscountRate));
    }

    private static Node rateToProb(Call call) {
        Graph graph = call.graph();
        Node time = graph.divide(call.notNegative("to"), call.notNegative("per"));
        return graph.node(Exponentials.PROBABILITY, graph.multiply(call.notNegative("r"), time));
    }

    private static Node hazard(Call call) {
        return call.graph().node(Unary.HAZARD, call.probability("p"));
    }

    private static Node withHazardTimes(Call call, Node factor) {
        return call.graph()
                .node(Exponentials.PROBABILITY, call.graph().node(Binary.SCALE_HAZARD, hazard(call), factor));
    }

    private static Node orToProb(Call call) {
        Graph graph = call.graph();
        Node p = call.probability("p");
        Node scaled = graph.multiply(call.notNegative("or"), p);
        return graph.divide(scaled, graph.add(graph.oneMinus(p), scaled));
    }

    private static Node combine(Call call) {
        Graph graph = call.graph();
        Within probability = new Within("probability given to combine_probs()", 0, 1);
        Node none = graph.constant(1);
        for (Node p : call.moreNumbers()) {
            none = graph.multiply(none, graph.oneMinus(graph.node(probability, p)));
        }
        return graph.oneMinus(none);
    }

    private static Node rescaleDiscountRate(Call call) {
        Graph graph = call.graph();
        Node one = graph.constant(1);
        return graph.subtract(
                graph.node(
                        Binary.POWER,
                        graph.add(one, call.number("x")),
                        graph.divide(call.number("to"), call.number("from"))),
                one);
    }
}

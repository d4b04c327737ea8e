package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;

/**
 * Probabilities that divide up the same people, one of which may be {@code C}.
 *
 * @param each in the order given, with the complement worked out
 * @param rest what they leave of 1 for those who stay; 0 where they must add up to 1
 */
record Shares(List<Node> each, Node rest) {
    /** One probability as it is written. */
    record Written(String name, Formula formula, Place place) {}

    static Shares of(
            Rules rules,
            List<Written> written,
            BiFunction<Node, Place, Node> view,
            int state,
            Place whole,
            boolean restMayStay) {
        Graph graph = rules.graph();
        List<Node> each = new ArrayList<>();
        List<Rule.Part> parts = new ArrayList<>();
        int complement = -1;
        for (Written share : written) {
            Term term = rules.scope().bind(share.formula(), share.place());
            if (term instanceof Term.Complement) {
                if (complement >= 0) {
                    rules.problems()
                            .error(
                                    share.place(),
                                    "Only one of these probabilities can be C, and that of "
                                            + written.get(complement).name() + " is already.");
                }
                complement = each.size();
                each.add(graph.broken());
            } else {
                Node probability = view.apply(rules.scope().number(term, share.place()), share.place());
                each.add(rules.keep(Rule.Kind.PROBABILITY, probability, state, share.place(), share.formula()));
                parts.add(new Rule.Part(share.name(), probability));
            }
        }
        Node rest = graph.subtractAll(
                graph.constant(1), parts.stream().map(Rule.Part::node).toList());
        rules.keep(
                complement >= 0 || restMayStay ? Rule.Kind.REST : Rule.Kind.NOTHING_LEFT,
                rest,
                state,
                whole,
                written.stream().map(Written::formula).toList(),
                parts);
        if (complement >= 0) {
            each.set(complement, rest);
        }
        return new Shares(each, complement < 0 && restMayStay ? rest : graph.constant(0));
    }
}

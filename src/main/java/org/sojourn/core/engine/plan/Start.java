package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.resolve.PlainNode;

/**
 * Who is in one strategy's model at time 0, and who joins later.
 *
 * @param starters the people at time 0: those in the states or, with a tree, the one at its root
 * @param initial by state
 * @param inflow by state
 * @param treeValues what the tree adds for each starter
 */
public record Start(Node starters, List<Node> initial, List<Node> inflow, List<Charge> treeValues) {
    static Start of(Rules rules) {
        Graph graph = rules.graph();
        List<State> states =
                rules.project().type().hasStates() ? rules.project().states() : List.of();
        List<Node> inflow = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            Formula formula = states.get(i).inflow();
            Place place = Place.of(Place.Part.STATE, i, states.get(i)).at("inflow");
            inflow.add(rules.keep(
                    Rule.Kind.NOT_NEGATIVE,
                    graph.onEntry(rules.impersonal(rules.scope().numberOrZero(formula, place), place)),
                    -1,
                    place,
                    formula));
        }
        for (PlainNode unused : rules.scope().resolved().trees().unused()) {
            rules.problems()
                    .warning(
                            unused.place(),
                            "No strategy's tree uses the subtree "
                                    + unused.node().name() + ".");
        }
        if (!rules.project().tree().isEmpty() || rules.project().type() == ModelType.TREE) {
            TreePaths tree = new TreePaths(rules, states.size());
            return new Start(graph.constant(1), tree.entering(), inflow, tree.values());
        }
        List<Node> initial = initial(rules, states);
        return new Start(graph.sum(initial), initial, inflow, List.of());
    }

    private static List<Node> initial(Rules rules, List<State> states) {
        Graph graph = rules.graph();
        // A partitioned survival model's later states can only say 0, which leaves the first as it is.
        boolean anyGiven = rules.project().type() != ModelType.PARTITIONED_SURVIVAL
                && states.stream().anyMatch(state -> state.initial().isPresent());
        List<Node> initial = new ArrayList<>();
        Place complement = null;
        for (int i = 0; i < states.size(); i++) {
            Formula formula = states.get(i).initial();
            Place place = Place.of(Place.Part.STATE, i, states.get(i)).at("initial");
            Term term = formula.isBlank()
                    ? new Term.Amount(graph.constant(anyGiven || i > 0 ? 0 : 1))
                    : rules.scope().bind(formula, place);
            if (term instanceof Term.Complement) {
                if (complement != null) {
                    rules.problems()
                            .error(
                                    place,
                                    "Only one state's initial can be C, and that of " + complement.name()
                                            + " is already.");
                }
                complement = place;
                initial.add(graph.constant(0));
            } else {
                initial.add(rules.keep(
                        Rule.Kind.NOT_NEGATIVE,
                        graph.atStart(rules.impersonal(rules.scope().number(term, place), place)),
                        -1,
                        place,
                        formula));
            }
        }
        if (complement != null) {
            List<Formula> formulas = states.stream().map(State::initial).toList();
            initial.set(
                    complement.index(),
                    rules.keep(
                            Rule.Kind.NOT_NEGATIVE,
                            graph.subtractAll(graph.constant(1), initial),
                            -1,
                            complement,
                            formulas,
                            List.of()));
        }
        return initial;
    }

    /** Whether anyone can be in the state without having moved there. */
    public boolean startsIn(int state) {
        return !initial.get(state).is(0) || !inflow.get(state).is(0);
    }
}

package org.sojourn.core.engine.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;

/**
 * A cohort's plan with its trackers worked in. Each combination of a state and levels that someone may reach is a state of
 * {@code plan}, whose nodes use no tracker; results are folded back into the states and transitions of {@code drawn}.
 *
 * @param combinations by state of the plan
 * @param transitions by transition of the plan, the one that was drawn
 * @param conditions the rules that depend on trackers, for each combination
 * @param atStart those that see the trackers' initial values
 */
public record ExpandedPlan(
        Plan drawn,
        Plan plan,
        List<Combination> combinations,
        List<Integer> transitions,
        List<Condition> conditions,
        List<Rule> atStart) {
    /** A drawn state, and for each tracker the position of its level; 0 for one without levels. */
    public record Combination(int state, List<Integer> levels) {}

    /** When a formula is read. */
    public enum Occasion {
        ENTERING,
        COUNTED,
        LEAVING
    }

    /**
     * A rule that need hold only when someone meets it.
     *
     * @param written the same rule before the trackers were given their levels
     * @param step of the transitions, for those who are leaving; else 0
     */
    public record Condition(Rule rule, Rule written, int combination, Occasion occasion, int step) {}

    /** Empty if there are too many combinations, which is reported. The plan must have no errors. */
    public static Optional<ExpandedPlan> of(Plan plan, Problems problems) {
        if (!plan.project().remembers()) {
            return Optional.of(none(plan));
        }
        Combinations reachable = new Combinations(plan);
        if (!reachable.search()) {
            problems.error(
                    Place.of(Place.Part.TRACKER),
                    "People can reach more than " + Numbers.count(Limits.COMBINATIONS)
                            + " combinations of a state and the trackers' levels, which is the limit for a cohort. Simulate it: make the model a microsimulation.");
            return Optional.empty();
        }
        return Optional.of(new Expander(plan, reachable).expansion());
    }

    /** The plan as it is. */
    public static ExpandedPlan none(Plan plan) {
        return new ExpandedPlan(
                plan,
                plan,
                IntStream.range(0, plan.stateCount())
                        .mapToObj(state -> new Combination(state, List.of()))
                        .toList(),
                IntStream.range(0, plan.project().transitions().size()).boxed().toList(),
                List.of(),
                List.of());
    }

    /** The drawn state behind one of the plan's. */
    public int state(int combination) {
        return combinations.get(combination).state();
    }

    /** The drawn item behind one of the plan's. */
    public Item folded(Item item) {
        return new Item(
                item.source(),
                switch (item.source()) {
                    case STATE, ENTRY -> state(item.index());
                    case TRANSITION -> transitions.get(item.index());
                    case START, TREE -> item.index();
                },
                item.outcome());
    }
}

package org.sojourn.core.analysis.traps;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.DeadStates;

/** Warns of costs and effects that go on accruing in a state of death. */
final class Deaths {
    /** Cycles and stays after the first, in which a one-off is over. */
    private static final int[][] LATER = {{2, 2}, {10, 2}, {10, 10}, {100, 2}, {100, 100}};

    private Deaths() {}

    static void warn(BaseValues base, Problems problems) {
        List<Integer> dead = DeadStates.of(base.project());
        Place.forEach(Place.Part.STATE, base.project().states(), (place, state) -> {
            if (dead.contains(place.index())) {
                warn(base, place, state, problems);
            }
        });
    }

    private static void warn(BaseValues base, Place place, State state, Problems problems) {
        Project project = base.project();
        for (Outcome outcome : project.outcomes()) {
            boolean isCost = outcome.role() == Outcome.Role.COST;
            // Years of life lost do accrue after death, whether as DALYs or with a minus sign.
            boolean isHealth = project.effectOutcome().equals(Optional.of(outcome))
                    && outcome.better() == Outcome.Better.HIGHER
                    && !Harms.speaksOfHarm(outcome);
            Formula value = state.values().getOrDefault(outcome.name(), Formula.NONE);
            if (value.isPresent() && (isCost || isHealth) && !isForWholeCohort(base, outcome, value)) {
                later(base, state, value)
                        .filter(amount -> Double.isFinite(amount) && (amount > 0 || (isCost && amount < 0)))
                        .findFirst()
                        .ifPresent(amount -> problems.trap(
                                Trap.VALUE_IN_DEATH,
                                place.at("values", outcome.name()),
                                "Those in " + state.title() + " go on accruing " + Numbers.brief(amount) + " of "
                                        + outcome.title() + " each "
                                        + project.settings().valuesPer().key() + " after death. "
                                        + (isCost
                                                ? "If it is the cost of dying, put it under the state's one-off values."
                                                : "Remove it, unless they are alive.")));
            }
        }
    }

    /** A value that follows a curve of its own, such as time on treatment, is put in every state on purpose. */
    private static boolean isForWholeCohort(BaseValues base, Outcome outcome, Formula value) {
        return base.project().states().stream()
                        .allMatch(state -> value.equals(state.values().get(outcome.name())))
                && base.resolved().partsBehind(List.of(value)).anyMatch(part -> part.calls("survival_at"));
    }

    private static DoubleStream later(BaseValues base, State state, Formula value) {
        List<Node> nodes = base.nodes(value);
        int limit = state.stateTimeLimit() > 0 ? state.stateTimeLimit() : Integer.MAX_VALUE;
        return Stream.of(LATER)
                .flatMapToDouble(at -> nodes.stream().mapToDouble(Probe.at(at[0], Math.min(limit, at[1]))::number));
    }
}

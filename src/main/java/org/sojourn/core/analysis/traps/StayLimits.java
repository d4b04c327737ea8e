package org.sojourn.core.analysis.traps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;

/**
 * Finds a state whose {@code state_time_limit} is too low for {@code state_time} ever to reach a value that one of its
 * formulas tests for.
 */
public final class StayLimits {

    private StayLimits() {}

    static void warn(BaseValues base, Problems problems) {
        Place.forEach(Part.STATE, base.project().states(), (place, state) -> need(base, state)
                .ifPresent(need -> problems.trap(
                        Trap.LOW_STATE_TIME_LIMIT,
                        place.at("state_time_limit"),
                        "In " + state.title() + ", state_time stops at "
                                + state.stateTimeLimit() + ", so the test "
                                + need.test().written()
                                + " never changes its answer. Raise the limit to " + (int) need.settledFrom()
                                + ".")));
    }

    /** With the limit that the tests of the state at this position need, unless its own is enough. */
    public static Project raised(Project project, int index) {
        return project.changeState(index, state -> need(BaseValues.of(project), state)
                .map(need -> state.withStateTimeLimit((int) need.settledFrom()))
                .orElse(state));
    }

    private static Optional<TimeTest> need(BaseValues base, State state) {
        if (state.stateTimeLimit() <= 0) {
            return Optional.empty();
        }
        ResolvedModel resolved = base.resolved();
        List<Formula> formulas = new ArrayList<>(state.values().values());
        resolved.project().transitions().stream()
                .filter(move -> move.from().equals(state.name()))
                .forEach(move -> {
                    formulas.add(move.formula());
                    formulas.addAll(move.values().values());
                    formulas.addAll(move.set().values());
                });
        return resolved.partsBehind(formulas)
                .flatMap(
                        part -> base.scopes().stream().flatMap(scope -> TimeTest.of(part, scope, Varies.STAY).stream()))
                // A limit at the very time that == tests for makes it mean "from then on", which is a common device.
                .filter(test -> test.cycle() <= Limits.CYCLES
                        && state.stateTimeLimit() < test.settledFrom() - (test.isEquality() ? 1 : 0))
                .max(Comparator.comparingDouble(TimeTest::settledFrom));
    }
}

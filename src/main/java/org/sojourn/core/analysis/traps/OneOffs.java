package org.sojourn.core.analysis.traps;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;

/** Finds one-off amounts that are written as a state's value for its first cycle, and so get counted as time in the state. */
public final class OneOffs {
    private OneOffs() {}

    static void warn(BaseValues base, Problems problems) {
        Project project = base.project();
        Set<String> starts = Reach.starts(project);
        double share = project.settings().valuesPer() == Settings.ValuesPer.CYCLE
                ? 1
                : base.numberOr(project.settings().cycleLength(), 1);
        Counting counting = project.settings().counting();
        Place.forEach(Part.STATE, project.states(), (place, state) -> {
            // The engine has its own warning for the clock of a state that people start in.
            boolean warnedOf = starts.contains(state.name())
                    && counting != Counting.START
                    && project.type() != ModelType.INDIVIDUAL;
            state.values().forEach((outcome, formula) -> {
                boolean isEffect = Named.find(project.outcomes(), outcome)
                        .filter(one -> one.role() == Outcome.Role.EFFECT)
                        .isPresent();
                for (OneOff.Clock clock : OneOff.Clock.values()) {
                    String harm = harm(project, clock, share);
                    if (!isEffect && !harm.isEmpty() && !(warnedOf && clock == OneOff.Clock.STATE)) {
                        OneOff.in(formula, clock, base.resolved())
                                .ifPresent(found -> problems.trap(
                                        Trap.ONE_OFF_AS_VALUE,
                                        place.at("values", outcome),
                                        found.test() + " makes this look like a one-off, but it is counted as time in "
                                                + state.title() + ": " + harm
                                                + ". To count it once and in full, put it under the one-off values."));
                    }
                }
            });
        });
    }

    /** What the counting does to it; blank if it comes out whole. */
    private static String harm(Project project, OneOff.Clock clock, double share) {
        Counting counting = project.settings().counting();
        if (share != 1) {
            return "it is multiplied by the cycle length, " + Numbers.brief(share);
        }
        if (project.type() == ModelType.INDIVIDUAL) {
            return "those who leave during that cycle have only a part of it";
        }
        if (counting == Counting.START || (counting == Counting.END && clock == OneOff.Clock.STATE)) {
            return "";
        }
        String with = "with " + counting.words() + " ";
        if (clock == OneOff.Clock.STATE) {
            return with
                    + (counting == Counting.SIMPSON
                            ? "it is weighted by 2/3 or 4/3, by the cycle of arrival"
                            : "half of it falls a cycle late, and is lost for those who arrive in the last cycle");
        }
        return with + "those who leave in the first cycle have " + (counting == Counting.END ? "none" : "only a part")
                + " of it";
    }

    /** The project with the amount moved to the state's entry values; empty if the value has no such amount. */
    public static Optional<Project> movedToEntry(Project project, int state, String outcome) {
        return find(project, project.states().get(state), outcome, OneOff.Clock.STATE)
                .map(found -> toEntry(project, state, outcome, found.rest(), found.once()));
    }

    /** With the amount moved to every strategy's start values, out of each state that has it; empty unless all start in those. */
    public static Optional<Project> movedToStart(Project project, int state, String outcome) {
        Optional<String> once = find(project, project.states().get(state), outcome, OneOff.Clock.MODEL)
                .map(OneOff::once);
        Set<String> holders = new HashSet<>();
        List<State> states = project.states().stream()
                .map(one -> find(project, one, outcome, OneOff.Clock.MODEL)
                        .filter(found -> once.equals(Optional.of(found.once())))
                        .map(found -> {
                            holders.add(one.name());
                            return one.withValues(Edits.put(one.values(), outcome, Formula.of(found.rest())));
                        })
                        .orElse(one))
                .toList();
        boolean everyone =
                holders.containsAll(Reach.starts(project)) && project.tree().isEmpty() && !project.hasInflow();
        return once.filter(amount -> everyone).map(amount -> project.withStates(states)
                .withStrategies(project.strategies().stream()
                        .map(strategy -> strategy.withStartValues(plus(strategy.startValues(), outcome, amount)))
                        .toList()));
    }

    /** For a first-cycle amount that not everyone has: once for those who start in the state or enter it in that cycle. */
    public static Optional<Project> movedToFirstEntry(Project project, int state, String outcome) {
        return find(project, project.states().get(state), outcome, OneOff.Clock.MODEL)
                .map(found -> toEntry(
                        project, state, outcome, found.rest(), "ifelse(model_time == 1, " + found.once() + ", 0)"));
    }

    /** The state with {@code rest} as its value, and {@code once} added to its entry value. */
    public static Project toEntry(Project project, int state, String outcome, String rest, String once) {
        return project.changeState(state, old -> old.withValues(Edits.put(old.values(), outcome, Formula.of(rest)))
                .withEntryValues(plus(old.entryValues(), outcome, once)));
    }

    private static Optional<OneOff> find(Project project, State state, String outcome, OneOff.Clock clock) {
        return OneOff.in(state.values().getOrDefault(outcome, Formula.NONE), clock, ResolvedModel.quiet(project));
    }

    private static Map<String, Formula> plus(Map<String, Formula> values, String outcome, String amount) {
        return Edits.put(
                values,
                outcome,
                Formula.of(OneOff.sum(values.getOrDefault(outcome, Formula.NONE).text(), amount)));
    }
}

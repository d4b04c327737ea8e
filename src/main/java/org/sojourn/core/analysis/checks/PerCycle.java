package org.sojourn.core.analysis.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.core.resolve.ResolvedModel;

/**
 * Finds inputs that are only right for the present cycle length, such as a probability for one cycle, which rule out
 * the check with halved cycles.
 */
final class PerCycle {

    private final Project project;
    private final ResolvedModel resolved;

    PerCycle(Project project) {
        this.project = project;
        resolved = ResolvedModel.quiet(project);
    }

    /** In a sentence; empty if the cycle can be halved. */
    Optional<String> obstacle() {
        if (project.settings().valuesPer() == Settings.ValuesPer.CYCLE) {
            return Optional.of("State values are given per cycle.");
        }
        if (follows(project.settings().horizon())) {
            return Optional.of("The horizon is a number of cycles.");
        }
        return inTransitions()
                .or(this::inStates)
                .or(this::inFormulas)
                .or(() -> project.type() == ModelType.INDIVIDUAL && !usesTime()
                        ? Optional.of("Time is continuous, and no value steps from cycle to cycle.")
                        : Optional.empty());
    }

    private Optional<String> inTransitions() {
        for (Transition transition : project.type().hasTransitions() ? project.transitions() : List.<Transition>of()) {
            boolean perCycle =
                    transition.kind() == Transition.Kind.PROBABILITY || transition.kind() == Transition.Kind.LOG_ODDS;
            String text = transition.formula().bare();
            if (perCycle && !transition.isStay() && !text.equals("0") && !follows(transition.formula())) {
                return Optional.of(
                        text.equals(Variable.COMPLEMENT.key())
                                ? "The state " + Titles.of(project.states(), transition.from())
                                        + " lasts just one cycle."
                                : "The probability of " + Titles.arrow(project, transition)
                                        + " is for one cycle of this length. To allow the test, use rates, curves, or rescale_prob with cycle_length.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> inStates() {
        return project.states().stream()
                .filter(state -> state.inflow().isPresent() && !follows(state.inflow()))
                .findFirst()
                .map(state -> "The inflow to " + state.title() + " is for one cycle of this length.");
    }

    private Optional<String> inFormulas() {
        return running()
                .filter(entry -> countsCycles(entry.getValue()))
                .findFirst()
                .map(entry -> Titles.place(project, entry.getKey())
                        + ": the formula counts cycles. To allow the test, use years or state_years.");
    }

    private boolean usesTime() {
        return running()
                .flatMap(entry -> resolved.resolve(entry.getValue()).parts())
                .anyMatch(part ->
                        part.is(Variable.YEARS, Variable.STATE_YEARS, Variable.MODEL_TIME, Variable.STATE_TIME));
    }

    private Stream<Map.Entry<Place, Formula>> running() {
        return Formulas.of(
                project.withFunctions(List.of()).withScenarios(List.of()).withSetups(Setups.NONE))
                .entrySet()
                .stream();
    }

    /** Other than to turn them into time. */
    private boolean countsCycles(Formula formula) {
        Resolved tree = resolved.resolve(formula);
        Set<Resolved.Source> converted = tree.parts()
                .filter(part -> part.calls("compute_surv")
                        || (part instanceof Resolved.Binary product
                                && product.operator() == Operator.MULTIPLY
                                && product.children().stream().anyMatch(side -> side.is(Variable.CYCLE_LENGTH))))
                .flatMap(part -> part.children().stream())
                .map(Resolved::source)
                .collect(Collectors.toSet());
        return tree.parts()
                .anyMatch(part ->
                        part.is(Variable.MODEL_TIME, Variable.STATE_TIME) && !converted.contains(part.source()));
    }

    /** Whether it changes with the cycle length, itself or through its parameters. */
    private boolean follows(Formula formula) {
        return resolved.partsBehind(List.of(formula))
                .anyMatch(part -> part.calls("compute_surv") || part.is(Variable.CYCLE_LENGTH));
    }
}

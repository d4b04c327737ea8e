package org.sojourn.core.analysis.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.formula.Symbols;
import org.sojourn.core.formula.Variables;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Formulas;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.Setups;

/** Finds what ties a model to its cycle length, so that it would be another model with a shorter one. */
final class PerCycle {
    private static final Set<String> COUNTERS =
            Set.of(Variables.MODEL_TIME, Variables.MARKOV_CYCLE, Variables.STATE_TIME);
    private static final Set<String> CLOCKS = Set.of(Variables.YEARS, Variables.STATE_YEARS);

    private final Project project;
    private final Symbols symbols;

    PerCycle(Project project) {
        this.project = project;
        symbols = Symbols.quiet(project);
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
                        text.equals(Variables.COMPLEMENT)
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
                .flatMap(entry -> symbols.parse(entry.getValue()).names().stream())
                .anyMatch(name -> CLOCKS.contains(name) || COUNTERS.contains(name));
    }

    private Stream<Map.Entry<Place, Formula>> running() {
        return Formulas.of(project.withScenarios(List.of()).withSetups(Setups.NONE)).entrySet().stream();
    }

    /** Other than to turn them into time. */
    private boolean countsCycles(Formula formula) {
        List<Expr> parts = parts(formula).toList();
        Set<Expr> converted = parts.stream()
                .filter(part -> isComputeSurv(part)
                        || (part instanceof Expr.Binary product
                                && product.operator() == Operator.MULTIPLY
                                && product.children().stream().anyMatch(PerCycle::isCycleLength)))
                .flatMap(part -> part.children().stream())
                .collect(Collectors.toSet());
        return parts.stream()
                .anyMatch(part ->
                        part instanceof Expr.Name name && COUNTERS.contains(name.name()) && !converted.contains(part));
    }

    /** Whether it changes with the cycle length, itself or through its parameters. */
    private boolean follows(Formula formula) {
        return symbols.withThoseBehind(List.of(formula)).stream()
                .flatMap(this::parts)
                .anyMatch(part -> isComputeSurv(part) || isCycleLength(part));
    }

    private Stream<Expr> parts(Formula formula) {
        return symbols.parse(formula).tree().stream().flatMap(tree -> tree.all().stream());
    }

    private static boolean isComputeSurv(Expr part) {
        return part instanceof Expr.Call call && Functions.means(call.function(), "compute_surv");
    }

    private static boolean isCycleLength(Expr part) {
        return part instanceof Expr.Name name && name.name().equals(Variables.CYCLE_LENGTH);
    }
}

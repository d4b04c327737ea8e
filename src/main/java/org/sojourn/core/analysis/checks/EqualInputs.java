package org.sojourn.core.analysis.checks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;

/**
 * The check that strategies with the same inputs have the same results. With a scenario that is meant to remove every
 * difference it tests the model; without one, every strategy is given the first one's formulas, which tests the engine.
 */
final class EqualInputs {
    private EqualInputs() {}

    static Verdict check(Project project, Work work) {
        if (project.strategies().size() < 2) {
            return Verdict.notApplicable("There is only one strategy.");
        }
        String name = project.setups().checks().equalScenario();
        Optional<Scenario> scenario = Named.find(project.scenarios(), name);
        String change = scenario.map(chosen -> "under the scenario “" + chosen.title() + "”")
                .orElse("with the formulas of " + project.strategyTitle(0) + " for every strategy");
        Checked<BaseCase> run = (scenario.isPresent()
                        ? Variant.of(project).withScenario(name).map(Variant::project)
                        : Checked.of(allAsFirst(project)))
                .then(equal -> BaseCase.run(equal, work));
        if (run.failed()) {
            return Verdict.untried(change, run);
        }
        Incremental found = run.orElseThrow().incremental();
        for (Incremental.Entry entry : found.entries()) {
            if (Verdict.differ(entry.cost(), found.of(0).cost(), 0)
                    || Verdict.differ(entry.effect(), found.of(0).effect(), 0)) {
                double cost = entry.cost() - found.of(0).cost();
                double effect = entry.effect() - found.of(0).effect();
                Verdict verdict = Verdict.failed(
                                "Run " + change + ", "
                                        + project.strategyTitle(entry.strategy()) + " still differs from "
                                        + project.strategyTitle(0) + ", by " + Numbers.brief(cost)
                                        + " in cost and " + Numbers.brief(effect)
                                        + " in effect. Look for a difference that is typed into a formula, or that the scenario leaves in.")
                        .with("extra_cost", cost)
                        .with("extra_effect", effect);
                return scenario.isEmpty()
                        ? verdict
                        : verdict.at(project.placeOf(Place.Part.SCENARIO, Named.indexOf(project.scenarios(), name)));
            }
        }
        return Verdict.passed("Run " + change + ", all have the same " + Titles.totals(project, " and ") + "."
                + (scenario.isPresent()
                        ? ""
                        : " To test your own formulas too, choose a scenario that should remove every difference."));
    }

    static Project allAsFirst(Project project) {
        Strategy first = project.strategies().get(0);
        Map<String, TreeNode> trees = new LinkedHashMap<>(project.tree());
        trees.replaceAll((strategy, root) -> project.tree().getOrDefault(first.name(), root));
        Project copied = project.withTree(trees)
                .withStrategies(project.strategies().stream()
                        .map(strategy -> strategy.withStartValues(first.startValues()))
                        .toList());
        ResolvedModel resolved = ResolvedModel.quiet(project);
        // A fit's condition names the columns of its table, one of which may be called strategy.
        return Formulas.rewrite(
                copied,
                (place, formula) -> place.part() == Place.Part.FIT
                        ? formula
                        : seenBy(first.name(), formula, argumentsAt(place, project), resolved));
    }

    private static Set<String> argumentsAt(Place place, Project project) {
        return place.part() == Place.Part.FUNCTION
                ? Set.copyOf(project.functions().get(place.index()).arguments())
                : Set.of();
    }

    /** Replaces what depends on the strategy, one part at a time, as each replacement moves the rest. */
    private static Formula seenBy(String strategy, Formula formula, Set<String> locals, ResolvedModel resolved) {
        for (Resolved part : resolved.resolve(formula, locals)
                .parts()
                .filter(own -> own.source().functions().isEmpty())
                .toList()) {
            Optional<String> replacement = Optional.empty();
            if (part.is(Variable.STRATEGY)) {
                replacement = Optional.of(Lexer.writtenText(strategy));
            } else if (part instanceof Resolved.Call call && call.calls("by_strategy")) {
                replacement = Optional.ofNullable(call.arguments().moreByName().get(strategy))
                        .or(() -> call.arguments().get("default"))
                        .map(branch -> "(" + branch.source().text() + ")");
            }
            if (replacement.isPresent()) {
                Span span = part.source().span();
                return seenBy(
                        strategy,
                        Formula.of(formula.text().substring(0, span.start())
                                + replacement.get()
                                + formula.text().substring(span.end())),
                        locals,
                        resolved);
            }
        }
        return formula;
    }
}

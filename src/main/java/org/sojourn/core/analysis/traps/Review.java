package org.sojourn.core.analysis.traps;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.engine.plan.Timing;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;

/** The mistakes that do not stop a base case: those in ranges, distributions and scenarios. */
public final class Review {
    private Review() {}

    /** Everything that is wrong with a project, found by reading it and running its base case. */
    public static List<Problem> check(Project project, Work work) {
        Problems problems = new Problems();
        problems.take(BaseCase.run(project, work));
        Set<Place> failed = problems.toList().stream()
                .filter(Problem::isError)
                .map(Problem::place)
                .collect(Collectors.toSet());
        of(project).stream()
                .filter(found -> !found.isError() || !failed.contains(found.place()))
                .forEach(problems::add);
        return problems.toList();
    }

    /** Found without running anything. An error here stops the analysis that it belongs to. */
    public static List<Problem> of(Project project) {
        Problems problems = new Problems();

        ResolvedModel resolved = ResolvedModel.quiet(project);
        Scope scope = Scope.atBaseValues(resolved).get(0);
        problems.addAll(ofRanges(project));
        problems.take(Sampler.of(project))
                .ifPresent(sampler -> problems.addAll(Timing.heldInPsa(resolved, sampler.names())));
        problems.addAll(Traps.in(project));
        Place.forEach(
                Place.Part.SCENARIO, project.scenarios(), (place, one) -> checkScenario(one, place, scope, problems));
        return problems.toList();
    }

    /** The part of {@link #of} that bears on a DSA. */
    public static List<Problem> ofRanges(Project project) {
        Problems problems = new Problems();
        Scope scope = Scope.atBaseValues(ResolvedModel.quiet(project)).get(0);
        Place.forEach(
                Place.Part.PARAMETER,
                TableInputs.allParameters(project),
                (place, one) -> checkRange(one, place, scope, problems));
        return problems.toList();
    }

    private static void checkRange(Parameter parameter, Place place, Scope scope, Problems problems) {
        if (parameter.low().isPresent() != parameter.high().isPresent()) {
            problems.warning(
                    place.at(parameter.low().isBlank() ? "low" : "high"),
                    "The range has only one end, so the DSA leaves " + parameter.name()
                            + " out. Give both low and high.");
        }
        Map<String, Term> base = Map.of(Variable.BASE, scope.parameter(parameter.name()));
        inspect(scope, parameter.low(), base, place.at("low"), problems);
        inspect(scope, parameter.high(), base, place.at("high"), problems);
    }

    private static void checkScenario(Scenario scenario, Place place, Scope scope, Problems problems) {
        problems.take(Variant.of(scope.resolved().project()).withValues(scenario.parameters(), place));
        scenario.parameters()
                .forEach((name, formula) -> inspect(scope, formula, Map.of(), place.at("parameters", name), problems));
        scenario.settings().given().forEach((setting, text) -> {
            if (setting.form() == Setting.Form.FORMULA) {
                inspect(scope, Formula.of(text), Map.of(), place.at("settings", setting.key()), problems);
            }
        });
    }

    private static void inspect(
            Scope scope, Formula formula, Map<String, Term> locals, Place place, Problems problems) {
        if (formula.isPresent()) {
            scope.inspect(formula, locals).findings().forEach(finding -> problems.add(finding.at(place)));
        }
    }
}

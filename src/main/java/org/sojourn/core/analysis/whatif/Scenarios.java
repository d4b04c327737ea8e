package org.sojourn.core.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;

/** The base case beside that of each scenario. A scenario that cannot run fails alone. */
public record Scenarios(Result base, List<Entry> entries) {
    /** What is kept of a run: its totals, as the traces of many scenarios would fill the memory. */
    public record Result(Project project, Point totals) {
        /** As {@link Point#leaders}. */
        public List<Integer> leaders() {
            return totals.leaders(project.settings().wtp());
        }

        static Result of(BaseCase run) {
            return new Result(run.project(), Point.of(run.details().overall(), 0));
        }
    }

    /** The result's own project has the scenario's settings, such as its willingness to pay. Its problems are placed at the scenario. */
    public record Entry(Scenario scenario, Checked<Result> result) {}

    public static Checked<Scenarios> run(Model model, Work work) {
        Project project = model.project();
        List<Checked<Result>> results = work.share(
                1 + project.scenarios().size(),
                (i, own) -> (i == 0 ? BaseCase.run(model, own) : run(project, i - 1, own)).map(Result::of));
        List<Problem> known = new ArrayList<>(results.get(0).problems());
        known.addAll(Model.compile(project).problems());
        return results.get(0)
                .map(base -> new Scenarios(
                        base,
                        Edits.each(
                                project.scenarios(), (i, scenario) -> entry(project, i, results.get(i + 1), known))));
    }

    /** What the scenarios add to the base case's problems. */
    public List<Problem> problems() {
        return entries.stream()
                .flatMap(entry -> entry.result().problems().stream())
                .toList();
    }

    private static Checked<BaseCase> run(Project project, int index, Work work) {
        Scenario scenario = project.scenarios().get(index);
        return Variant.of(project).withScenario(scenario.name()).then(variant -> BaseCase.run(variant.project(), work));
    }

    private static Entry entry(Project project, int index, Checked<Result> result, List<Problem> known) {
        Scenario scenario = project.scenarios().get(index);
        Place place = Place.of(Place.Part.SCENARIO, index, scenario);
        return new Entry(
                scenario,
                new Checked<>(
                        result.value(),
                        result.problems().stream()
                                .filter(problem -> problem.isError() || !known.contains(problem))
                                .map(problem -> placed(project, problem, scenario, place))
                                .toList()));
    }

    /** The model itself is sound, so the place to mend is the scenario: its own formula, where that is at fault. */
    private static Problem placed(Project project, Problem problem, Scenario scenario, Place place) {
        Place found = problem.place();
        if (found.part() == Place.Part.SCENARIO) {
            return problem;
        }
        if (found.part() == Place.Part.PARAMETER && scenario.parameters().containsKey(found.name())) {
            return new Problem(problem.severity(), place.at("parameters", found.name()), problem.message());
        }
        boolean ownSetting = found.part() == Place.Part.SETTINGS
                && scenario.settings().given().keySet().stream()
                        .anyMatch(setting -> setting.key().equals(found.field()));
        return ownSetting
                ? new Problem(problem.severity(), place.at("settings", found.field()), problem.message())
                : new Problem(problem.severity(), place, Titles.problem(project, problem));
    }
}

package org.sojourn.export.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.testing.Projects;

/** The projects whose workbooks are tested. */
final class Models {
    /** Labels that a spreadsheet might run, escape or refuse as a sheet's name. */
    static final List<String> HOSTILE = List.of("=1+1", "<b>&amp;'[a]:*?/\\", "\"); x", "état 1", "_x000A_", "@SUM(1)");

    private Models() {}

    /** Every worked case that runs and is no simulation, and this package's own projects. */
    static Map<String, Project> all() throws IOException {
        Map<String, Project> all = new TreeMap<>();
        for (String folder : List.of("cases", "workbooks")) {
            try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
                files.filter(file -> file.toString().endsWith(".sojourn")).forEach(file -> ProjectFiles.read(file)
                        .value()
                        .filter(project -> !project.type().isSimulated() && !project.remembers() && runs(project))
                        .ifPresent(project ->
                                all.put(String.valueOf(file.getFileName()).replace(".sojourn", ""), project)));
            }
        }
        return all;
    }

    static boolean runs(Project project) {
        return !BaseCase.run(project, Work.ONE_THREAD).failed();
    }

    /** With an outcome for each parameter that is a number, so that the totals show them all. */
    static Project countingParameters(Project project) {
        Scope scope =
                Scope.atBaseValues(new ResolvedModel(project, new Problems())).get(0);
        List<Outcome> outcomes = new ArrayList<>(project.outcomes());
        Map<String, Formula> values =
                new LinkedHashMap<>(project.states().get(0).values());
        for (Parameter parameter : project.parameters()) {
            if (scope.parameter(parameter.name()) instanceof Term.Amount) {
                outcomes.add(Outcome.of("sum of " + parameter.name(), Outcome.Role.OTHER));
                values.put("sum of " + parameter.name(), Formula.of(parameter.name()));
            }
        }
        return project.withOutcomes(outcomes).changeState(0, state -> state.withValues(values));
    }

    /** With a strategy for each hostile label, and such labels on everything else. */
    static Project hostile() {
        About about = new About(HOSTILE.get(0), HOSTILE.get(1), HOSTILE.get(2));
        Project project = Projects.cohort("'settings': {'horizon': 3}, 'parameters': [{'name': 'p', 'value': 0.1}],"
                + " 'states': [{'name': 'a', 'values': {'cost': 1, 'qaly': 1}}, {'name': 'b'}],"
                + " 'transitions': [{'from': 'a', 'to': 'b', 'probability': 'p * by_strategy(default = 1)'}]");
        return project.withTitle(HOSTILE.get(0))
                .withStrategies(HOSTILE.stream().map(Strategy::named).toList())
                .changeParameter(0, parameter -> parameter.withAbout(about))
                .changeState(0, state -> state.withAbout(about))
                .changeOutcome(0, outcome -> outcome.withAbout(about));
    }
}

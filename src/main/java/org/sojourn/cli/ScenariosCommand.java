package org.sojourn.cli;

import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.whatif.SideBySide;
import picocli.CommandLine;

/** {@code sojourn scenarios}. */
@CommandLine.Command(description = "Compare the scenarios with the base case.")
final class ScenariosCommand extends AnalysisCommand<Scenarios> {
    ScenariosCommand() {
        super(Scenarios::run, SideBySide::write);
    }

    @Override
    void afterwards(Project project, Scenarios scenarios, Problems problems) {
        problems.addAll(scenarios.problems());
        if (scenarios.entries().isEmpty()) {
            problems.warning(
                    Place.of(Place.Part.SCENARIO),
                    "The project has no scenarios, so this is the base case alone. Add some on the Scenarios page.");
        }
    }

    @Override
    void json(Scenarios scenarios, JsonObject root) {
        put(scenarios.base(), root.object("base"));
        JsonObject all = root.object("scenarios");
        for (Scenarios.Entry entry : scenarios.entries()) {
            put(entry.result().orElseThrow(), all.object(entry.scenario().name()));
        }
    }

    private static void put(Scenarios.Result run, JsonObject json) {
        json.put("wtp", run.project().settings().wtp()).putComparison(run.project(), run.totals());
    }
}

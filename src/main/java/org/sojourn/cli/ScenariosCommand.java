package org.sojourn.cli;

import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;

/** {@code sojourn scenarios}. */
@CommandLine.Command(description = "Compare the scenarios with the base case.")
final class ScenariosCommand extends ModelCommand<Scenarios> {

    @Override
    Checked<Scenarios> compute(Variant variant, Work work) {
        return analyse(variant.project(), work, Scenarios::run).then(scenarios -> {
            Problems problems = new Problems();
            problems.addAll(scenarios.problems());
            if (scenarios.entries().isEmpty()) {
                problems.warning(
                        Place.of(Place.Part.SCENARIO),
                        "The project has no scenarios, so this is the base case alone. Add some on the Scenarios page.");
            }
            return problems.around(scenarios);
        });
    }

    @Override
    void text(Scenarios scenarios, ResultWriter out) {
        SideBySide.write(scenarios, out);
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

package org.sojourn.cli;

import org.sojourn.cli.output.Comparison;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.presentation.whatif.SideBySide;
import picocli.CommandLine;

/** {@code sojourn scenarios}. */
@CommandLine.Command(description = "Compare the scenarios with the base case.", sortOptions = false)
final class ScenariosCommand extends ModelCommand {
    @Override
    Checked<Output> compute(Variant variant, Work work) {
        return Model.compile(variant.project())
                .then(model -> Scenarios.run(model, work))
                .then(scenarios -> {
                    Problems problems = new Problems();
                    problems.addAll(scenarios.problems());
                    if (scenarios.entries().isEmpty()) {
                        problems.warning(
                                Place.of(Place.Part.SCENARIO),
                                "The project has no scenarios, so this is the base case alone. Add some on the Scenarios page.");
                    }
                    return problems.around(Output.of(
                            root -> fill(scenarios, root),
                            out -> TextTable.print(SideBySide.of(scenarios).fullTable(), out)));
                });
    }

    private static void fill(Scenarios scenarios, JsonObject root) {
        fill(scenarios.base(), root.object("base"));
        JsonObject all = root.object("scenarios");
        scenarios
                .entries()
                .forEach(entry -> fill(
                        entry.result().orElseThrow(),
                        all.object(entry.scenario().name())));
    }

    private static void fill(Scenarios.Result base, JsonObject json) {
        Comparison.jsonInFull(
                base.project(),
                base.totals().incremental(),
                base.totals().noise(),
                json.put("wtp", base.project().settings().wtp()));
    }
}

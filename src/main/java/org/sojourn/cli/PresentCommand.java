package org.sojourn.cli;

import java.io.PrintWriter;
import org.sojourn.cli.output.Comparison;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.present.DashboardResult;
import org.sojourn.core.analysis.present.Dials;
import org.sojourn.core.analysis.psa.Acceptability;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.appraisal.PresentFigures;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn present} with options. With a file alone, the window opens instead. */
@CommandLine.Command(
        description = "Open the page for a decision maker. With any option, print its answer instead.",
        sortOptions = false)
final class PresentCommand extends DrawingCommand {
    @Option(names = "--text", description = "Print the answer as text, with no other change.")
    boolean text;

    @Override
    Checked<Output> computeWith(Variant variant, Work work) {
        return Dials.of(variant.project()).then(dials -> DashboardResult.run(variant, work)
                .map(showing -> new Shown(dials, showing, PresentFigures.of(showing))));
    }

    private record Shown(Dials dials, DashboardResult showing, PresentFigures figures) implements Output {
        @Override
        public void json(JsonObject root) {
            Project project = showing.project();
            Incremental base = showing.base().incremental();
            root.put("answer", figures.verdict())
                    .put(
                            "inputs",
                            dials.all().stream()
                                    .map(dial -> new JsonObject()
                                            .put("kind", dial.input().kind().key())
                                            .put(
                                                    "parameter",
                                                    dial.input().parameter().isEmpty()
                                                            ? null
                                                            : dial.input().parameter())
                                            .put("label", dial.label())
                                            .put("value", dial.start())
                                            .put("min", dial.min())
                                            .put("max", dial.max())
                                            .put("step", dial.step()))
                                    .toList());
            Comparison.jsonInFull(project, base, showing.base().noise(), root);
            showing.psa().ifPresent(psa -> {
                Acceptability at = psa.at(project.settings().wtp());
                root.put("draws", psa.draws().count()).put("dropped", psa.dropped());
                for (int i = 0; i < project.strategies().size(); i++) {
                    root.object("strategies")
                            .object(project.strategies().get(i).name())
                            .put("probability", at.probability(i));
                }
            });
        }

        @Override
        public void text(PrintWriter out) {
            TextTable inputs = new TextTable(1, "Input", "Value", "Lowest", "Highest");
            dials.all()
                    .forEach(dial -> inputs.row(
                            dial.label(),
                            Display.number(dial.start()),
                            Display.number(dial.min()),
                            Display.number(dial.max())));
            inputs.print("What can be changed", out);
            TextTable.print(figures.table(), out);
            out.println(figures.verdict());
        }
    }
}

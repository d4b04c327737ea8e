package org.sojourn.cli;

import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.present.DashboardResult;
import org.sojourn.core.analysis.present.Dials;
import org.sojourn.core.analysis.psa.Acceptability;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.appraisal.PresentFigures;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn present} with options. With a file alone, the window opens instead. */
@CommandLine.Command(description = "Open the page for a decision maker. With any option, print its answer instead.")
final class PresentCommand extends DrawingCommand<PresentCommand.Shown> {
    @Option(names = "--text", description = "Print the answer as text, with no other change.")
    boolean text;

    @Override
    Checked<Shown> computeWith(Variant variant, Work work) {
        return Dials.of(variant.project()).then(dials -> DashboardResult.run(variant, work)
                .map(showing -> new Shown(dials, showing, PresentFigures.of(showing))));
    }

    record Shown(Dials dials, DashboardResult showing, PresentFigures figures) {}

    @Override
    void text(Shown shown, ResultWriter out) {
        out.lead(shown.figures().verdict());
        out.table(shown.figures().table());
        out.table(PresentFigures.inputs(shown.dials()));
    }

    @Override
    void json(Shown shown, JsonObject root) {
        Project project = shown.showing().project();
        root.put("answer", shown.figures().verdict())
                .putList("inputs", shown.dials().all(), (json, dial) -> {
                    String parameter = dial.input().parameter();
                    json.put("kind", dial.input().kind().key())
                            .put("parameter", parameter.isEmpty() ? null : parameter)
                            .put("label", dial.label())
                            .put("value", dial.start())
                            .put("min", dial.min())
                            .put("max", dial.max())
                            .put("step", dial.step());
                });
        root.putComparison(project, Comparison.of(shown.showing().base()).point());
        shown.showing().psa().ifPresent(psa -> {
            Acceptability at = psa.at(project.settings().wtp());
            root.putDraws(psa);
            for (int i = 0; i < project.strategies().size(); i++) {
                root.strategy(project, i).put("probability", at.probability(i));
            }
        });
    }
}

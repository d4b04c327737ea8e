package org.sojourn.cli;

import java.util.stream.Stream;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.appraisal.CheckTable;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;

/** {@code sojourn checks}. */
@CommandLine.Command(description = "Test a model that runs, as a reviewer would.")
final class ChecksCommand extends DrawingCommand<Audit> {

    @Override
    Checked<Audit> computeWith(Variant variant, Work work) {
        return Model.compile(variant.project())
                .then(model -> Audit.run(model, Display.of(variant.project())::money, work));
    }

    @Override
    void text(Audit audit, ResultWriter out) {
        CheckTable.write(audit, out);
    }

    @Override
    void json(Audit audit, JsonObject root) {
        Stream.of(Verdict.Status.values()).forEach(status -> root.put(status.key(), audit.count(status)));
        audit.verdicts().forEach((check, verdict) -> {
            JsonObject json = root.object("checks")
                    .object(check.key())
                    .put("title", check.title())
                    .put("status", verdict.status().key())
                    .put("detail", verdict.detail())
                    .put("where", verdict.place().map(Place::toString).orElse(null));
            verdict.figures().forEach(json.object("figures")::put);
        });
    }
}

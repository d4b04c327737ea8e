package org.sojourn.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Stream;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.Display;
import picocli.CommandLine;

/** {@code sojourn checks}. */
@CommandLine.Command(description = "Test a model that runs, as a reviewer would.", sortOptions = false)
final class ChecksCommand extends DrawingCommand {
    @Override
    Checked<Output> computeWith(Variant variant, Work work) {
        Display display = Display.of(variant.project());
        return Model.compile(variant.project())
                .then(model -> Audit.run(model, display::money, work))
                .map(Verdicts::new);
    }

    private record Verdicts(Audit audit) implements Output {
        @Override
        public void json(JsonObject root) {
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

        @Override
        public void text(PrintWriter out) {
            audit.verdicts().forEach((check, verdict) -> {
                out.println(
                        String.format(Locale.ROOT, "%-16s%s", verdict.status().title(), check.title()));
                out.println(" ".repeat(16) + verdict.detail().replaceAll("\\p{Cntrl}", " "));
            });
            out.println();
            out.println(audit.summary() + ".");
        }
    }
}

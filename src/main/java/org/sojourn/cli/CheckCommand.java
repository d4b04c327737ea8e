package org.sojourn.cli;

import java.io.PrintWriter;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Review;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Checked;
import org.sojourn.core.model.Problems;
import picocli.CommandLine;

/** {@code sojourn check}. */
@CommandLine.Command(description = "List all that is wrong with a project.", sortOptions = false)
final class CheckCommand extends ModelCommand {
    @Override
    Checked<Output> compute(Variant variant, Work work) {
        Problems problems = new Problems();
        problems.addAll(Review.check(variant.project(), work));
        problems.addAll(variant.psaWarnings());
        return problems.around(new Passed());
    }

    private record Passed() implements Output {
        @Override
        public void json(JsonObject root) {}

        @Override
        public void text(PrintWriter out) {
            out.println("No errors.");
        }
    }
}

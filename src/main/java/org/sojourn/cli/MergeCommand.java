package org.sojourn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.io.results.ResultsFiles;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code sojourn merge}. */
@CommandLine.Command(description = "Join the parts of a PSA, and report on the whole as psa does.")
final class MergeCommand extends Command<PsaOutput> {
    @Parameters(paramLabel = "PART", arity = "1..*", description = "The files that psa --out wrote, in any order.")
    List<Path> parts = new ArrayList<>();

    @CommandLine.Mixin
    PsaOptions options = new PsaOptions();

    @Override
    Optional<PsaOutput> execute(Problems problems) {
        options.checkUsage(this, parts);
        Optional<PsaOutput> whole = problems.take(ResultsFiles.merge(parts)
                .then(PsaPart::finish)
                .then(psa -> options.summarise(psa, Work.onAllCores(Progress.NONE))));
        whole.ifPresent(output -> options.write(output.psa(), problems));
        return whole;
    }

    @Override
    void json(PsaOutput result, JsonObject root) {
        result.json(root);
    }

    @Override
    void text(PsaOutput result, ResultWriter out) {
        result.text(out);
    }
}

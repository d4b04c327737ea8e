package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;
import org.sojourn.export.formats.Format;
import org.sojourn.export.formats.Formats;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn export}. */
@CommandLine.Command(description = "Write the model or its results for other software.")
final class ExportCommand extends ModelCommand<List<Path>> {
    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            completionCandidates = Keys.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    String to = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description =
                    "The file to write. For several CSV files, their folder; or NAME.csv, for NAME-costs.csv and so on.")
    Path out = Path.of("");

    @Option(names = "--draws", paramLabel = "N", description = "How many PSA draws; the project's number by default.")
    @Nullable
    Integer draws;

    static final class Keys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Formats.all().stream().map(Format::key).iterator();
        }
    }

    @Override
    void checkUsage() {
        requireFromOne("--draws", draws);
        Format format = Formats.withKey(to)
                .orElseThrow(
                        () -> wrongUsage("--to takes one of " + String.join(", ", new Keys()) + ", not " + to + "."));
        checkOutput("--out", out, format.extension(), List.of(file));
    }

    @Override
    Checked<List<Path>> compute(Variant variant, Work work) {

        return Formats.withKey(to)
                .orElseThrow()
                .exporter()
                .prepare(new ExportSource(variant, work))
                .then(export -> save(export, work));
    }

    private Checked<List<Path>> save(Export export, Work work) {
        try {
            return Checked.of(export.saveAs(out, work.progress()));
        } catch (IOException fault) {
            return Checked.error(Place.inFile(out.toString(), ""), String.valueOf(fault.getMessage()));
        }
    }

    @Override
    Project withOptions(Project project) {
        return withDraws(super.withOptions(project), draws);
    }

    @Override
    void json(List<Path> files, JsonObject root) {
        root.put("files", files.stream().map(Path::toString).toList());
    }

    @Override
    void text(List<Path> files, ResultWriter writer) {
        files.forEach(name -> writer.text("Wrote " + name));
    }
}

package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.tables.ParameterWorkbook;
import org.sojourn.io.heemod.HeemodImport;
import org.sojourn.io.parameters.ParameterChanges;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sojourn import}. */
@CommandLine.Command(description = "Make a project of a heemod tabular model, or update one from a parameter table.")
final class ImportCommand extends Command<ImportCommand.Imported> {
    @Parameters(paramLabel = "FILE", description = "heemod's reference file or, with --into, the parameter table.")
    Path file = Path.of("");

    @Option(names = "--into", paramLabel = "PROJECT", description = "The project whose parameters the table updates.")
    @Nullable
    Path into;

    @Option(
            names = "--out",
            paramLabel = "PROJECT",
            description = "The project to write. With --into, leave it out to see the changes only.")
    @Nullable
    Path out;

    /** It has no changes of a table where a heemod model was read. */
    record Imported(Optional<ParameterChanges> table) {}

    @Override
    Optional<Imported> execute(Problems problems) {
        checkOutput("--out", out, ProjectFiles.EXTENSION.substring(1), List.of(file));
        if (into == null) {
            return importModel(problems);
        }
        return problems.take(ProjectFiles.read(into).then(project -> ParameterChanges.read(file, project)
                .then(changes -> save(changes.applyTo(project)).map(saved -> new Imported(Optional.of(changes))))));
    }

    private Optional<Imported> importModel(Problems problems) {
        if (out == null) {
            throw wrongUsage(
                    "Name the project to make of a heemod model with --out PROJECT, or the project that a parameter table updates with --into PROJECT.");
        }

        return problems.take(HeemodImport.read(file).then(this::save)).map(project -> new Imported(Optional.empty()));
    }

    private Checked<Project> save(Project project) {
        try {
            if (out != null) {
                ProjectFiles.save(project, out);
            }
            return Checked.of(project);
        } catch (IOException fault) {
            return Checked.error(Place.inFile(String.valueOf(out), ""), String.valueOf(fault.getMessage()));
        }
    }

    @Override
    void json(Imported result, JsonObject root) {
        if (result.table().isEmpty()) {
            root.put("files", List.of(String.valueOf(out)));
            return;
        }
        root.putList(
                "changes", result.table().get().changes(), (json, change) -> json.put("parameter", change.parameter())
                        .put("field", change.field().header().toLowerCase(Locale.ROOT))
                        .put("before", change.before())
                        .put("after", change.after()));
    }

    @Override
    void text(Imported result, ResultWriter writer) {
        result.table()
                .filter(changes -> !changes.changes().isEmpty())
                .map(ParameterWorkbook::preview)
                .ifPresent(writer::table);
        writer.text(
                result.table().map(changes -> changes.summary() + ".").orElse(""),
                out == null ? "Nothing was written; add --out for that." : "Wrote " + out);
    }
}

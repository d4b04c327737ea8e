package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.tables.ParameterWorkbook;
import org.sojourn.io.heemod.HeemodImport;
import org.sojourn.io.parameters.ParameterChanges;
import org.sojourn.io.project.ProjectFiles;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sojourn import}. */
@CommandLine.Command(
        description = "Make a project of a heemod tabular model, or update one from a parameter table.",
        sortOptions = false)
final class ImportCommand extends Command {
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

    @Override
    Optional<Output> execute(Problems problems) {
        checkOutput("--out", out, ProjectFiles.EXTENSION.substring(1), List.of(file));
        if (into == null) {
            return importModel(problems);
        }
        return problems.take(ProjectFiles.read(into).then(project -> ParameterChanges.read(file, project)
                .then(changes -> save(changes.applyTo(project)).map(saved -> report(changes)))));
    }

    private Optional<Output> importModel(Problems problems) {
        if (out == null) {
            throw wrongUsage(
                    "Name the project to make of a heemod model with --out PROJECT, or the project that a parameter table updates with --into PROJECT.");
        }

        return problems.take(HeemodImport.read(file).then(this::save))
                .map(project -> Output.of(
                        json -> json.put("files", List.of(String.valueOf(out))), text -> text.println("Wrote " + out)));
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

    private Output report(ParameterChanges changes) {
        List<JsonObject> each = changes.changes().stream()
                .map(change -> new JsonObject()
                        .put("parameter", change.parameter())
                        .put("field", change.field().header().toLowerCase(Locale.ROOT))
                        .put("before", change.before())
                        .put("after", change.after()))
                .toList();
        return Output.of(json -> json.put("changes", each), text -> {
            if (!each.isEmpty()) {
                TextTable.print(ParameterWorkbook.preview(changes), text);
            }
            text.println(changes.summary()
                    + (out == null ? ". Nothing was written; add --out for that." : ". Wrote " + out));
        });
    }
}

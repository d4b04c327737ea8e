package org.sojourn.ui.controls.exporting;

import java.util.function.Predicate;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.parameters.ParameterChanges;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Workspace;

/** Reads a filled-in parameter table, and makes its changes as one edit. */
final class ParameterTable {
    private ParameterTable() {}

    /** {@code accepts} sees the changes and their warnings. */
    static void read(Workspace workspace, Predicate<Checked<ParameterChanges>> accepts) {
        Project project = workspace.project();
        Dialogs dialogs = workspace.dialogs();
        dialogs.chooseFileToOpen(
                        "Import a parameter table", Dialogs.FileKind.of("Workbook or CSV", "xlsx", "xls", "csv"))
                .ifPresent(file -> workspace.tasks().run(() -> ParameterChanges.read(file, project), read -> {
                    if (read.failed()) {
                        dialogs.showError("Nothing was imported", ProblemText.of(read.problems()));
                    } else if (read.orElseThrow().changes().isEmpty()) {
                        dialogs.showInformation(
                                "Nothing to change",
                                (file.getFileName() + " agrees with the project.\n\n" + ProblemText.of(read.problems()))
                                        .strip());
                    } else if (accepts.test(read)) {
                        workspace.edit("Import parameters", read.orElseThrow()::applyTo);
                        workspace.announce("Made " + read.orElseThrow().summary());
                    }
                }));
    }
}

package org.sojourn.ui.shell;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.heemod.HeemodImport;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Tasks;

/** Takes a heemod model into a window of its own, and says what was left behind. */
final class ModelImport {
    static final String TITLE = "Import a heemod model…";

    private static final Dialogs.FileKind REFERENCE =
            Dialogs.FileKind.of("heemod reference file", "csv", "xlsx", "xls");

    private ModelImport() {}

    static void choose(Windows windows) {
        windows.dialogs()
                .chooseFileToOpen("Choose the file that lists the model's files, usually REFERENCE.csv", REFERENCE)
                .ifPresent(file -> windows.whileBusy(
                        "Importing " + file.getFileName(),
                        windows.environment().tasks(),
                        () -> HeemodImport.read(file),
                        read -> show(windows, file, read),
                        Tasks::reportUnexpected));
    }

    private static void show(Windows windows, Path file, Checked<Project> read) {
        String listed = read.problems().stream()
                .map(problem -> problem.place().toString().replaceFirst("^file ", "") + ": " + problem.message())
                .collect(Collectors.joining("\n\n"));
        if (read.failed()) {
            windows.dialogs().showError(file.getFileName() + " could not be imported", listed);
            return;
        }
        MainWindow window = windows.open(new Opened(read.orElseThrow(), null, true));
        int count = read.problems().size();
        if (count > 0) {
            window.dialogs()
                    .showInformation(
                            "The model has arrived, with " + (count == 1 ? "one thing" : count + " things")
                                    + " to check",
                            listed);
        }
    }
}

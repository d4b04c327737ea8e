package org.sojourn.ui.pages.probabilistic;

import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.results.ResultsFiles;
import org.sojourn.ui.controls.chart.Saving;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.SharedPsa;
import org.sojourn.ui.workspace.Workspace;

/** Opens and saves the window's PSA as a results file, the form in which a cluster or a job array leaves one. */
public final class KeptResults {
    private static final Dialogs.FileKind KIND =
            Dialogs.FileKind.of("Sojourn PSA results", ResultsFiles.EXTENSION.substring(1));

    private KeptResults() {}

    /** The project takes on the run's draws, seed and patients, as an edit that can be undone, so that it describes what is shown. */
    public static void open(Workspace workspace) {
        workspace.dialogs().chooseFileToOpen("Open PSA results", KIND).ifPresent(file -> {
            Project project = workspace.project();
            workspace.tasks().run(() -> ResultsFiles.open(file, project), opened -> {
                if (opened.failed()) {
                    String why = opened.problems().stream()
                            .filter(Problem::isError)
                            .map(Problem::message)
                            .collect(Collectors.joining("\n"));
                    workspace.dialogs().showError(file.getFileName() + " was not opened", why);
                    return;
                }
                SharedPsa.of(workspace).adopt(opened.orElseThrow().all());
                workspace.navigator().goTo("Probabilistic");
            });
        });
    }

    public static void save(Workspace workspace) {
        Optional<Psa> psa = SharedPsa.of(workspace).analysis().current();
        if (psa.isEmpty()) {
            String advice = "Run the analysis on the Probabilistic page first.";
            workspace.dialogs().showInformation("There are no current PSA results to save", advice);
            return;
        }
        String title = workspace.project().title().isBlank()
                ? "results"
                : workspace.project().title();
        new Saving(workspace)
                .save(title, KIND, file -> ResultsFiles.save(psa.get().all(), file));
    }
}

package org.sojourn.ui.controls.exporting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;
import org.sojourn.export.FileNames;
import org.sojourn.export.formats.Format;
import org.sojourn.io.OutputFile;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.ProgressReport;
import org.sojourn.ui.workspace.SharedPsa;
import org.sojourn.ui.workspace.Tasks;
import org.sojourn.ui.workspace.Workspace;

/** One export from the window: asks where, works in the background on the project as it was, and says how it ended. */
public final class ExportViewModel {
    private static final long REPORT_NANOS = 100_000_000L;

    private final Workspace workspace;
    private final Format format;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<ProgressReport> report = new ReadOnlyObjectWrapper<>(ProgressReport.UNKNOWN);
    private final ReadOnlyStringWrapper step = new ReadOnlyStringWrapper("");
    private final Progress progress = new Reporter();
    private volatile boolean cancelled;

    public ExportViewModel(Workspace workspace, Format format) {
        this.workspace = workspace;
        this.format = format;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<ProgressReport> report() {
        return report.getReadOnlyProperty();
    }

    /** What is being done now. The report of progress is of this alone. */
    public ReadOnlyStringProperty step() {
        return step.getReadOnlyProperty();
    }

    public void start() {
        Project project = workspace.project();
        String name = FileNames.stem(project.title(), "model") + format.suffix() + "." + format.extension();
        workspace
                .dialogs()
                .chooseFileToSave(format.title(), name, Dialogs.FileKind.of(format.title(), format.extension()))
                .ifPresent(file -> inBackground(
                        () -> {
                            OutputFile.check(file, format.extension());
                            return file;
                        },
                        checked -> prepare(project, checked)));
    }

    /** Answers at once. The work stops at its next step, and removes what it has written. */
    public void cancel() {
        if (!cancelled) {
            cancelled = true;
            running.set(false);
            workspace.announce("The export was cancelled");
        }
    }

    private void prepare(Project project, Path file) {
        ExportSource material = new ExportSource(Variant.of(project), Work.onAllCores(progress));
        SharedPsa.of(workspace).analysis().current().ifPresent(material::reusing);
        step.set("Working out the results…");
        inBackground(() -> format.exporter().prepare(material), prepared -> {
            if (cancelled) {
                return;
            }
            if (prepared.failed()) {
                List<Problem> errors =
                        prepared.problems().stream().filter(Problem::isError).toList();
                workspace.dialogs().showError("Nothing was exported", ProblemText.of(errors));
            } else {
                Export export = prepared.orElseThrow();
                inBackground(() -> othersInTheWay(export, file), others -> {
                    if (others.isEmpty() || workspace.dialogs().confirm("Replace these files?", others, "Replace")) {
                        step.set("Writing " + file.getFileName() + "…");
                        inBackground(() -> export.saveAs(file, progress), files -> finish(files, prepared.problems()));
                    }
                });
            }
        });
    }

    /** The chooser has asked about the chosen file only. */
    private static String othersInTheWay(Export export, Path chosen) {
        return export.files(chosen).stream()
                .filter(file -> !file.equals(chosen) && Files.exists(file))
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining("\n"));
    }

    private void finish(List<Path> files, List<Problem> warnings) {
        String done = "Exported " + files.get(0).getFileName()
                + (files.size() > 1 ? " and " + (files.size() - 1) + " more beside it" : "");
        workspace.announce(done);
        List<Problem> news = warnings.stream()
                .filter(warning -> !workspace.problems().get().contains(warning))
                .toList();
        if (!news.isEmpty()) {
            workspace.dialogs().showInformation(done, ProblemText.of(news));
        }
    }

    private <T> void inBackground(Callable<T> work, Consumer<T> then) {
        if (cancelled) {
            return;
        }
        report.set(ProgressReport.UNKNOWN);
        running.set(true);
        workspace
                .tasks()
                .run(
                        work,
                        result -> {
                            running.set(false);
                            then.accept(result);
                        },
                        this::fail);
    }

    private void fail(Throwable failure) {
        running.set(false);
        if (cancelled) {
            return;
        }
        if (failure instanceof IOException) {
            workspace.dialogs().showError("Nothing was exported", String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            workspace
                    .dialogs()
                    .showError("Nothing was exported", "There is not enough memory. Use fewer draws or cycles.");
        } else {
            Tasks.reportUnexpected(failure);
        }
    }

    /** An export runs several analyses in turn, so no time left can be told. */
    private final class Reporter implements Progress {
        private volatile long lastReport;

        @Override
        public void report(long done, long total) {
            long now = workspace.tasks().nanoTime();
            if (total > 0 && now - lastReport >= REPORT_NANOS) {
                lastReport = now;
                workspace.tasks().onUiThread(() -> report.set(new ProgressReport((double) done / total, 0)));
            }
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }
}

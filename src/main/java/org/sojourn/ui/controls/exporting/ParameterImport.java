package org.sojourn.ui.controls.exporting;

import java.util.function.Predicate;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.tables.ParameterWorkbook;
import org.sojourn.io.parameters.ParameterChanges;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Workspace;

/** Reads a filled-in parameter table, shows what it would change, and makes the changes as one edit. */
public final class ParameterImport {
    private ParameterImport() {}

    public static void start(Workspace workspace) {
        start(workspace, read -> preview(workspace, read));
    }

    /** {@code accepts} sees the changes and their warnings. */
    static void start(Workspace workspace, Predicate<Checked<ParameterChanges>> accepts) {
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
                        workspace.document().edit("Import parameters", read.orElseThrow()::applyTo);
                        workspace
                                .navigator()
                                .announce("Made " + read.orElseThrow().summary());
                    }
                }));
    }

    private static boolean preview(Workspace workspace, Checked<ParameterChanges> read) {
        ResultTableView table =
                new ResultTableView(workspace).fitRows(read.problems().isEmpty() ? 10 : 7);
        table.show(ParameterWorkbook.preview(read.orElseThrow()));
        VBox content = new VBox(10, table);
        if (!read.problems().isEmpty()) {
            TextArea warnings = new TextArea(ProblemText.of(read.problems()));
            warnings.setAccessibleText("Warnings");
            warnings.setEditable(false);
            warnings.setWrapText(true);
            warnings.setMinHeight(110);
            warnings.setPrefRowCount(4);
            content.getChildren().add(Ui.field("Look at these first", warnings));
        }
        ButtonType apply = new ButtonType("Make the changes", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Exporting.dialog("Import a parameter table");
        dialog.setHeaderText(read.orElseThrow().summary());
        dialog.getDialogPane().setStyle("-fx-max-width: 860px; -fx-pref-width: 860px");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(apply);
        return dialog.showAndWait().filter(apply::equals).isPresent();
    }
}

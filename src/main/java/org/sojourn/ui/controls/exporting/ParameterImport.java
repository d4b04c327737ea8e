package org.sojourn.ui.controls.exporting;

import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.export.tables.ParameterWorkbook;
import org.sojourn.io.parameters.ParameterChanges;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Shows what a filled-in parameter table would change, and asks whether to go on. */
public final class ParameterImport {
    private ParameterImport() {}

    public static void start(Workspace workspace) {
        ParameterTable.read(workspace, read -> preview(workspace, read));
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

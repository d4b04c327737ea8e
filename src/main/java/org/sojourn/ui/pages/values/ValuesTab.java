package org.sojourn.ui.pages.values;

import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** A tab of the page: a line of explanation over a sheet, with its own tools and inspector. */
abstract class ValuesTab extends BorderPane {
    final Workspace workspace;
    final String title;
    final SheetModel model;
    final Sheet sheet;
    final Inspector inspector = new Inspector();
    final HBox tools = Ui.styled(new HBox(), "page-tools");
    final Label explanation = Ui.hint("");

    ValuesTab(Workspace workspace, String title, SheetModel model) {
        this.title = title;
        this.model = model;
        this.workspace = workspace;
        this.sheet = new Sheet(workspace, title, model);
        explanation.setPadding(new Insets(10, 14, 10, 14));
        sheet.setStyle("-fx-border-color: -color-rule; -fx-border-width: 1px 0 0 0;");
        setTop(explanation);
        setCenter(sheet);
    }

    /** Brings the inspector and the tools up to date with the selection and the project. */
    abstract void refresh();

    final void follow() {
        sheet.selection().addListener((property, before, now) -> refresh());
        Following.whileShown(this, workspace, this::refresh);
    }
}

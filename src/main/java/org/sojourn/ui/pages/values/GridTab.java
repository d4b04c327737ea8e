package org.sojourn.ui.pages.values;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** A grid of values, with the selected formula in full in the inspector. */
final class GridTab extends ValuesTab {
    private final ValueRows rows;
    private final FormulaField field;
    private final Node section;
    private final Label nothing = Ui.hint("");

    GridTab(Workspace workspace, String name, ValueRows rows) {
        super(workspace, name, rows);
        this.rows = rows;
        field = new FormulaField(workspace, "Amount").prompt("0");
        section = Ui.field("Amount", field);
        inspector.show("", Inspector.section("", section, nothing));
        sheet.select(rows.placeAt(0, 1).isPresent() ? 0 : 1, 1);
        follow();
    }

    @Override
    void refresh() {
        Optional<Place> place = rows.placeAt(
                sheet.selection().get().row(), sheet.selection().get().column());
        explanation.setText(rows.explanation());
        inspector.setTitle(
                place.map(at -> PlaceText.of(workspace.project(), at)).orElse("No value selected"));
        place.ifPresent(field::edit);
        Ui.setShown(section, place.isPresent());
        nothing.setText(
                workspace.project().outcomes().isEmpty()
                        ? "There is a column for each outcome. Add one on the Outcomes tab."
                        : rows.rowCount() == 0
                                ? "There are no rows until the model has its states or its tree."
                                : "Select a cell to see its formula in full.");
        Ui.setShown(nothing, place.isEmpty());
    }
}

package org.sojourn.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Place;
import org.sojourn.core.model.Problem;
import org.sojourn.ui.formula.Reading;
import org.sojourn.ui.formula.Typed;
import org.sojourn.ui.kit.Ui;

/** One cell on screen, used again for whichever cell scrolls into its spot. */
final class CellView extends Region {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final double PADDING = 8;

    private final Label main = Ui.label("", "sheet-text");
    private final Label aside = Ui.label("", "sheet-aside");
    private String explanation = "";

    CellView() {
        getChildren().addAll(main, aside);
        setManaged(false);
    }

    void showHeader(SheetColumn column, boolean selected) {
        show(column.title(), "", column.rightAligned(), List.of("sheet-cell", "sheet-header"), "");
        mark(selected, false);
    }

    void show(Cell cell, Reading reading, Optional<Problem> problem) {
        boolean isFormula = cell.kind() == Cell.Kind.FORMULA;
        boolean plain = isFormula && Typed.isPlainNumber(Formula.of(cell.text()));
        Optional<Problem> shown =
                problem.or(() -> reading.worst().map(finding -> finding.at(Place.of(Place.Part.PROJECT))));
        List<String> styles = new ArrayList<>(List.of("sheet-cell"));
        styles.add(
                cell.kind() == Cell.Kind.HEADING
                        ? "sheet-heading"
                        : cell.isEditable() ? "sheet-editable" : "sheet-fixed");
        styles.add(isFormula && !plain ? "sheet-formula" : "sheet-plain");
        if (!cell.style().isEmpty()) {
            styles.addAll(List.of(cell.style().split(" ", -1)));
        }
        shown.ifPresent(one -> styles.add(one.severity().key()));
        String beside = cell.kind() == Cell.Kind.CHOICE && cell.aside().isEmpty()
                ? "▾"
                : cell.aside().isEmpty() ? reading.brief() : cell.aside();
        show(
                plain ? grouped(cell.text()) : cell.text(),
                beside,
                plain || cell.kind() == Cell.Kind.NUMBER,
                styles,
                shown.map(Problem::message).orElse(reading.sentence()));
    }

    void mark(boolean selected, boolean current) {
        pseudoClassStateChanged(SELECTED, selected);
        pseudoClassStateChanged(CURRENT, current);
    }

    /** For a tooltip: the text if it is cut short, and its value or problem. */
    String details() {
        return ((main.prefWidth(-1) > main.getWidth() + 1 ? main.getText() : "") + "\n" + explanation).strip();
    }

    private void show(String text, String beside, boolean right, List<String> styles, String explanation) {
        this.explanation = explanation;
        main.setText(text.replace('\n', ' '));
        main.setAlignment(right ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        aside.setText(beside);
        aside.setAlignment(styles.contains("prompt") ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
        if (!getStyleClass().equals(styles)) {
            getStyleClass().setAll(styles);
        }
    }

    /** Every digit that was typed, with separators. */
    private static String grouped(String number) {
        return number.strip().replaceAll("(?<=^-?\\d{1,20})(?=(\\d{3})+(\\.\\d*)?$)", ",");
    }

    @Override
    protected void layoutChildren() {
        double room = getWidth() - 2 * PADDING;
        double wanted = aside.getText().isEmpty() ? 0 : Math.ceil(aside.prefWidth(-1)) + 6;
        double side = main.getText().isEmpty()
                ? room
                : Math.min(wanted, Math.max(room * 0.45, room - Math.ceil(main.prefWidth(-1))));
        main.resizeRelocate(PADDING, 0, room - side, getHeight() - 1);
        aside.resizeRelocate(PADDING + room - side, 0, side, getHeight() - 1);
    }
}

package org.sojourn.ui.controls.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.formula.Reading;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.SheetFonts.Face;

/** One cell on screen, used again for whichever cell scrolls into its spot. */
final class CellView extends Region {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final SheetFonts faces;
    private final Label main = Ui.label("", "sheet-text");
    private final Label aside = Ui.label("", "sheet-aside", Face.ASIDE.styleClass());
    private CellText.Lines lines = new CellText.Lines(List.of(), List.of(), 0, 0);
    private boolean toTheRight;
    private String details = "";
    private List<Object> shownFrom = List.of();

    CellView(SheetFonts faces) {
        this.faces = faces;
        getChildren().addAll(main, aside);
        setManaged(false);
    }

    void showHeader(SheetColumn column, double width) {
        if (differs(List.of(column, width, faces.of(Face.HEADER)))) {
            show(CellText.of(column), width, List.of("sheet-cell", "sheet-header"), false);
        }
    }

    void show(Cell cell, Reading reading, Optional<Problem> problem, double width, List<Strategy> strategies) {
        List<Object> written = List.of(cell.kind(), cell.text(), cell.aside(), cell.style());
        if (!differs(List.of(written, reading, problem, width, strategies, faces.of(Face.PLAIN)))) {
            return;
        }
        Optional<Problem> shown = problem.or(reading::problem);
        List<String> styles = new ArrayList<>(List.of("sheet-cell"));
        if (cell.kind() == Cell.Kind.HEADING) {
            styles.add("sheet-heading");
        }
        if (!cell.style().isEmpty() && !cell.style().equals("code")) {
            styles.add(cell.style());
        }
        shown.ifPresent(one -> styles.add(one.severity().key()));
        show(CellText.of(cell, reading.brief(), strategies), width, styles, !cell.takesNumbers());
        boolean whole = letters(String.join("", lines.main())).equals(letters(cell.text()));
        details =
                ((whole ? "" : cell.text()) + "\n" + shown.map(Problem::message).orElse(reading.sentence())).strip();
    }

    void mark(boolean selected, boolean current) {
        pseudoClassStateChanged(SELECTED, selected);
        pseudoClassStateChanged(CURRENT, current);
    }

    /** For a tooltip: the text if it is rounded or in brief, and its value or problem. */
    String details() {
        return details;
    }

    private boolean differs(List<Object> from) {
        boolean differs = !from.equals(shownFrom);
        shownFrom = from;
        return differs;
    }

    private void show(CellText text, double width, List<String> styles, boolean takesWords) {
        lines = text.lines(faces::of, width);
        toTheRight = text.toTheRight();
        main.setText(String.join("\n", lines.main()));
        main.setTextAlignment(toTheRight ? TextAlignment.RIGHT : TextAlignment.LEFT);
        aside.setText(String.join("\n", lines.aside()));
        aside.setTextAlignment(
                takesWords && lines.main().isEmpty() && !text.isArrow() ? TextAlignment.LEFT : TextAlignment.RIGHT);
        List<String> face = List.of("label", "sheet-text", text.face().styleClass());
        if (!getStyleClass().equals(styles) || !main.getStyleClass().equals(face)) {
            getStyleClass().setAll(styles);
            main.getStyleClass().setAll(face);
            // This is during layout, so the frame would otherwise be drawn in the old style.
            applyCss();
        }
        requestLayout();
    }

    private static String letters(String text) {
        return text.replace(" ", "").replace(",", "");
    }

    @Override
    protected void layoutChildren() {
        main.autosize();
        aside.autosize();
        double top = (getHeight() - 1 - lines.height()) / 2;
        double right = getWidth() - CellText.PADDING;
        boolean inOneLine = !lines.aside().isEmpty() && lines.asideTop() < main.getHeight() / 2;
        double end = right - (inOneLine ? aside.getWidth() + CellText.GAP : 0);
        main.relocate(snapPositionX(toTheRight ? end - main.getWidth() : CellText.PADDING), snapPositionY(top));
        aside.relocate(
                snapPositionX(
                        aside.getTextAlignment() == TextAlignment.LEFT ? CellText.PADDING : right - aside.getWidth()),
                snapPositionY(top + lines.asideTop()));
    }
}

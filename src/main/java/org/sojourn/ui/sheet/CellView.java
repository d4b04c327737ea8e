package org.sojourn.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.sojourn.chart.Display;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.formula.Reading;
import org.sojourn.ui.formula.Typed;
import org.sojourn.ui.kit.Ui;

/** One cell on screen, used again for whichever cell scrolls into its spot. */
final class CellView extends Region {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass FORMULA = PseudoClass.getPseudoClass("formula");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=^-?\\d{1,20})(?=(\\d{3})+(\\.\\d*)?$)");
    private static final double PADDING = 8;
    private static final double CHARACTER = 7.6;

    private final Label main = Ui.label("", "sheet-text");
    private final Label aside = Ui.label("", "sheet-aside");
    private String explanation = "";
    private String inFull = "";
    private List<Object> shownFrom = List.of();

    CellView() {
        getChildren().addAll(main, aside);
        setManaged(false);
    }

    void showHeader(SheetColumn column) {
        show(column.title(), "", column.rightAligned(), List.of("sheet-cell", "sheet-header"), "");
    }

    void show(Cell cell, Reading reading, Optional<Problem> problem, double width, List<Strategy> strategies) {
        List<Object> all =
                List.of(cell.kind(), cell.text(), cell.aside(), cell.style(), reading, problem, width, strategies);
        if (all.equals(shownFrom)) {
            return;
        }
        shownFrom = all;
        boolean isFormula = cell.kind() == Cell.Kind.FORMULA;
        boolean plain = isFormula && Typed.isPlainNumber(Formula.of(cell.text()));
        Optional<Problem> shown =
                problem.or(() -> reading.worst().map(finding -> finding.at(Place.of(Place.Part.PROJECT))));
        List<String> styles = new ArrayList<>(List.of("sheet-cell"));
        if (cell.kind() == Cell.Kind.HEADING) {
            styles.add("sheet-heading");
        }
        pseudoClassStateChanged(FORMULA, isFormula && !plain);
        if (!cell.style().isEmpty()) {
            styles.addAll(List.of(cell.style().split(" ", -1)));
        }
        shown.ifPresent(one -> styles.add(one.severity().key()));
        int room = (int) ((width - 2 * PADDING) / CHARACTER);
        String text = plain ? grouped(cell.text()) : cell.text();
        String beside = cell.kind() == Cell.Kind.CHOICE && cell.aside().isEmpty() ? "▾" : cell.aside();

        if (plain || cell.kind() == Cell.Kind.NUMBER) {
            text = text.length() > room ? rounded(cell.text(), room) : text;
        } else if (beside.isEmpty() || (isFormula && !text.isEmpty() && Character.isDigit(beside.charAt(0)))) {
            Abridged both = Abridged.of(
                    isFormula ? ByStrategy.inBrief(Formula.of(text), Named.names(strategies)) : text,
                    beside.isEmpty() ? reading.brief() : beside,
                    width - 2 * PADDING);
            text = both.formula();
            beside = both.value();
        }
        show(
                text,
                beside,
                plain || cell.kind() == Cell.Kind.NUMBER,
                styles,
                shown.map(Problem::message).orElse(reading.sentence()));
        inFull = text.equals(plain ? grouped(cell.text()) : cell.text()) ? "" : cell.text();
    }

    /** Cutting a number short could drop its exponent. */
    private static String rounded(String number, int room) {
        return TypedNumber.read(number, DecimalMark.POINT)
                .filter(typed -> !number.endsWith("%"))
                .flatMap(typed -> IntStream.of(8, 6, 4, 3)
                        .mapToObj(digits -> Display.significant(typed.value(), digits))
                        .filter(text -> text.length() <= room)
                        .findFirst())
                .orElse(number);
    }

    void mark(boolean selected, boolean current) {
        pseudoClassStateChanged(SELECTED, selected);
        pseudoClassStateChanged(CURRENT, current);
    }

    /** For a tooltip: the text if it is cut short, and its value or problem. */
    String details() {
        return ((main.prefWidth(-1) > main.getWidth() + 1 ? main.getText() : inFull) + "\n" + explanation).strip();
    }

    private void show(String text, String beside, boolean right, List<String> styles, String explanation) {
        this.explanation = explanation;
        main.setText(text.replace('\n', ' '));
        main.setAlignment(right ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        aside.setText(beside);
        aside.setAlignment(styles.contains("prompt") ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
        if (!getStyleClass().equals(styles)) {
            getStyleClass().setAll(styles);
            // This is during layout, so the frame would otherwise be drawn in the old style.
            applyCss();
        }
    }

    /** Every digit that was typed, with separators. */
    private static String grouped(String number) {
        return THOUSANDS.matcher(number.strip()).replaceAll(",");
    }

    @Override
    protected void layoutChildren() {
        double room = getWidth() - 2 * PADDING;
        double wanted = aside.getText().isEmpty() ? 0 : Math.ceil(aside.prefWidth(-1)) + 6;
        double side = main.getText().isEmpty() ? room : Math.min(wanted, room);
        main.resizeRelocate(PADDING, 0, room - side, getHeight() - 1);
        aside.resizeRelocate(PADDING + room - side, 0, side, getHeight() - 1);
    }
}

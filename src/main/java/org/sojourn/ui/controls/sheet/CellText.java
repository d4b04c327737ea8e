package org.sojourn.ui.controls.sheet;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Strategy;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.Display;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.sheet.SheetFonts.Face;

/**
 * The words of a cell, and how they fall into lines.
 *
 * @param aside grey words, such as a formula's value: at the end of the last line if they fit, else beneath it
 */
record CellText(String main, Face face, String aside, boolean toTheRight) {
    static final double PADDING = 8;
    static final double GAP = 8;

    private static final double ABOVE_AND_BELOW = 12;
    private static final double USUAL_AT_MOST = 192;
    private static final double EASY_AT_MOST = 300;
    private static final double FEW_WORDS = 120;
    /** Before a number that has lost digits. */
    static final String ROUNDED = "≈";

    private static final Pattern THOUSANDS = Pattern.compile("(?<=^-?[1-9]\\d{0,20})(?=(\\d{3})+(\\.\\d*)?$)");
    private static final Pattern LINE_ENDS = Pattern.compile("\\s*[\\n\\r\\t]\\s*");

    /** The lines at one width. Both tops are from the top of the whole, which stands in the middle of the cell. */
    record Lines(List<String> main, List<String> aside, double asideTop, double height) {
        double rowHeight() {
            return Math.max(RowLayout.LEAST, Math.ceil(height + ABOVE_AND_BELOW));
        }
    }

    static CellText of(SheetColumn column) {
        return new CellText(inOneLine(column.title()), Face.HEADER, "", column.rightAligned());
    }

    /** @param value what its formula comes to */
    static CellText of(Cell cell, String value, List<Strategy> strategies) {
        String text = inOneLine(cell.text());
        if (cell.kind() != Cell.Kind.FORMULA) {
            String aside = cell.kind() == Cell.Kind.CHOICE && cell.aside().isEmpty() ? "▾" : cell.aside();
            return new CellText(
                    cell.takesNumbers() ? Typed.spelt(text) : text,
                    faceOf(cell),
                    aside,
                    cell.kind() == Cell.Kind.NUMBER);
        }
        if (!text.isBlank() && Typed.isPlainNumber(Formula.of(text))) {
            return new CellText(
                    Typed.spelt(THOUSANDS.matcher(text.strip()).replaceAll(",")), Face.PLAIN, cell.aside(), true);
        }
        String brief = Typed.spelt(
                ByStrategy.inBrief(Formula.of(text), Named.names(strategies), branch -> Typed.spelt(branch.text())));
        String aside = cell.aside().isEmpty() ? value : cell.aside();
        return new CellText(brief, Face.CODE, aside.equals(brief) ? "" : aside, false);
    }

    /** The width of a cell that has it all in one line. */
    double fullWidth(Function<Face, TextMetrics> fonts) {
        return around(fonts.apply(face).width(main)
                + (main.isEmpty() || aside.isEmpty() ? 0 : GAP)
                + fonts.apply(Face.ASIDE).width(aside));
    }

    /** A width at which it reads easily: a formula in one line or a few, and words in one or two. */
    double easyWidth(Function<Face, TextMetrics> fonts) {
        double oneLine = around(
                Math.max(fonts.apply(face).width(main), fonts.apply(Face.ASIDE).width(aside)));
        double usual = face == Face.CODE ? oneLine : Math.max(Math.min(oneLine, FEW_WORDS), 0.6 * oneLine);
        return Math.max(Math.min(USUAL_AT_MOST, usual), Math.min(EASY_AT_MOST, oneLine / 4));
    }

    /** The width of a cell that splits no word. */
    double leastWidth(Function<Face, TextMetrics> fonts) {
        return around(Math.max(
                fonts.apply(face).widestWord(main)
                        + (isArrow() ? GAP + fonts.apply(Face.ASIDE).width(aside) : 0),
                fonts.apply(Face.ASIDE).widestWord(aside)));
    }

    Lines lines(Function<Face, TextMetrics> fonts, double width) {
        TextMetrics letters = fonts.apply(face);
        TextMetrics small = fonts.apply(Face.ASIDE);
        double room = width - 2 * PADDING;
        double beside = room - GAP - small.width(aside);
        List<String> first = letters.wrap(fitted(letters, room), isArrow() ? beside : room);
        List<String> second = small.wrap(aside, room);
        double tall = first.size() * letters.lineHeight();
        if (!first.isEmpty() && (aside.isEmpty() || letters.width(first.get(first.size() - 1)) <= beside)) {
            return new Lines(first, second, tall - (letters.lineHeight() + small.lineHeight()) / 2, tall);
        }
        return new Lines(first, second, tall, tall + second.size() * small.lineHeight());
    }

    boolean isArrow() {
        return aside.length() == 1 && !Character.isLetterOrDigit(aside.charAt(0));
    }

    /** The ways in which a number is shown where there is too little room, longest first. */
    Stream<String> roundings() {
        return TypedNumber.read(main, DecimalMark.POINT).filter(number -> toTheRight && !main.endsWith("%")).stream()
                .flatMap(number ->
                        IntStream.of(8, 6, 4, 3).mapToObj(digits -> Display.significant(number.value(), digits)))
                .map(text -> ROUNDED + Typed.spelt(text));
    }

    /** A number in two lines would be read as two, so it loses digits instead. */
    private String fitted(TextMetrics letters, double room) {
        return letters.width(main) <= room
                ? main
                : roundings()
                        .filter(text -> letters.width(text) <= room)
                        .findFirst()
                        .orElse(main);
    }

    private static double around(double words) {
        return Math.ceil(words) + 2 * PADDING + 1;
    }

    private static Face faceOf(Cell cell) {
        return cell.kind() == Cell.Kind.HEADING || cell.style().contains("strong")
                ? Face.STRONG
                : cell.style().contains("code") ? Face.CODE : Face.PLAIN;
    }

    static String inOneLine(String text) {
        return text.chars().anyMatch(letter -> letter < ' ')
                ? LINE_ENDS.matcher(text).replaceAll(" ")
                : text;
    }
}

package org.sojourn.ui.controls.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Measures text and breaks it into lines by adding up letters, which is quick enough for every cell while scrolling.
 *
 * @param widths of each code point
 */
record TextMetrics(IntToDoubleFunction widths, double lineHeight) {
    /** Beyond this a cell ends in an ellipsis, so that a pasted page does not make a row taller than the window. */
    static final int MOST_LINES = 10;

    private static final String BREAKS_AFTER = " (,/";
    private static final List<String> JOINING = List.of(" = ", " → ");

    double width(String text) {
        double width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            width += widths.applyAsDouble(text.codePointAt(at));
        }
        return width;
    }

    /** The least room in which no word is split. */
    double widestWord(String text) {
        double widest = 0;
        int start = 0;
        for (int at = 1; at <= text.length(); at++) {
            if (at == text.length() || breaksBefore(text, at)) {
                widest = Math.max(widest, width(text.substring(start, at).stripTrailing()));
                start = at;
            }
        }
        return widest;
    }

    /** No lines for no text. */
    List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            boolean isLast = lines.size() == MOST_LINES - 1;
            int end = endOfLine(text, start, isLast ? room - width("…") : room);
            String line = text.substring(start, end).stripTrailing();
            lines.add(isLast && end < text.length() ? line + "…" : line);
            start = isLast ? text.length() : end;
        }
        return lines;
    }

    private int endOfLine(String text, int start, double room) {
        int lastBreak = start;
        double used = 0;
        for (int at = start; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (at > start && breaksBefore(text, at)) {
                lastBreak = at;
            }
            used += widths.applyAsDouble(text.codePointAt(at));
            if (used > room && at > start && text.charAt(at) != ' ') {
                return lastBreak > start ? lastBreak : at;
            }
        }
        return text.length();
    }

    /** Not inside a number such as 1,200 or 1/12, nor inside {@code sd = 5}, nor after a bracket that opens a word. */
    private static boolean breaksBefore(String text, int at) {
        char before = text.charAt(at - 1);
        return BREAKS_AFTER.indexOf(before) >= 0
                && text.charAt(at) != ' '
                && !text.startsWith(" (", at - 2)
                && JOINING.stream().noneMatch(sign -> text.startsWith(sign, at - 1) || text.startsWith(sign, at - 3))
                && (before == ' ' || !Character.isDigit(text.charAt(at)));
    }
}

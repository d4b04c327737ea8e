package org.sojourn.export.report.document;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Shares a page's width among a table's columns, so that words and numbers stay whole and long text wraps. */
final class ColumnWidths {
    /** In letters of average width, as are all widths here. */
    private static final double PAGE = 108;

    private static final double PADDING = 3;
    private static final double LONGEST_WORD = 26;
    private static final double LONGEST_LINE = 90;
    private static final double WIDER_IN_BOLD = 1.12;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private ColumnWidths() {}

    /** They add up to 1. */
    static double[] of(Grid grid) {
        int count = grid.columns().size();
        double[] least = new double[count];
        double[] wanted = new double[count];
        for (int column = 0; column < count; column++) {
            Grid.Column head = grid.columns().get(column);
            double letter = head.look() == Grid.Look.TEXT ? 1 : 1.1;
            double word = WIDER_IN_BOLD * longestWord(head.header());
            double line = 0.6 * head.header().length();
            for (List<Grid.Entry> row : grid.rows()) {
                if (!grid.isBand(row)) {
                    Grid.Entry entry = row.get(column);
                    double scale = entry.strong() ? WIDER_IN_BOLD : letter;
                    double dot = entry.dot() == null ? 0 : 3;
                    word = Math.max(
                            word, Math.max(dot + scale * longestWord(entry.text()), longestWord(entry.aside())));
                    double text = dot + scale * entry.text().length();
                    line = Math.max(line, Math.max(text, 0.8 * entry.aside().length()));
                }
            }
            double padding = grid.needsGap(column) ? 1.5 * PADDING : PADDING;
            least[column] = padding + Math.min(LONGEST_WORD, word);
            wanted[column] = Math.max(least[column], padding + Math.min(LONGEST_LINE, line));
        }
        double[] widths = sum(wanted) <= PAGE ? wanted : squeezed(least, wanted);
        double total = sum(widths);
        return Arrays.stream(widths).map(width -> width / total).toArray();
    }

    /** The columns grow together, those that want more a little faster, until the page is full. */
    private static double[] squeezed(double[] least, double[] wanted) {
        double[] widths = least.clone();
        for (double level = 0; sum(widths) < PAGE; level += 0.05) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(least[column], Math.min(wanted[column], level * Math.cbrt(wanted[column])));
            }
        }
        return widths;
    }

    private static int longestWord(String text) {
        return SPACES.splitAsStream(text).mapToInt(String::length).max().orElse(0);
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}

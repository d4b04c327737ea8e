package org.sojourn.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.writer.ResultWriter;

/** Results for the terminal: sentences and aligned tables, with an empty line between them. */
public final class Printer implements ResultWriter {
    private final PrintWriter out;
    private boolean started;

    public Printer(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void lead(String text) {
        text(text);
    }

    @Override
    public void text(String... sentences) {
        if (started) {
            out.println();
        }
        started = true;
        out.println(printable(String.join(" ", sentences)).strip());
    }

    /** Words are aligned to the left, and numbers to the right. */
    @Override
    public void table(ResultTable table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.headers()));
        IntStream.range(0, table.rows().size()).forEach(row -> rows.add(table.texts(row)));
        int[] widths = new int[table.headings().size()];
        Arrays.setAll(widths, column -> rows.stream()
                .mapToInt(row -> width(row.get(column)))
                .max()
                .orElse(0));
        text(table.title());
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = printable(row.get(i));
                String padding = " ".repeat(widths[i] - width(cell));
                line.append("  ").append(table.headings().get(i).numeric() ? padding + cell : cell + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}

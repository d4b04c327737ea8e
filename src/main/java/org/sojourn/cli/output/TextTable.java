package org.sojourn.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.presentation.ResultTable;

/** A table for the terminal. The first columns hold names and are aligned left; the rest are aligned right. */
public final class TextTable {
    private final int nameColumns;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(int nameColumns, List<String> headers) {
        this.nameColumns = nameColumns;
        rows.add(headers);
    }

    public TextTable(int nameColumns, String... headers) {
        this(nameColumns, List.of(headers));
    }

    public static void print(ResultTable results, PrintWriter out) {
        TextTable table = new TextTable(
                (int) results.headings().stream()
                        .takeWhile(heading -> !heading.numeric())
                        .count(),
                results.headers());
        IntStream.range(0, results.rows().size()).forEach(row -> table.row(results.texts(row)));
        table.print(results.title(), out);
    }

    public void row(List<String> cells) {
        rows.add(cells);
    }

    public void row(String... cells) {
        row(List.of(cells));
    }

    /** Prints it under its title, with an empty line after. */
    public void print(String title, PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        out.println(title);
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i).replaceAll("\\p{Cntrl}", " ");
                String padding = " ".repeat(widths[i] - width(cell));
                line.append("  ").append(i < nameColumns ? cell + padding : padding + cell);
            }
            out.println(line.toString().stripTrailing());
        }
        out.println();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}

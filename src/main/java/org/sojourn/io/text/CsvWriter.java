package org.sojourn.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.io.AtomicFile;

/**
 * Writes CSV with commas and decimal points, numbers at full precision. Text that a spreadsheet would run as a formula
 * gets a leading apostrophe, which Sojourn's table reader takes off again.
 */
public final class CsvWriter {
    private final Appendable out;
    private boolean rowStarted;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Writes a UTF-8 file for programs such as R, completely or not at all. */
    public static void save(Path file, AtomicFile.Content<CsvWriter> content) throws IOException {
        AtomicFile.writeText(file, out -> content.writeTo(new CsvWriter(out)));
    }

    /** The same with a byte-order mark, without which Excel garbles accents and currency signs. */
    public static void saveForSpreadsheet(Path file, AtomicFile.Content<CsvWriter> content) throws IOException {
        AtomicFile.writeText(file, out -> content.writeTo(new CsvWriter(out.append('\uFEFF'))));
    }

    public CsvWriter text(String text) throws IOException {
        String safe = wouldRun(text) ? "'" + text : text;
        boolean quote = !safe.equals(safe.strip()) || safe.chars().anyMatch(c -> ",;\"\t\r\n#".indexOf(c) >= 0);
        return cell(quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    /** NaN is an empty cell. */
    public CsvWriter number(double number) throws IOException {
        return cell(Double.isNaN(number) ? "" : Numbers.exact(number).replace("Infinity", "Inf"));
    }

    public void endRow() throws IOException {
        out.append('\n');
        rowStarted = false;
    }

    /** A name that comes again is numbered, as {@code Cost (2)}: a program that looks it up would find only one column. */
    public void header(List<String> names) throws IOException {
        Set<String> given = new HashSet<>(names);
        Set<String> written = new HashSet<>();
        for (String name : names) {
            String free = name;
            for (int copy = 2; (copy > 2 && given.contains(free)) || !written.add(free); copy++) {
                free = name + " (" + copy + ")";
            }
            text(free);
        }
        endRow();
    }

    public void table(DataTable table) throws IOException {
        header(table.columnNames());
        for (int row = 0; row < table.rowCount(); row++) {
            for (Column column : table.columns()) {
                if (column.isText(row)) {
                    text(column.written(row));
                } else {
                    number(column.number(row));
                }
            }
            endRow();
        }
    }

    /** The text that a cell of {@link #text} was written from. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && wouldRun(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes too, so that guarding can always be undone. */
    private static boolean wouldRun(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) <= ' ' || text.charAt(first) == '\'')) {
            first++;
        }
        return first < text.length() - 1 && "=+-@".indexOf(text.charAt(first)) >= 0;
    }

    private CsvWriter cell(String written) throws IOException {
        out.append(rowStarted ? "," : "").append(written);
        rowStarted = true;
        return this;
    }
}

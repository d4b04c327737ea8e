package org.sojourn.io.heemod;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.io.table.Grid;
import org.sojourn.io.table.Separator;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;

/** One of a model's files as heemod sees it: the first sheet, headed by its first row, without comments and blank rows. */
record Tabular(String file, List<String> columns, List<Row> rows) {
    private static final String COMMENT = ".comment";
    private static final Set<String> MISSING = Set.of("", ".", "NA");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d+|[1-9]\\d{0,2}(,\\d{3})+|(?=\\.\\d))(\\.\\d*)?([eE][-+]?\\d{1,3})?");

    /** A row's cells by column, with its comments. */
    record Row(Place place, Map<String, String> cells, String comment) {
        /** Blank where the cell or its column is missing. */
        String get(String column) {
            return cells.getOrDefault(column, "");
        }

        Place at(String column) {
            return place.at(place.field() + ", column " + column);
        }
    }

    /** It fails unless the file has the columns that are required. */
    static Checked<Tabular> read(Path path, String... required) {
        Place whole = Place.inFile(String.valueOf(path.getFileName()), "");
        String name = whole.name().toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(csv|xlsx?)")) {
            return Checked.error(whole, "heemod's tables are CSV or Excel files, and this is neither.");
        }
        boolean isCsv = name.endsWith(".csv");
        TableOptions options = TableOptions.AUTOMATIC.withSeparator(isCsv ? Separator.COMMA : null);
        return TableFile.open(path).then(table -> table.grid(options)).then(grid -> {
            if (isCsv && hasOtherSeparator(grid)) {
                return Checked.error(
                        whole,
                        "Its columns are separated by semicolons or tabs, and heemod's by commas. Save it as an Excel workbook, or as CSV with commas and decimal points.");
            }
            Tabular table = of(whole.name(), grid, isCsv);
            String has = table.columns.isEmpty() ? "none" : String.join(", ", table.columns);
            return table.has(required)
                    ? Checked.of(table)
                    : Checked.error(
                            whole, "This needs the columns " + String.join(", ", required) + ", but has " + has + ".");
        });
    }

    private static boolean hasOtherSeparator(Grid grid) {
        List<String> headings = grid.filledCells(grid.filledRows().findFirst().orElse(-1));
        return headings.size() == 1 && headings.get(0).matches("(?s).*[;\\t].*");
    }

    private static Tabular of(String file, Grid grid, boolean isCsv) {
        int[] filled = grid.filledRows().toArray();
        if (filled.length == 0) {
            return new Tabular(file, List.of(), List.of());
        }
        List<String> headings = new ArrayList<>();
        for (String written : grid.row(filled[0])) {
            String stem = isCsv && !written.isEmpty() ? asNameInR(written) : written;
            String heading = stem;
            for (int copy = 1; !stem.isEmpty() && headings.contains(heading); copy++) {
                heading = stem + "." + copy;
            }
            headings.add(heading);
        }
        List<Row> rows = new ArrayList<>();
        for (int row : Arrays.copyOfRange(filled, 1, filled.length)) {
            Map<String, String> cells = new HashMap<>();
            List<String> comments = new ArrayList<>();
            for (int column = 0; column < headings.size(); column++) {
                String text = grid.text(row, column);
                if (!MISSING.contains(text) && headings.get(column).startsWith(COMMENT)) {
                    comments.add(text);
                } else if (!MISSING.contains(text) && !headings.get(column).isEmpty()) {
                    cells.put(headings.get(column), text);
                }
            }
            if (!cells.isEmpty()) {
                rows.add(new Row(Place.inFile(file, "row " + grid.rowNumber(row)), cells, String.join("\n", comments)));
            }
        }
        headings.removeIf(name -> name.isEmpty() || name.startsWith(COMMENT));
        return new Tabular(file, headings, rows);
    }

    /** R's read.csv() turns each heading into a name, and formulas know the column by that. */
    private static String asNameInR(String heading) {
        String name = heading.replaceAll("[^\\p{L}\\p{N}._]", ".");
        return heading.matches("(?s)(\\p{L}|\\.(?!\\d)).*") ? name : "X" + name;
    }

    /** NaN unless the text is a number. */
    static double number(String text) {
        return switch (text) {
            case "TRUE" -> 1;
            case "FALSE" -> 0;
            default -> {
                double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(",", "")) : Double.NaN;
                yield Double.isFinite(number) ? number : Double.NaN;
            }
        };
    }

    boolean has(String... wanted) {
        return columns.containsAll(List.of(wanted));
    }

    Place place() {
        return Place.inFile(file, "");
    }

    /** As in R, a column holds numbers only if all its cells do. */
    Column column(String name) {
        List<String> cells = rows.stream().map(row -> row.get(name)).toList();
        boolean isNumeric = cells.stream().allMatch(cell -> cell.isEmpty() || !Double.isNaN(number(cell)));
        Column.Builder column = new Column.Builder(name);
        for (String cell : cells) {
            if (isNumeric || cell.isEmpty()) {
                column.addNumber(number(cell));
            } else {
                column.addText(cell);
            }
        }
        return column.build();
    }
}

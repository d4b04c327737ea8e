package org.sojourn.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.io.table.LayoutFinder.Layout;

/** Gives each column of a table a name of its own, and checks that the rows' cells line up under them. */
final class Headings {
    private final Grid grid;
    private final Layout layout;
    private final Doubts doubts;
    private final int shift;

    Headings(Grid grid, Layout layout, Doubts doubts) {
        this.grid = grid;
        this.layout = layout;
        this.doubts = doubts;
        this.shift = hasRowNumbersOfR() ? 1 : 0;
    }

    /** By the column's index in the grid. A column with neither name nor values is no column. */
    Map<Integer, String> names() {
        checkLengths();
        checkMerges();
        Map<Integer, String> written = new LinkedHashMap<>();
        for (int column = 0; column < grid.width(); column++) {
            String name = oneLine(grid.text(layout.header(), column - shift));
            int index = column;
            if (!name.isEmpty()
                    || firstRow(row -> !grid.text(row, index).isEmpty()).isPresent()) {
                written.put(column, name.isEmpty() ? fallback(column, written.size()) : name);
            }
        }
        return distinct(written);
    }

    /** A name merged over two header rows stands in the upper one. */
    private String fallback(int column, int position) {

        String above = hasRowAbove() ? oneLine(grid.text(layout.header() - 1, column)) : "";
        return above.isEmpty() ? "column_" + (position + 1) : above;
    }

    private Map<Integer, String> distinct(Map<Integer, String> written) {
        Map<String, Long> uses =
                written.values().stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Set<String> taken = new HashSet<>(written.values());
        taken.removeIf(name -> uses.getOrDefault(name, 0L) > 1);
        Map<Integer, String> names = new LinkedHashMap<>(written);
        List<String> renamed = new ArrayList<>();
        written.forEach((column, name) -> {
            if (uses.getOrDefault(name, 0L) > 1) {
                String free = FreeNames.avoiding(taken::contains, (group(column) + " " + name).strip());
                taken.add(free);
                names.put(column, free);
                renamed.add(free);
            }
        });
        if (!renamed.isEmpty()) {
            doubts.warning(
                    grid.spot(layout.header()),
                    "Some columns share a name. They are now called " + Doubts.quoted(String.join(", ", renamed)) + ".",
                    Doubt.Remedy.NONE);
        }
        return names;
    }

    /** The nearest cell at or left of a column in a row of group names above the header. */
    private String group(int column) {
        Stream<String> left = grid.row(layout.header() - 1).stream().limit(hasRowAbove() ? column + 1L : 0);
        return oneLine(left.reduce("", (found, next) -> next.isEmpty() ? found : next))
                .replaceFirst(".*, ", "");
    }

    /** Of names: a title fills only one cell. */
    private boolean hasRowAbove() {
        return grid.filledCells(layout.header() - 1).size() > 1;
    }

    /** R's write.table numbers the rows in a first column that has no place in the header. */
    private boolean hasRowNumbersOfR() {
        List<Integer> rows = layout.rows();
        return grid.origin().separator() != null
                && grid.origin().separator() != Separator.COMMA
                && layout.header() >= 0
                && !rows.isEmpty()
                && IntStream.range(0, rows.size())
                        .allMatch(i -> grid.size(rows.get(i)) == grid.size(layout.header()) + 1
                                && !grid.text(rows.get(i), grid.size(layout.header()))
                                        .isEmpty()
                                && grid.text(rows.get(i), 0).equals(Integer.toString(i + 1)));
    }

    private void checkLengths() {
        Separator separator = grid.origin().separator();
        if (separator == null || layout.rows().isEmpty()) {
            return;
        }
        int model = layout.header() < 0 ? layout.rows().get(0) : layout.header();
        int expected = grid.size(model) + shift;
        int named = lastFilled(model) + 1;
        // A separator at the end of every line hides a cell too many behind an empty one
        IntPredicate tooLong = row -> grid.size(row) > expected && lastFilled(row) >= named;
        firstRow(tooLong)
                .ifPresent(row -> doubts.error(
                        grid.spot(row),
                        cellCount(row, model) + " A cell may hold the separator (" + separator.key()
                                + ") without being in quotes.",
                        Doubt.Remedy.SEPARATOR));
        firstRow(row -> grid.size(row) < named).ifPresent(row -> {
            String count = cellCount(row, model);
            if (separator.isSpaces()) {
                doubts.error(grid.spot(row), count + " Write NA in an empty cell.", Doubt.Remedy.SEPARATOR);
            } else {
                doubts.warning(grid.spot(row), count + " Its last cells were left empty.", Doubt.Remedy.NONE);
            }
        });
    }

    private void checkMerges() {
        grid.merges().stream()
                .map(grid::rowAt)
                .filter(row -> Collections.binarySearch(layout.rows(), row) >= 0)
                .findFirst()
                .ifPresent(row -> doubts.warning(
                        grid.spot(row),
                        "Cells are merged down from this row. Only the top one has the value; the others are empty.",
                        Doubt.Remedy.NONE));
    }

    private Optional<Integer> firstRow(IntPredicate test) {
        return layout.rows().stream().filter(test::test).findFirst();
    }

    private int lastFilled(int row) {
        int column = grid.size(row) - 1;
        while (column >= 0 && grid.text(row, column).isEmpty()) {
            column--;
        }
        return column;
    }

    private String cellCount(int row, int model) {
        return "This line has " + grid.size(row) + " cells, but " + grid.spot(model) + " has " + grid.size(model) + ".";
    }

    private static String oneLine(String name) {
        return name.replaceAll("[\\s\\h]+", " ");
    }
}

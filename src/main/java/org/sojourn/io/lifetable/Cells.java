package org.sojourn.io.lifetable;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.io.table.Grid;
import org.sojourn.io.text.Blanks;
import org.sojourn.io.text.DecimalMark;

/** A life table's cells, read with the decimal mark that its probabilities show. */
final class Cells {
    /** No publisher's titles run longer. */
    static final int MOST_TITLE_ROWS = 30;

    private final Grid grid;
    private final DecimalMark mark;
    private final String fileName;
    private final Problems problems;

    Cells(Grid grid, @Nullable DecimalMark given, String fileName, Problems problems) {
        this.grid = grid;
        this.fileName = fileName;
        this.problems = problems;
        Predicate<String> commaFraction = Pattern.compile("0,\\d+").asMatchPredicate();
        boolean comma = IntStream.range(0, Math.min(grid.rowCount(), 10 * MOST_TITLE_ROWS))
                .anyMatch(row -> grid.row(row).stream().anyMatch(commaFraction));
        this.mark = Objects.requireNonNullElse(given, comma ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    Grid grid() {
        return grid;
    }

    /** NaN for a missing value, or for the column -1. */
    double figure(int row, int column) {
        String text = grid.text(row, column);
        if (Blanks.isMissing(text)) {
            return Double.NaN;
        }
        double number = grid.number(row, column, mark);
        if (Double.isNaN(number) || number < 0) {
            error(row, "\"" + text + "\" should be a number, and not a negative one.");
        }
        return number;
    }

    void error(int row, String message) {
        // One mistake in a layout repeats on every row
        if (!problems.hasErrors()) {
            problems.error(Place.inFile(fileName, grid.spot(row)), message);
        }
    }
}

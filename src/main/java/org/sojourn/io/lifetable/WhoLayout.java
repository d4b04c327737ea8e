package org.sojourn.io.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.sojourn.io.table.Grid;

/** The Global Health Observatory's wide table: indicators stacked down the rows, a column for each year and sex. */
final class WhoLayout {
    private WhoLayout() {}

    /** Empty if the cells have another layout. */
    static List<Band> read(Cells cells) {
        Grid grid = cells.grid();
        for (int header = 0; header < Math.min(grid.rowCount(), Cells.MOST_TITLE_ROWS); header++) {
            List<String> names = grid.row(header).stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .toList();
            if (names.contains("indicator") && names.contains("age group")) {
                return bands(cells, header, names.indexOf("indicator"), names.indexOf("age group"));
            }
        }
        return List.of();
    }

    /** Only the rates are read: nqx covers a whole band, and is 1 in the last. */
    private static List<Band> bands(Cells cells, int header, int indicator, int ages) {
        Grid grid = cells.grid();
        List<Band> bands = new ArrayList<>();
        String period = "";
        for (int column = ages + 1; column < grid.size(header); column++) {
            period = grid.text(header - 1, column).isEmpty() ? period : grid.text(header - 1, column);
            Optional<Sex> sex = Sex.namedIn(grid.text(header, column));
            for (int row = header + 1; sex.isPresent() && row < grid.rowCount(); row++) {
                if (!grid.text(row, indicator).startsWith("nMx")) {
                    continue;
                }
                OptionalInt age = Band.firstAge(grid.text(row, ages));
                if (age.isEmpty()) {
                    cells.error(row, "\"" + grid.text(row, ages) + "\" is not a band of ages.");
                } else {
                    double rate = cells.figure(row, column);
                    bands.add(new Band(
                            period, sex.get(), age.getAsInt(), false, Double.NaN, rate, Double.NaN, grid.spot(row)));
                }
            }
        }
        return bands;
    }
}

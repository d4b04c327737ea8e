package org.sojourn.ui.controls.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.io.lifetable.LifeTables;
import org.sojourn.io.table.Grid;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;
import org.sojourn.io.table.TableReading;

/**
 * What a file gives under the user's choices. It is made in the background.
 *
 * @param table the best reading, even while an error stands; null if there is nothing to show
 * @param understood the options, with what was worked out filled in
 * @param cells the file's raw cells
 * @param periods those of a life table
 */
public record Preview(
        Choices choices,
        @Nullable DataTable table,
        TableOptions understood,
        @Nullable Grid cells,
        List<String> periods,
        List<Problem> problems) {

    /** What the user has asked for. */
    record Choices(TableFile file, TableOptions options, boolean lifeTable, @Nullable String period) {
        Choices withOptions(TableOptions options) {
            return new Choices(file, options, lifeTable, period);
        }

        Choices asLifeTable(boolean lifeTable) {
            return new Choices(file, lifeTable ? options.withSheet(null) : options, lifeTable, period);
        }

        Choices withPeriod(String period) {
            return new Choices(file, options, lifeTable, period);
        }
    }

    /** The first look at a file: as a life table if it is one. */
    static Preview of(TableFile file) {
        Choices choices = new Choices(file, TableOptions.AUTOMATIC, true, null);
        Checked<LifeTables> found = LifeTables.find(file, choices.options());
        return found.failed() ? ofTable(choices.asLifeTable(false)) : ofLifeTable(choices, found);
    }

    static Preview of(Choices choices) {
        return choices.lifeTable()
                ? ofLifeTable(choices, LifeTables.find(choices.file(), choices.options()))
                : ofTable(choices);
    }

    boolean canBeAdded() {
        return table != null && problems.stream().noneMatch(Problem::isError);
    }

    boolean needsPeriod() {
        return choices.period() == null && periods.size() > 1;
    }

    private static Preview ofTable(Choices choices) {
        Checked<TableReading> read = choices.file().read(choices.options());
        TableOptions understood = read.value().map(TableReading::understood).orElse(choices.options());
        DataTable table = read.value().map(TableReading::table).orElse(null);
        List<Problem> problems = read.then(TableReading::checked).problems();
        return new Preview(choices, table, understood, cells(choices, understood), List.of(), problems);
    }

    private static Preview ofLifeTable(Choices choices, Checked<LifeTables> found) {
        Checked<DataTable> table = found.then(tables -> tables.table(choices.period()));
        List<String> periods = found.value().map(LifeTables::periods).orElse(List.of());
        String period = choices.period();
        boolean hasOwnSheet = period != null && choices.file().sheetNames().contains(period);
        Grid cells = cells(choices, choices.options().withSheet(hasOwnSheet ? period : null));
        return new Preview(choices, table.value().orElse(null), choices.options(), cells, periods, table.problems());
    }

    private static @Nullable Grid cells(Choices choices, TableOptions options) {
        return choices.file().grid(options).value().orElse(null);
    }
}

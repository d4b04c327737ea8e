package org.sojourn.export.workbook;

import static org.sojourn.export.workbook.cell.Literals.ONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.Population;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.translate.TableCells;
import org.sojourn.export.workbook.translate.Workings;

/** The population's rows that have any weight. A model without a population has the one row -1. */
final class PopulationCells {
    private final List<Integer> rows;
    private final Optional<CellBlock> weights;
    private final Optional<Column> groups;

    PopulationCells(Workings workings) {
        Optional<Population> population = Optional.ofNullable(workings.project().population());
        Optional<TableCells> cells = population.map(given -> workings.table(given.table()));
        Function<Function<Population, String>, Optional<Column>> column =
                key -> population.map(key).filter(name -> !name.isEmpty()).flatMap(name -> cells.orElseThrow()
                        .table()
                        .column(name));
        Optional<Column> weight = column.apply(Population::weight);
        groups = column.apply(Population::group);
        weights = weight.map(given -> cells.orElseThrow().column(given.name()));
        IntStream all = cells.isEmpty()
                ? IntStream.of(-1)
                : IntStream.range(0, cells.get().table().rowCount());
        rows = all.filter(row -> weight.isEmpty() || weight.get().number(row) > 0)
                .boxed()
                .toList();
        weights.ifPresent(block -> {
            workings.check(
                    "The population's weights must not be negative.",
                    block.whole().in("MIN").is("<", 0).counted());
            IntStream.range(0, block.rows())
                    .filter(row -> !rows.contains(row))
                    .forEach(row -> workings.check(
                            "Row " + (row + 1) + " of the population has no trace, so its weight must stay 0.",
                            block.at(row).is("<>", 0).counted()));
        });
    }

    List<Integer> rows() {
        return rows;
    }

    /** The shares add up to 1. */
    Fx share(int row) {
        return weights.map(block -> block.at(row).over(block.whole().in("SUM")))
                .orElseGet(() -> ONE.over(Fx.of(rows.size())));
    }

    String group(int row) {
        return groups.map(column -> column.written(row)).orElse(Integer.toString(row + 1));
    }
}

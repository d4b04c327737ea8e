package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.formula.function.TableIndex;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;

/** A population as the engines take it: a weight, a group and some parameters' values for each row that has any weight. */
public final class PopulationRows {
    private static final Place PLACE = Place.of(Place.Part.POPULATION);

    private final List<Column> overriding = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();
    private int[] tableRows = {-1};
    private double[] weights = {1};
    private int[] groupOfRow = {0};
    private double[] weightsBefore = {0, 1};

    /** Without a population, or with one that has an error, there is one row that overrides nothing. */
    PopulationRows(ResolvedModel resolved) {
        Population population = resolved.project().population();
        if (population == null) {
            return;
        }
        Problems own = new Problems();
        DataTable table = resolved.table(population.table()).orElse(null);
        if (table == null) {
            own.error(PLACE.at("table"), resolved.project().lacking(Place.Part.TABLE, population.table()));
        } else {
            read(population, table, resolved, own);
        }
        resolved.problems().addAll(own.toList());
    }

    private void read(Population population, DataTable table, ResolvedModel resolved, Problems problems) {
        table.inputs().keySet().stream()
                .filter(name -> name.equals(population.weight())
                        || name.equals(population.group())
                        || resolved.parameter(name).isPresent())
                .forEach(name -> problems.error(PLACE, table.refusingInput(name)));
        Optional<Column> weight = column(table, population.weight(), "weight", problems);
        Optional<Column> group = column(table, population.group(), "group", problems);
        weight.ifPresent(column -> firstRow(column, row -> !(column.number(row) >= 0))
                .ifPresent(row -> problems.error(
                        PLACE.at("weight"),
                        table.holding(column, row) + ", but a weight must be a number of 0 or more.")));
        group.ifPresent(column -> firstRow(column, column::isEmpty)
                .ifPresent(row -> problems.error(
                        PLACE.at("group"), table.holding(column, row) + ", but every row needs a group.")));
        List<Column> parameters = parameterColumns(population, table, resolved, problems);
        IntToDoubleFunction given =
                row -> weight.map(column -> column.number(row)).orElse(1.0);
        int[] kept = IntStream.range(0, table.rowCount())
                .filter(row -> given.applyAsDouble(row) > 0)
                .toArray();
        if (kept.length == 0 && !problems.hasErrors()) {
            problems.error(
                    PLACE,
                    "The table " + table.name()
                            + " has no row with any weight, so there is nobody to run the model for.");
        }
        if (problems.hasErrors()) {
            return;
        }
        tableRows = kept;
        double total = Arrays.stream(kept).mapToDouble(given).sum();
        weights = Arrays.stream(kept)
                .mapToDouble(row -> given.applyAsDouble(row) / total)
                .toArray();
        weightsBefore = new double[kept.length + 1];
        for (int row = 0; row < kept.length; row++) {
            weightsBefore[row + 1] = weightsBefore[row] + weights[row];
        }
        Map<String, Integer> numbered = new LinkedHashMap<>();
        groupOfRow = Arrays.stream(kept)
                .map(row -> numbered.computeIfAbsent(
                        group.map(column -> column.written(row)).orElse(Integer.toString(row + 1)),
                        name -> numbered.size()))
                .toArray();
        groups.addAll(numbered.keySet());
        for (Column column : parameters) {
            overriding.add(column);
            values.add(TableIndex.cells(column, !column.isNumeric(), resolved.graph()));
        }
    }

    private static List<Column> parameterColumns(
            Population population, DataTable table, ResolvedModel resolved, Problems problems) {
        List<Column> found = new ArrayList<>();
        for (Column column : table.columns()) {
            String name = column.name();
            Parameter parameter = resolved.parameter(name).orElse(null);
            if (parameter == null) {
                if (!name.equals(population.weight()) && !name.equals(population.group())) {
                    problems.warning(
                            PLACE,
                            "The column " + name + " of the table " + table.name()
                                    + " is no parameter, weight or group, so it changes nothing."
                                    + Spelling.didYouMean(
                                            name, Named.names(resolved.project().parameters())));
                }
                continue;
            }
            found.add(column);
            boolean numbers = firstRow(column, column::isNumber).isPresent();
            firstRow(column, row -> numbers ? !column.isNumber(row) : column.isEmpty(row))
                    .ifPresent(row -> problems.error(
                            PLACE,
                            table.holding(column, row) + ", but the parameter needs "
                                    + (numbers ? "a number" : "a value") + " in every row."));
            if (parameter.hasRange() || parameter.distribution().isPresent()) {
                problems.warning(
                        resolved.placeOf(name),
                        "The population's column " + name + " sets this parameter for each row, so its "
                                + (parameter.hasRange()
                                        ? parameter.distribution().isPresent()
                                                ? "range and distribution are"
                                                : "range is"
                                        : "distribution is")
                                + " not used.");
            }
        }
        return found;
    }

    private static Optional<Column> column(DataTable table, String name, String key, Problems problems) {
        Optional<Column> column = name.isEmpty() ? Optional.empty() : table.column(name);
        if (!name.isEmpty() && column.isEmpty()) {
            problems.error(PLACE.at(key), table.lacking(name));
        }
        return column;
    }

    private static OptionalInt firstRow(Column column, IntPredicate test) {
        return IntStream.range(0, column.size()).filter(test).findFirst();
    }

    /** The parameters that a project's population sets for each row. */
    public static Set<String> overriddenIn(Project project) {
        Population population = project.population();
        if (population == null) {
            return Set.of();
        }
        Set<String> columns = new LinkedHashSet<>(Named.find(project.tables(), population.table())
                .map(DataTable::columnNames)
                .orElse(List.of()));
        columns.retainAll(new HashSet<>(Named.names(project.parameters())));
        return columns;
    }

    public int count() {
        return weights.length;
    }

    /** The weights add up to 1. */
    public double weight(int row) {
        return weights[row];
    }

    /** How many of so many patients, shared out by weight, go to the rows before this one. */
    public int patientsBefore(int row, int patients) {
        return (int) Math.round(patients * weightsBefore[row]);
    }

    /** Empty without a population. */
    public List<String> groups() {
        return Collections.unmodifiableList(groups);
    }

    public int group(int row) {
        return groupOfRow[row];
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(overriding);
    }

    /** A number, or the code of a text. */
    public double value(int column, int row) {
        return values.get(column)[tableRows[row]];
    }

    /** How a message names the row; blank without a population. */
    public String describe(int row) {
        return tableRows[row] < 0 ? "" : "population row " + (tableRows[row] + 1);
    }
}

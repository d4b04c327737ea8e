package org.sojourn.core.model.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Spelling;

/** Data that formulas look up, fits learn from or a population is drawn from. All columns are equally long. */
public record DataTable(String name, About about, List<Column> columns, String key, Map<String, Input> inputs)
        implements Named {
    /** What the sensitivity analyses may do to each cell of a column of inputs. Its formulas see the cell's row. */
    public record Input(Formula low, Formula high, Formula distribution) {
        public static final Input PLAIN = new Input(Formula.NONE, Formula.NONE, Formula.NONE);
    }

    public DataTable(String name, About about, List<Column> columns) {
        this(name, about, columns, "", Map.of());
    }

    public DataTable {
        columns = List.copyOf(columns);
        inputs = Edits.orderedCopy(inputs);
        if (columns.stream().map(Column::size).distinct().count() > 1) {
            throw new IllegalArgumentException("The columns of " + name + " differ in length");
        }
    }

    public static DataTable of(String name, Column... columns) {
        return new DataTable(name, About.NONE, List.of(columns));
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** What to say of a column that it lacks. */
    public String lacking(String column) {
        return "The table " + name + " has no column " + column + "." + Spelling.didYouMean(column, columnNames());
    }

    public DataTable withName(String name) {
        return new DataTable(name, about, columns, key, inputs);
    }

    public DataTable withAbout(About about) {
        return new DataTable(name, about, columns, key, inputs);
    }

    public DataTable withColumns(List<Column> columns) {
        return new DataTable(name, about, columns, key, inputs);
    }

    /** How a message names a cell. The row counts from 0, its name from 1. */
    public String cell(Column column, int row) {
        return "row " + (row + 1) + " of the column " + column.name() + " in the table " + name;
    }

    /** The start of a sentence about a cell that will not do. */
    public String holding(Column column, int row) {
        return "In the table " + name + ", row " + (row + 1) + " of the column " + column.name()
                + (column.isEmpty(row) ? " is empty" : " holds " + column.written(row));
    }

    public DataTable withKey(String key) {
        return new DataTable(name, about, columns, key, inputs);
    }

    public DataTable withInputs(Map<String, Input> inputs) {
        return new DataTable(name, about, columns, key, inputs);
    }

    /** The column whose cells name the rows: the one that {@code key} names, else the first. */
    public Optional<Column> keyColumn() {
        return key.isEmpty() ? columns.stream().findFirst() : column(key);
    }

    /** With a column renamed, as the key and among the inputs too. */
    public DataTable withColumnName(String from, String to) {
        Map<String, Input> renamed = new LinkedHashMap<>();
        inputs.forEach((column, input) -> renamed.put(column.equals(from) ? to : column, input));
        return new DataTable(
                name,
                about,
                Edits.changed(columns, columnNames().indexOf(from), old -> old.withName(to)),
                key.equals(from) && !key.isEmpty() ? to : key,
                renamed);
    }

    /** Without a key or inputs that name columns which it lacks. */
    public DataTable withoutLostColumns() {
        Map<String, Input> kept = new LinkedHashMap<>(inputs);
        kept.keySet().retainAll(columnNames());
        return new DataTable(name, about, columns, column(key).isPresent() ? key : "", kept);
    }

    public boolean isInput(String column) {
        return inputs.containsKey(column);
    }

    /** The name of the parameter that a cell of an input column is, such as {@code ae[Rash, cost]}. */
    public String inputName(int row, String column) {
        return name + "[" + keyColumn().map(keys -> keys.written(row)).orElse("") + ", " + column + "]";
    }

    /** What to say where only fixed data will do. */
    public String refusingInput(String column) {
        return "The column " + column + " of the table " + name
                + " holds inputs, but only fixed data can be used here.";
    }
}

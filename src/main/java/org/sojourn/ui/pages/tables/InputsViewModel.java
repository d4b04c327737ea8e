package org.sojourn.ui.pages.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.edit.InputNames;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.tables.TablesViewModel;
import org.sojourn.ui.workspace.Workspace;

/** Whether one column of the table in view holds inputs, and how uncertain they are. */
final class InputsViewModel {
    /** The standard error where no column holds one. */
    static final String SHARE_OF_VALUE = "0.2 * abs(base)";

    /** The distributions that follow from a value and its standard error, with the bounds that a range must keep to. */
    enum Shape {
        NONE("None", "", ""),
        GAMMA("Gamma, for costs", "max(0, %s)", "%s"),
        BETA("Beta, for risks and utilities", "max(0, %s)", "min(1, %s)"),
        LOGNORMAL("Lognormal, for ratios", "max(0, %s)", "%s"),
        NORMAL("Normal", "%s", "%s"),
        OTHER("As written below", "", "");

        final String title;
        private final String low;
        private final String high;

        Shape(String title, String low, String high) {
            this.title = title;
            this.low = low;
            this.high = high;
        }

        private DataTable.Input with(String error) {
            return low.isEmpty()
                    ? DataTable.Input.PLAIN
                    : new DataTable.Input(
                            Formula.of(low.replace("%s", "base - 1.96 * " + error)),
                            Formula.of(high.replace("%s", "base + 1.96 * " + error)),
                            Formula.of(name().toLowerCase(Locale.ROOT) + "(sd = " + error + ")"));
        }
    }

    private final Workspace workspace;
    private final TablesViewModel tables;
    private final DataTable table;
    private final String column;

    InputsViewModel(Workspace workspace, TablesViewModel tables, DataTable table, String column) {
        this.workspace = workspace;
        this.tables = tables;
        this.table = table;
        this.column = column;
    }

    String column() {
        return column;
    }

    boolean isInput() {
        return table.isInput(column);
    }

    /** The column that names the rows cannot become inputs. */
    boolean canBeInput() {
        return isInput() || !key().equals(column);
    }

    String key() {
        return table.keyColumn().map(Column::name).orElse(table.key());
    }

    List<String> keys() {
        return table.columnNames().stream().filter(name -> !table.isInput(name)).toList();
    }

    void setKey(String key) {
        workspace.edit("Change key column", project -> InputNames.withKey(project, tables.index(), key));
    }

    /** What its first cell is called elsewhere; blank without rows. */
    String example() {
        return table.rowCount() == 0 ? "" : table.inputName(0, column);
    }

    Place place(String field) {
        return tables.place().at("inputs", column).within(field);
    }

    void setInput(boolean wanted) {
        change(wanted ? "Mark column as inputs" : "Mark column as data", old -> wanted ? DataTable.Input.PLAIN : null);
    }

    Shape shape() {
        return Stream.of(Shape.values())
                .filter(shape -> shape.with(error()).distribution().equals(input().distribution()))
                .findFirst()
                .orElse(Shape.OTHER);
    }

    /** The formulas that could be its standard error: a share of the value, then each other column of numbers. */
    List<String> errors() {
        return Stream.concat(
                        Stream.of(SHARE_OF_VALUE),
                        table.columns().stream()
                                .filter(other -> other.isNumeric()
                                        && !other.name().equals(column)
                                        && !other.name().equals(key()))
                                .map(other -> Lexer.writtenName(other.name())))
                .toList();
    }

    /** The one that the distribution has; else a column that is named like one, such as {@code cost_se}. */
    String error() {
        return errors().stream()
                .filter(error -> input().distribution().text().endsWith("(sd = " + error + ")"))
                .findFirst()
                .or(() -> errors().stream()
                        .filter(error -> error.matches("(?i)`?(" + Pattern.quote(column) + "[_. ]s[ed]|s[ed][_. ]"
                                + Pattern.quote(column) + ")`?"))
                        .findFirst())
                .orElse(SHARE_OF_VALUE);
    }

    /** A range that the user has written stays; any other becomes 1.96 standard errors to each side. */
    void choose(Shape shape, String error) {
        DataTable.Input made = shape().with(error());
        DataTable.Input wanted = shape.with(error);
        change(
                "Change distribution",
                old -> (old.low().isBlank() && old.high().isBlank())
                                || (old.low().equals(made.low()) && old.high().equals(made.high()))
                        ? wanted
                        : new DataTable.Input(old.low(), old.high(), wanted.distribution()));
    }

    private DataTable.Input input() {
        return table.inputs().getOrDefault(column, DataTable.Input.PLAIN);
    }

    private void change(String edit, Function<DataTable.Input, DataTable.@Nullable Input> change) {
        tables.change(edit, now -> {
            Map<String, DataTable.Input> inputs = new LinkedHashMap<>(now.inputs());
            inputs.compute(column, (name, old) -> change.apply(Objects.requireNonNullElse(old, DataTable.Input.PLAIN)));
            return now.withInputs(inputs);
        });
    }
}

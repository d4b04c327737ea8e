package org.sojourn.core.formula;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/** The filled cells of tables' input columns, as plain parameters. Their formulas have the row's cells written in. */
public final class TableInputs {
    private static final Map<List<DataTable>, List<Parameter>> EXPANDED =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final List<DataTable> tables;
    private final DataTable table;

    private TableInputs(List<DataTable> tables, DataTable table) {
        this.tables = tables;
        this.table = table;
    }

    /** The project's own parameters, at their own positions, and then the cells. One of its own replaces the cell of its name. */
    public static List<Parameter> allParameters(Project project) {
        List<Parameter> cells = cells(project.tables());
        if (cells.isEmpty()) {
            return project.parameters();
        }
        Set<String> own = new HashSet<>(Named.names(project.parameters()));
        return Stream.concat(project.parameters().stream(), cells.stream().filter(cell -> !own.contains(cell.name())))
                .toList();
    }

    /** For a run that changes some of them: every cell is then one of the project's own parameters. Not for saving. */
    public static Project writtenOut(Project project) {
        return project.withParameters(allParameters(project));
    }

    /** The project with another value for a parameter, which for a cell goes into its table. */
    public static Project withValue(Project project, String name, double value, UnaryOperator<Parameter> ifOwn) {
        int own = Named.indexOf(project.parameters(), name);
        if (own >= 0) {
            return project.changeParameter(
                    own, parameter -> ifOwn.apply(parameter).withValue(Formula.of(value)));
        }
        Cell cell = find(project, name).orElseThrow();
        return project.changeTable(
                cell.table(),
                table -> table.withColumns(
                        Edits.changed(table.columns(), cell.column(), column -> column.withNumber(cell.row(), value))));
    }

    /** Where an input stands, by positions. */
    public record Cell(int table, int row, int column) {}

    /** The cell of an input column that has this name. */
    public static Optional<Cell> find(Project project, String name) {
        for (int t = 0; t < project.tables().size(); t++) {
            DataTable table = project.tables().get(t);
            for (String column : table.inputs().keySet()) {
                int at = table.columnNames().indexOf(column);
                boolean fits = at >= 0 && name.startsWith(table.name() + "[") && name.endsWith(", " + column + "]");
                int start = table.name().length() + 1;
                int end = name.length() - column.length() - 3;
                Integer row = fits && start <= end ? rowNamed(table, name.substring(start, end)) : null;
                if (row != null) {
                    return Optional.of(new Cell(t, row, at));
                }
            }
        }
        return Optional.empty();
    }

    /** The place itself, unless it is a cell's: then the spot in its table where that is written. */
    public static Place inTable(Project project, Place place) {
        if (place.part() != Place.Part.PARAMETER
                || place.index() < project.parameters().size()) {
            return place;
        }
        return find(project, place.name())
                .map(cell -> project.placeOf(Place.Part.TABLE, cell.table())
                        .at("rows")
                        .entry(cell.row())
                        .within(project.tables().get(cell.table()).columnNames().get(cell.column())))
                .orElse(Place.of(Place.Part.PARAMETER));
    }

    /** Reports what keeps a table's cells from being inputs. */
    public static void check(Place place, DataTable table, Problems problems) {
        if (!table.key().isEmpty() && table.keyColumn().isEmpty()) {
            problems.error(place.at("key"), table.lacking(table.key()));
            return;
        }
        if (table.inputs().isEmpty()) {
            return;
        }
        table.inputs().keySet().stream()
                .filter(column -> table.column(column).isEmpty())
                .forEach(column -> problems.error(place.at("inputs", column), table.lacking(column)));
        if (isTooLarge(table)) {
            problems.error(
                    place.at("inputs"),
                    "The input columns of " + table.name() + " have " + Numbers.count(size(table))
                            + " cells; the limit is " + Numbers.count(Limits.INPUT_CELLS)
                            + ". Keep them as data, and multiply by a parameter.");
            return;
        }
        try {
            TableReads.rowsByKey(table);
        } catch (InvalidInput refused) {
            problems.error(place.at("key"), refused.explanation());
            return;
        }
        Column keys = table.keyColumn().orElseThrow();
        IntStream.range(0, keys.size())
                .filter(row -> keys.isEmpty(row) && inputColumns(table).anyMatch(column -> !column.isEmpty(row)))
                .findFirst()
                .ifPresent(row -> problems.error(
                        place.at("key"), table.holding(keys, row) + ", but a row with inputs needs a name."));
    }

    private static long size(DataTable table) {
        return (long) table.inputs().size() * table.rowCount();
    }

    static boolean isTooLarge(DataTable table) {
        return size(table) > Limits.INPUT_CELLS;
    }

    private static Stream<Column> inputColumns(DataTable table) {
        return table.columns().stream().filter(column -> table.isInput(column.name()));
    }

    private static List<Parameter> cells(List<DataTable> tables) {
        if (tables.stream().allMatch(table -> table.inputs().isEmpty())) {
            return List.of();
        }
        return EXPANDED.computeIfAbsent(tables, all -> {
            Map<String, Parameter> cells = new LinkedHashMap<>();
            all.stream()
                    .filter(table -> !isTooLarge(table))
                    .flatMap(table -> new TableInputs(all, table).parameters())
                    .forEach(cell -> cells.putIfAbsent(cell.name(), cell));
            return List.copyOf(cells.values());
        });
    }

    private Stream<Parameter> parameters() {
        return inputColumns(table).flatMap(column -> IntStream.range(0, column.size())
                .filter(row -> !column.isEmpty(row))
                .mapToObj(row -> parameter(column, row)));
    }

    private Parameter parameter(Column column, int row) {
        DataTable.Input input = Objects.requireNonNull(table.inputs().get(column.name()));
        UnaryOperator<Formula> aroundValue =
                formula -> inRow(formula, name -> name.equals(column.name()) ? Variable.BASE : written(name, row));
        return new Parameter(
                table.inputName(row, column.name()),
                About.NONE.withSource(table.about().source()),
                inRow(Formula.of(column.written(row)), name -> written(name, row)),
                aroundValue.apply(input.low()),
                aroundValue.apply(input.high()),
                aroundValue.apply(input.distribution()),
                "",
                table.title() + ": " + column.name(),
                "");
    }

    private Formula inRow(Formula formula, UnaryOperator<String> cell) {
        StringBuilder text = new StringBuilder(formula.text());
        List<Expr.Name> names = columnsIn(formula, table, tables);
        for (int i = names.size() - 1; i >= 0; i--) {
            Span span = names.get(i).span();
            // Hard against a comma, a number would look like the rest of another.
            String gap = span.start() > 0 && text.charAt(span.start() - 1) == ',' ? " " : "";
            text.replace(span.start(), span.end(), gap + cell.apply(names.get(i).name()));
        }
        return Formula.of(text.toString());
    }

    private String written(String name, int row) {
        Column column = table.column(name).orElseThrow();
        if (column.isEmpty(row)) {
            String key = table.keyColumn().orElseThrow().written(row);
            return Lexer.writtenName(table.name()) + "[" + Lexer.writtenText(key) + ", " + Lexer.writtenText(name)
                    + "]";
        }
        if (table.isInput(name)) {
            return Lexer.writtenName(table.inputName(row, name));
        }
        String cell = column.written(row);
        return column.isText(row) ? Lexer.writtenText(cell) : column.number(row) < 0 ? "(" + cell + ")" : cell;
    }

    /** The names that mean cells of the row, in a formula that stands in a table; from left to right. */
    public static List<Expr.Name> columnsIn(Formula formula, DataTable table, List<DataTable> tables) {
        List<Expr> parts = Syntax.of(formula).tree().map(Expr::all).orElse(List.of());
        Set<Span> others = new HashSet<>();
        for (Expr part : parts) {
            if (part instanceof Expr.Call call
                    && !call.arguments().isEmpty()
                    && call.children().get(0) instanceof Expr.Name subject) {
                boolean overRows = Set.of("sum_over", "product_over")
                        .contains(call.function().toLowerCase(Locale.ROOT));
                if (overRows || call.readsCell()) {
                    others.add(subject.span());
                }
                // Within a sum over a table, that table's columns win.
                Named.find(tables, subject.name()).filter(inner -> overRows).ifPresent(inner -> call.all().stream()
                        .filter(within -> within instanceof Expr.Name name
                                && inner.column(name.name()).isPresent())
                        .forEach(within -> others.add(within.span())));
            }
        }
        return parts.stream()
                .filter(Expr.Name.class::isInstance)
                .map(Expr.Name.class::cast)
                .filter(name -> table.column(name.name()).isPresent() && !others.contains(name.span()))
                .toList();
    }

    private static @Nullable Integer rowNamed(DataTable table, String key) {
        try {
            return TableReads.rowsByKey(table).get(key);
        } catch (InvalidInput reportedElsewhere) {
            return null;
        }
    }
}

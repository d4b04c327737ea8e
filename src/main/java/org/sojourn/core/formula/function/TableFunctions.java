package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.TABLES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Spelling;

/** Reading tables, and making lists. */
public final class TableFunctions {
    private static final String LOOK_UP = "look_up(table, key = …, value = \"value\", [bin], [interpolate])";

    /** What {@code table[row, column]} comes to for fixed data: a look-up whose failure names the column too. */
    public static final Definition CELL = TABLES.define(LOOK_UP, "", call -> lookUp(call, true));

    /** A choice between cells. Where it changes during a run, a column of text beside those of numbers is not read. */
    public static final Definition EITHER_CELL = TABLES.define("ifelse(test, yes, no)", "", TableFunctions::eitherCell);

    /** Stands for a cell that is missing or empty, and fails where it is used. No formula can name it. */
    public static final Definition NO_CELL =
            TABLES.define("no_cell(table, row, column, is_number)", "", TableFunctions::noCell);

    private TableFunctions() {}

    static List<Definition> all() {
        return List.of(
                TABLES.define(
                        LOOK_UP,
                        "The value in the row whose keys match; bin names a key that gives bands, interpolate one to draw lines between.",
                        call -> lookUp(call, false)),
                TABLES.define("c(…)", "A list of values.", TableFunctions::list));
    }

    private static Term list(Call call) {
        List<Term> items = Call.spread(call.moreByPosition());
        if (items.size() > Limits.FORMULA_CHARACTERS) {
            throw new InvalidInput("The list has " + Numbers.count(items.size()) + " values. Put so many in a table.");
        }
        return new Term.Items(items);
    }

    /** What to say of a cell that cannot be read. */
    public static String lackingCell(DataTable table, String row, String column) {
        List<String> rows = table.keyColumn().stream()
                .flatMap(keys -> IntStream.range(0, keys.size()).mapToObj(keys::written))
                .toList();
        String cause = table.column(column).isEmpty() && rows.contains(row)
                ? table.lacking(column)
                : rows.contains(row) ? "That cell is empty." : Spelling.noSuch("row", row, rows);
        return "The table " + table.name() + " has no value in the row " + row + " and the column " + column + ". "
                + cause;
    }

    private static Term eitherCell(Call call) {
        Node test = call.number("test");
        Term yes = call.term("yes");
        Term no = call.term("no");
        boolean mixed = !test.isConstant() && (yes instanceof Term.Amount || no instanceof Term.Amount);
        UnaryOperator<Term> read = cell -> mixed && cell instanceof Term.Text
                ? new Term.Missing("The column that is chosen holds text, where others hold numbers.")
                : cell;
        return ChoiceFunctions.choose(call.graph(), test, read.apply(yes), read.apply(no));
    }

    private static Term noCell(Call call) {
        DataTable table = call.table("table");
        Graph graph = call.graph();
        List<Term> names = List.of(call.term("row"), call.term("column"));
        List<Node> nodes = names.stream()
                .map(name -> name instanceof Term.Text text ? text.code() : name.asNumber(graph, "A row or column"))
                .toList();
        Function<IntToDoubleFunction, String> message = values -> {
            IntFunction<String> name = i -> names.get(i) instanceof Term.Text
                    ? graph.textOf(values.applyAsDouble(i))
                    : Numbers.exact(values.applyAsDouble(i));
            return lackingCell(table, name.apply(0), name.apply(1));
        };
        if (nodes.stream().allMatch(Node::isConstant)) {
            return new Term.Missing(message.apply(i -> nodes.get(i).constant()));
        }
        if (call.number("is_number").is(0)) {
            return new Term.Missing(
                    "The table " + table.name() + " has no value in the row and column that are chosen.");
        }
        LaneOp.ToNumber failing = given -> {
            throw new InvalidInput(message.apply(given::number));
        };
        return new Term.Amount(graph.node(failing, nodes));
    }

    private static Term lookUp(Call call, boolean isCell) {
        DataTable table = call.table("table");
        if (call.moreByName().isEmpty()) {
            throw new InvalidInput(
                    "look_up() needs a key, as in look_up(" + Lexer.writtenName(table.name()) + ", age = 60).");
        }
        Set<String> binned = keysNamedBy(call, "bin");
        Set<String> interpolated = keysNamedBy(call, "interpolate");
        if (interpolated.size() > 1) {
            throw new InvalidInput("look_up() can interpolate over one key only.");
        }
        List<TableIndex.Key> keys = new ArrayList<>();
        Map<String, Node> wanted = new HashMap<>();
        call.moreByName().forEach((name, term) -> {
            TableIndex.Match match = interpolated.contains(name)
                    ? TableIndex.Match.INTERPOLATE
                    : binned.contains(name) ? TableIndex.Match.BIN : TableIndex.Match.EXACT;
            Node node = match == TableIndex.Match.EXACT && term instanceof Term.Text text
                    ? text.code()
                    : term.asNumber(call.graph(), call.describe(name));
            keys.add(new TableIndex.Key(name, term instanceof Term.Text, match));
            wanted.put(name, node);
        });
        keys.sort(Comparator.comparing(TableIndex.Key::match)
                .thenComparing(key -> table.columnNames().indexOf(key.column())));
        TableIndex index = call.context().indexOf(table, keys);
        List<Node> arguments = keys.stream()
                .map(key -> Objects.requireNonNull(wanted.get(key.column())))
                .toList();
        if (call.term("value") instanceof Term.Text chosen && !chosen.code().isConstant()) {
            return fromChosenColumn(call.graph(), table, index, arguments, chosen.code());
        }
        Column column = TableIndex.column(table, call.fixedText("value"));
        boolean isText = interpolated.isEmpty()
                && !column.isNumeric()
                && IntStream.range(0, column.size()).noneMatch(column::isNumber);
        Node found = call.graph()
                .node(new LookUp(index, column, TableIndex.cells(column, isText, call.graph()), isCell), arguments);
        return isText ? new Term.Text(found) : new Term.Amount(found);
    }

    /** Where the column's name changes from person to person, such as a column for each sex. */
    private static Term fromChosenColumn(
            Graph graph, DataTable table, TableIndex index, List<Node> arguments, Node name) {
        Node found = graph.failure("The value of look_up() names no column of the table " + table.name() + ".");
        for (Column column : table.columns()) {
            Node isChosen = graph.node(Binary.EQUAL, name, graph.constant(graph.codeOf(column.name())));
            Node cell = table.isInput(column.name())
                    ? graph.failure(table.refusingInput(column.name()))
                    : graph.node(new LookUp(index, column, column.numbers(), false), arguments);
            found = graph.select(isChosen, cell, found);
        }
        return new Term.Amount(found);
    }

    private static Set<String> keysNamedBy(Call call, String option) {
        if (!call.has(option)) {
            return Set.of();
        }
        Map<String, Term> keys = call.moreByName();
        if (call.term(option) instanceof Term.Amount flag && flag.node().isConstant()) {
            return keys.entrySet().stream()
                    .filter(key -> !flag.node().is(0) && !(key.getValue() instanceof Term.Text))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
        }
        Set<String> named = new HashSet<>();
        for (Term item : Call.spread(List.of(call.term(option)))) {
            String name = call.fixedText(item, call.describe(option));
            if (!keys.containsKey(name)) {
                throw new InvalidInput(call.describe(option) + " is \"" + name
                        + "\", which is not among the keys given: " + String.join(", ", keys.keySet()) + ".");
            }
            named.add(name);
        }
        return named;
    }

    private static final class LookUp implements LaneOp.ToNumber {
        private final TableIndex index;
        private final Column column;
        private final IntToDoubleFunction values;
        private final boolean isCell;

        LookUp(TableIndex index, Column column, double[] values, boolean isCell) {
            this.isCell = isCell;
            this.index = index;
            this.column = column;
            this.values = row -> values[row];
        }

        @Override
        public double compute(LaneOp.Arguments arguments) {
            return isCell ? index.cell(arguments, column, values) : index.lookUp(arguments, column, values);
        }

        @Override
        public boolean jumpsWith(int argument) {
            return true;
        }

        @Override
        public List<String> cells(Register[] in) {
            return index.cellsRead(new LaneOp.Arguments(in), column);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof LookUp lookUp
                    && index == lookUp.index
                    && isCell == lookUp.isCell
                    && column.name().equals(lookUp.column.name());
        }

        @Override
        public int hashCode() {
            return Objects.hash(index, column.name());
        }
    }
}

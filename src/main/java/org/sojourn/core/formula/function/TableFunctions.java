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
import java.util.function.IntToDoubleFunction;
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

/** Reading tables, and making lists. */
final class TableFunctions {
    private TableFunctions() {}

    static List<Definition> all() {
        return List.of(
                TABLES.define(
                        "look_up(table, key = …, value = \"value\", [bin], [interpolate])",
                        "The value in the row whose keys match; bin names a key that gives bands, interpolate one to draw lines between.",
                        TableFunctions::lookUp),
                TABLES.define("c(…)", "A list of values.", TableFunctions::list));
    }

    private static Term list(Call call) {
        List<Term> items = Call.spread(call.moreByPosition());
        if (items.size() > Limits.FORMULA_CHARACTERS) {
            throw new InvalidInput("The list has " + Numbers.count(items.size()) + " values. Put so many in a table.");
        }
        return new Term.Items(items);
    }

    private static Term lookUp(Call call) {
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
        Node found =
                call.graph().node(new LookUp(index, column, TableIndex.cells(column, isText, call.graph())), arguments);
        return isText ? new Term.Text(found) : new Term.Amount(found);
    }

    /** Where the column's name changes from person to person, such as a column for each sex. */
    private static Term fromChosenColumn(
            Graph graph, DataTable table, TableIndex index, List<Node> arguments, Node name) {
        Node found = graph.failure("The value of look_up() names no column of the table " + table.name() + ".");
        for (Column column : table.columns()) {
            Node isChosen = graph.node(Binary.EQUAL, name, graph.constant(graph.codeOf(column.name())));
            found = graph.select(isChosen, graph.node(new LookUp(index, column, column.numbers()), arguments), found);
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

        LookUp(TableIndex index, Column column, double[] values) {
            this.index = index;
            this.column = column;
            this.values = row -> values[row];
        }

        @Override
        public double compute(LaneOp.Arguments arguments) {
            return index.lookUp(arguments, column, values);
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
                    && column.name().equals(lookUp.column.name());
        }

        @Override
        public int hashCode() {
            return Objects.hash(index, column.name());
        }
    }
}

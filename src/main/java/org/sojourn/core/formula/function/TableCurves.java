package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.CURVES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.LifeTable;
import org.sojourn.core.survival.Steps;

/** The functions that make a curve from a table. */
final class TableCurves {
    private TableCurves() {}

    static List<Definition> all() {
        return List.of(
                CurveFunctions.define(
                        "survival_table(table",
                        "Steps through a table's columns time and survival.",
                        TableCurves::survivalTable),
                CURVES.define(
                        "life_table(table, age, key = …, value = \"qx\")",
                        "The rest of life from an age, by a table's column age and its yearly probabilities of death.",
                        TableCurves::lifeTable));
    }

    private static Term.Survival survivalTable(Call call) {
        DataTable table = call.table("table");
        double[] times = TableIndex.column(table, "time").numbers();
        double[] survival = TableIndex.column(table, "survival").numbers();
        if (times.length == 0) {
            throw new InvalidInput("The table " + table.name() + " has no rows.");
        }
        try {
            Curve steps = Steps.ofTable(table.name(), times, survival);
            return Term.Survival.of(call.graph().node((LaneOp.ToCurve) nothing -> steps));
        } catch (InvalidInput refused) {
            throw new InvalidInput(refused.explanation());
        }
    }

    private static Term lifeTable(Call call) {
        DataTable table = call.table("table");
        TableIndex.column(table, "age");
        if (!(call.term("value") instanceof Term.Text value)) {
            throw call.term("value").misused(call.describe("value"), "a column's name in quotes", "");
        }
        if (value.code().isConstant()) {
            TableIndex.column(table, call.fixedText("value"));
        }
        List<TableIndex.Key> keys = new ArrayList<>();
        List<Node> arguments = new ArrayList<>(List.of(call.number("age"), value.code()));
        call.moreByName().forEach((name, term) -> {
            TableIndex.column(table, name);
            keys.add(new TableIndex.Key(name, term instanceof Term.Text, TableIndex.Match.EXACT));
            arguments.add(
                    term instanceof Term.Text text ? text.code() : term.asNumber(call.graph(), call.describe(name)));
        });
        return Term.Survival.of(call.graph().node(new RestOfLife(table, keys, call.graph()), arguments));
    }

    /** Its arguments are the age, the column of probabilities and the keys. Each part of the table is prepared once. */
    private static final class RestOfLife implements LaneOp.ToCurve {
        private final DataTable table;
        private final List<TableIndex.Key> keys;
        private final Graph graph;
        private final Map<List<Double>, LifeTable> prepared = new ConcurrentHashMap<>();

        RestOfLife(DataTable table, List<TableIndex.Key> keys, Graph graph) {
            this.table = table;
            this.keys = keys;
            this.graph = graph;
        }

        @Override
        public Curve build(LaneOp.Arguments given) {
            List<Double> choice = new ArrayList<>(given.count());
            for (int i = 1; i < given.count(); i++) {
                choice.add(given.number(i));
            }
            return prepared.computeIfAbsent(choice, this::prepare).from(given.number(0));
        }

        private LifeTable prepare(List<Double> choice) {
            int[] rows = IntStream.range(0, table.rowCount()).toArray();
            for (int k = 0; k < keys.size(); k++) {
                Column column = column(keys.get(k).column());
                String wanted =
                        keys.get(k).isText() ? graph.textOf(choice.get(k + 1)) : Numbers.exact(choice.get(k + 1));
                int[] among = rows;
                rows = Arrays.stream(among)
                        .filter(row -> column.written(row).equals(wanted))
                        .toArray();
                if (rows.length == 0) {
                    throw new InvalidInput("The table " + table.name() + " has no row for " + column.name() + " = "
                            + wanted + ". It has "
                            + Arrays.stream(among)
                                    .mapToObj(column::written)
                                    .distinct()
                                    .limit(10)
                                    .collect(Collectors.joining(", "))
                            + ".");
                }
            }
            Column ages = column("age");
            Column risks = column(graph.textOf(choice.get(0)));
            for (int row : rows) {
                if (!ages.isNumber(row)) {
                    throw new InvalidInput(table.holding(ages, row) + ", but an age must be a number.");
                }
                if (!(risks.number(row) >= 0 && risks.number(row) <= 1)) {
                    throw new InvalidInput(table.holding(risks, row) + ", but the yearly probability at age "
                            + ages.written(row) + " must lie between 0 and 1.");
                }
            }
            return new LifeTable(
                    table.name(),
                    Arrays.stream(rows).mapToDouble(ages::number).toArray(),
                    Arrays.stream(rows).mapToDouble(risks::number).toArray());
        }

        private Column column(String name) {
            return TableIndex.column(table, name);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof RestOfLife rest && table.name().equals(rest.table.name()) && keys.equals(rest.keys);
        }

        @Override
        public int hashCode() {
            return Objects.hash(table.name(), keys);
        }
    }
}

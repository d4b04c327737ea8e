package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.model.data.Column;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Refusal;

/**
 * {@code look_up} in Excel: MATCH where one key rises down the table, else SUMPRODUCT over a mask of the rows that are
 * left, which takes any order and minds case.
 */
final class LookUps {
    static final Fx HUGE = Fx.of(1e300);

    private final Translator cells;
    private final TableCells table;
    private final Rounding rounding;

    LookUps(Translator cells, TableCells table) {
        this.cells = cells;
        this.table = table;
        rounding = new Rounding(cells);
    }

    static TableCells table(Arguments call) {
        if (call.value("table") instanceof Value.Table table) {
            return call.cells().run().workings().table(table.name());
        }
        throw new Refusal("Excel cannot express a " + call.function() + "() whose table is missing for a strategy.");
    }

    static Value of(Arguments call) {
        TableCells table = table(call);
        LookUps find = new LookUps(call.cells(), table);
        Map<String, Value> exact = call.allNamed();
        List<String> interpolated = keysNamedBy(call, "interpolate", exact);
        List<String> binned = keysNamedBy(call, "bin", exact);
        Map<String, Fx> bins = new LinkedHashMap<>();
        table.table().columnNames().stream()
                .filter(name -> binned.contains(name) && !interpolated.contains(name))
                .forEach(name ->
                        bins.put(name, find.highest(name, find.key(name, Objects.requireNonNull(exact.remove(name))))));
        Fx column = call.value("value").single();
        if (!interpolated.isEmpty()) {
            String name = interpolated.get(0);
            Fx x = find.key(name, Objects.requireNonNull(exact.remove(name)));
            return new Value.Amount(find.interpolated(find.mask(exact, bins), name, x, column));
        }
        Fx row = find.row(exact, bins);
        if (column instanceof Fx.Literal name) {
            Column data = table.data(name.value().toString());
            if (!data.isNumeric() && IntStream.range(0, data.size()).noneMatch(data::isNumber)) {
                return new Value.Words(
                        Fx.call("INDEX", table.column(data.name()).whole(), row));
            }
        }
        return new Value.Amount(find.number(column, row));
    }

    /** The position of the one row that the keys leave. */
    Fx row(Map<String, Value> exact, Map<String, Fx> bins) {
        if (exact.size() + bins.size() == 1) {
            String name = (bins.isEmpty() ? exact : bins).keySet().iterator().next();
            if (table.keepsRising(name)) {
                Fx bin = bins.get(name);
                return bin == null
                        ? position(name, key(name, Objects.requireNonNull(exact.get(name))))
                        : Fx.call("MATCH", bin, table.column(name).whole(), ONE);
            }
        }
        return only(mask(exact, bins));
    }

    /** Of the entry that equals x, in a column that rises. */
    private Fx position(String name, Fx x) {
        Fx column = table.column(name).whole();
        if (isExact(name, x)) {
            return Fx.call("MATCH", x, column, ZERO);
        }
        Fx row = Fx.call("MATCH", Rounding.highest(x), column, ONE);
        return cells.input(
                "row of " + table.table().name(),
                row.unless("no row matches", Fx.call("INDEX", column, row).is("<", Rounding.lowest(x))));
    }

    /** Whether rounding cannot come between a key and the entries of its column. */
    private boolean isExact(String name, Fx x) {
        return rounding.isWhole(x)
                && Arrays.stream(table.data(name).numbers()).allMatch(entry -> entry == Math.rint(entry));
    }

    private Fx highest(String name, Fx x) {
        return isExact(name, x) ? x : Rounding.highest(x);
    }

    /** Applies {@code read} to the column that a text names, which may change. */
    Fx inColumn(Fx name, Function<String, Fx> read) {
        if (name instanceof Fx.Literal known) {
            return read.apply(known.value().toString());
        }
        Fx found = new Fx.Unavailable("the table has no such column");
        for (Column column : table.table().columns()) {
            if (IntStream.range(0, column.size()).anyMatch(column::isNumber)) {
                found = Fx.when(Operators.sameText(name, Fx.of(column.name())), read.apply(column.name()), found);
            }
        }
        return found;
    }

    /** 1 in each row where the column holds the value. */
    Fx matches(String name, Fx value, boolean asText) {
        Fx column = table.column(name).whole();
        if (asText) {
            return Fx.call("EXACT", column, value);
        }
        return numbersAmong(name, column.is("=", value));
    }

    private Fx numbersAmong(String name, Fx mask) {
        return isFull(name) ? mask : mask.times(table.column(name).whole().in("ISNUMBER"));
    }

    /** The greatest (or least) entry among the masked rows; where there is none, one far beyond any. */
    static Fx extreme(boolean greatest, Fx mask, Fx column) {
        Fx kept = mask.times(column);
        Fx others = ONE.minus(mask).times(HUGE);
        return (greatest ? kept.minus(others).in("MAX") : kept.plus(others).in("MIN")).in("SUMPRODUCT");
    }

    Fx key(String name, Value value) {
        Fx key = rounding.settled(value.single());
        return key instanceof Fx.Call ? cells.input(name + " to look up", key) : key;
    }

    private Fx mask(Map<String, Value> exact, Map<String, Fx> bins) {
        Fx mask = ONE;
        for (Map.Entry<String, Value> key : exact.entrySet()) {
            String name = key.getKey();
            Fx x = key(name, key.getValue());
            Fx column = table.column(name).whole();
            boolean isText = key.getValue() instanceof Value.Words;
            mask = mask.times(
                    isText || isExact(name, x)
                            ? matches(name, x, isText)
                            : numbersAmong(
                                    name,
                                    column.is(">=", Rounding.lowest(x)).times(column.is("<=", Rounding.highest(x)))));
        }
        for (Map.Entry<String, Fx> bin : bins.entrySet()) {
            mask = mask.times(matches(bin.getKey(), band(mask, bin.getKey(), bin.getValue()), false));
        }
        return mask;
    }

    private Fx band(Fx mask, String name, Fx x) {
        Fx column = table.column(name).whole();
        return cells.input("band of " + name, extreme(true, mask.times(column.is("<=", x)), column));
    }

    private Fx only(Fx mask) {
        Fx rows = table.helper("row", at -> Fx.of(at + 1)).whole();
        Fx count = Fx.call("*", mask, ONE).in("SUMPRODUCT");
        Fx row = mask.times(rows).in("SUMPRODUCT").unless("not exactly one row matches", count.is("<>", 1));
        return cells.input("row of " + table.table().name(), row);
    }

    private Fx interpolated(Fx mask, String name, Fx x, Fx column) {
        Fx keys = table.column(name).whole();
        Fx below = band(mask, name, highest(name, x));
        Fx next = cells.input("next " + name, extreme(false, mask.times(keys.is(">", below)), keys));
        Fx above = cells.input(
                name + " above",
                Fx.when(Fx.call("OR", next.is("=", HUGE), below.is(">=", Rounding.lowest(x))), below, next));
        Fx low = cells.input("value below", number(column, only(mask.times(keys.is("=", below)))));
        Fx high = number(column, only(mask.times(keys.is("=", above))));
        Fx rise = high.minus(low).times(x.minus(below)).over(above.minus(below));
        return Fx.when(above.is("=", below), low, low.plus(rise));
    }

    private Fx number(Fx column, Fx row) {
        return inColumn(column, name -> {
            Fx cell = Fx.call("INDEX", table.column(name).whole(), row);
            return isFull(name)
                    ? cell
                    : cell.unless(
                            "the cell holds no number", cell.in("ISNUMBER").in("NOT"));
        });
    }

    boolean isFull(String name) {
        return Arrays.stream(table.data(name).numbers()).noneMatch(Double::isNaN);
    }

    private static List<String> keysNamedBy(Arguments call, String option, Map<String, Value> keys) {
        if (!call.has(option)) {
            return List.of();
        }
        Value given = call.value(option);
        if (given.isNumber()) {
            boolean all = call.cells().frozen(given.truth(), option).equals(true);
            return keys.keySet().stream()
                    .filter(key -> all && !(keys.get(key) instanceof Value.Words))
                    .toList();
        }
        return given.spread().stream()
                .map(item -> call.cells().frozen(item.single(), option).toString())
                .toList();
    }
}

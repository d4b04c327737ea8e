package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;

/** Curves that are read off a table. */
final class TableCurves {
    private TableCurves() {}

    static SheetCurve steps(Arguments call) {
        TableCells table = LookUps.table(call);
        CellBlock survival = table.column("survival");
        CellBlock times = table.column("time");
        CellBlock wrong = table.helper("1 if out of order or range", row -> {
            Fx time = times.at(row);
            Fx left = survival.at(row);
            Fx risen = times.whole().is("<", time).times(survival.whole().is("<", left));
            Fx least = Fx.min(time, left, ONE.minus(left));
            return Fx.call("OR", risen.in("SUMPRODUCT").is(">", 0), least.is("<", 0))
                    .counted();
        });
        String rule = "Survival in the table " + table.table().name() + " must lie between 0 and 1 and never rise.";
        call.cells().run().workings().check(rule, wrong.whole().in("SUM"));
        return SheetCurve.abrupt(call.cells(), t -> stepHazard(call.cells(), times, survival, t));
    }

    /** Survival is the least of the rows that have been passed, in whatever order they stand. */
    static Fx stepHazard(Translator cells, CellBlock times, CellBlock survival, Fx time) {
        Fx passed = times.whole().is("<=", cells.input("time", time.times(SheetCurve.NUDGE)));
        Fx left = cells.input(
                "survival",
                passed.times(survival.whole()).plus(ONE.minus(passed)).in("MIN").in("SUMPRODUCT"));
        return Fx.when(left.is(">", 0), left.in("LN").negated(), SheetCurve.CERTAIN);
    }

    static SheetCurve restOfLife(Arguments call) {
        Translator cells = call.cells();
        TableCells table = LookUps.table(call);
        LookUps find = new LookUps(cells, table);
        Map<String, Value> keys = call.allNamed();
        Fx age = call.input("age");
        Fx column = call.value("value").single();
        String whose = keys.values().stream()
                .flatMap(key -> key.single() instanceof Fx.Literal known && known.value() instanceof String text
                        ? Stream.of(text)
                        : Stream.empty())
                .collect(Collectors.joining(", "));
        UnaryOperator<Fx> since = years -> cells.detailed(whose, () -> {
            // Rounded, so that a birthday falls in the band that it starts.
            Fx reached = cells.input("age reached", Fx.call("ROUND", age.plus(years), Fx.of(12)));
            Fx row = cells.input("row of " + table.table().name(), find.row(keys, Map.of("age", reached)));
            return find.inColumn(column, name -> hazardByAge(table, find, keys, name, row, reached));
        });
        Fx spent =
                cells.input("hazard up to the starting age" + (whose.isEmpty() ? "" : ", " + whose), since.apply(ZERO));
        Fx nobodyLeft = spent.is(">", SheetCurve.NOBODY_LEFT);
        return SheetCurve.abrupt(
                cells,
                t -> Fx.when(nobodyLeft, SheetCurve.CERTAIN, since.apply(t).minus(spent)));
    }

    /** From the table's first age, with the help of columns beside it. */
    private static Fx hazardByAge(
            TableCells table, LookUps find, Map<String, Value> keys, String name, Fx row, Fx age) {
        CellBlock ages = table.column("age");
        CellBlock risks = table.column(name);
        String among = keys.isEmpty() ? "" : " by " + String.join(" and ", keys.keySet());
        IntFunction<Fx> alike = at -> keys.entrySet().stream()
                .map(key -> find.matches(
                        key.getKey(), table.column(key.getKey()).at(at), key.getValue() instanceof Value.Words))
                .reduce(ONE, Fx::times);
        CellBlock rates = table.helper("hazard of " + name, at -> {
            Fx risk = risks.at(at);
            Fx hazard = Fx.when(
                    risk.is("=", 1),
                    SheetCurve.CERTAIN,
                    ONE.minus(risk).in("LN").negated());
            Fx isMissing = risk.in("ISNUMBER").in("NOT");
            return hazard.unless("a yearly probability is missing or negative", risk.is("<", 0), isMissing);
        });
        CellBlock widths = table.helper("years in band" + among, at -> {
            Fx older = alike.apply(at).times(ages.whole().is(">", ages.at(at)));
            return Fx.min(
                    Fx.of(1e6), LookUps.extreme(false, older, ages.whole()).minus(ages.at(at)));
        });
        CellBlock before = table.helper("earlier hazard of " + name + among, at -> alike.apply(at)
                .times(ages.whole().is("<", ages.at(at)))
                .times(rates.whole())
                .times(widths.whole())
                .in("SUMPRODUCT"));
        Function<CellBlock, Fx> read = block -> Fx.call("INDEX", block.whole(), row);
        return read.apply(before).plus(read.apply(rates).times(age.minus(read.apply(ages))));
    }
}

package org.sojourn.export.workbook.translate;

import java.util.List;
import org.sojourn.export.workbook.cell.Fx;

/** What a formula, or a part of one, stands for in a workbook. */
public sealed interface Value
        permits Value.Amount,
                Value.Test,
                Value.Words,
                Value.Items,
                Value.Table,
                Value.Equation,
                Value.Other,
                SheetCurve {
    /** A number. */
    record Amount(Fx formula) implements Value {}

    /** TRUE or FALSE, which Excel does not always take for 1 and 0. */
    record Test(Fx formula) implements Value {}

    /** A text. */
    record Words(Fx formula) implements Value {}

    /** A list. */
    record Items(List<Value> items) implements Value {}

    /** A data table. */
    record Table(String name) implements Value {}

    /** A fit that needs {@code predict}. */
    record Equation(FitCells fit) implements Value {}

    /** {@code C}, and what {@code by_strategy} gives a strategy that it leaves out. */
    enum Other implements Value {
        COMPLEMENT,
        MISSING
    }

    /** The project has compiled, so another kind of value can stand only in a branch that is not taken. */
    default Fx number() {
        if (this instanceof Test test) {
            return test.formula().counted();
        }
        if (this instanceof Items list && list.items().size() == 1) {
            return list.items().get(0).number();
        }
        return this instanceof Amount amount
                ? amount.formula()
                : new Fx.Unavailable("it has no value for this strategy");
    }

    /** Whether it is one text, number or test, and so fits in a cell. */
    default boolean isSingle() {
        return isNumber() || this instanceof Words;
    }

    default boolean isNumber() {
        return this instanceof Amount || this instanceof Test;
    }

    /** A text or a number. */
    default Fx single() {
        return this instanceof Words words ? words.formula() : number();
    }

    default Fx truth() {
        return this instanceof Test test ? test.formula() : number().is("<>", 0);
    }

    default SheetCurve curve() {
        return this instanceof SheetCurve curve ? curve : SheetCurve.smooth(time -> number());
    }

    /** A list's values, or this alone. */
    default List<Value> spread() {
        return this instanceof Items list ? list.items() : List.of(this);
    }

    default int varies() {
        return this instanceof Items list
                ? list.items().stream().mapToInt(Value::varies).reduce(0, (a, b) -> a | b)
                : single().varies();
    }
}

package org.sojourn.io.json;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;

/** A JSON value, read or to be written. */
public sealed interface Json {
    Json NULL = new Literal("null");

    /** An object's member, with the line that its key stood on, or 0. */
    record Member(Json value, int line) {}

    /** An object, with its members in order. */
    record Members(Map<String, Member> byKey) implements Json {}

    /** An array. */
    record Items(List<Json> values) implements Json {}

    /** A string. */
    record Text(String text) implements Json {}

    /** A number as it is spelt, so that no digit is lost or added. */
    record Numeral(String spelling) implements Json {}

    /** {@code true}, {@code false}, {@code null}, or any JSON that is passed through untouched. */
    record Literal(String source) implements Json {}

    /** An array of equally long rows, held as columns. {@code fault} is blank unless a row could not be taken. */
    record Rows(List<Column> columns, String fault) implements Json {}

    static Json of(String text) {
        return new Text(text);
    }

    static Json of(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("a file cannot hold the number " + number);
        }
        return new Numeral(Double.compare(number, -0.0) == 0 ? "-0.0" : Numbers.exact(number));
    }

    /** A number where the formula is spelt as JSON spells one, so it reads back as the same text; else a string. */
    static Json of(Formula formula) {
        String text = formula.text();
        boolean numeral = text.length() <= 25 && text.matches("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]{1,2})?");
        return numeral ? new Numeral(text) : new Text(text);
    }

    static <T> Json list(List<T> items, Function<? super T, Json> write) {
        return new Items(items.stream().map(write).toList());
    }
}

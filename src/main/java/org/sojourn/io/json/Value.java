package org.sojourn.io.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;

/**
 * A value of a file being read, with its place. Asking for the wrong type reports a problem and gives a stand-in, so
 * that one reading finds every mistake.
 */
public record Value(Json json, Place place, int line, Problems problems) {
    private static final int SHOWN_CHARACTERS = 40;

    public void error(String message) {
        problems.error(place, line > 0 ? message + " (Line " + line + ".)" : message);
    }

    public String text() {
        return json instanceof Json.Text text ? text.text() : wrong("text in double quotes", "");
    }

    public boolean truth() {
        return (json instanceof Json.Literal literal && !literal.equals(Json.NULL))
                ? Boolean.parseBoolean(literal.source())
                : wrong("true or false", false);
    }

    public Formula formula() {
        if (json instanceof Json.Numeral numeral) {
            return Formula.of(numeral.spelling());
        }
        return json instanceof Json.Text text
                ? Formula.of(text.text())
                : wrong("a number, or a formula in double quotes", Formula.NONE);
    }

    public double number() {
        double number = json instanceof Json.Numeral numeral ? Double.parseDouble(numeral.spelling()) : Double.NaN;
        return Double.isFinite(number) ? number : wrong(Double.isNaN(number) ? "a number" : "a smaller number", 0.0);
    }

    /** Also takes {@code 1e4} and {@code 3.0}. */
    public long whole(long least, long most) {
        if (!(json instanceof Json.Numeral numeral)) {
            return wrong("a whole number", least);
        }
        double roughly = Double.parseDouble(numeral.spelling());
        if (roughly < (double) least || roughly > (double) most) {
            return wrong(
                    roughly < (double) least ? "at least " + Numbers.count(least) : "at most " + Numbers.count(most),
                    least);
        }
        try {
            return new BigDecimal(numeral.spelling()).longValueExact();
        } catch (ArithmeticException | NumberFormatException fraction) {
            return wrong("a whole number", least);
        }
    }

    public Optional<String> oneOf(List<String> choices) {
        String written = json instanceof Json.Text text ? text.text() : "";
        if (choices.contains(written)) {
            return Optional.of(written);
        }
        error("This must be one of " + String.join(", ", choices) + ", not " + shown() + "."
                + Spelling.didYouMean(written, choices));
        return Optional.empty();
    }

    public <E extends Enum<E> & Keyed> Optional<E> choice(Class<E> type) {
        return oneOf(Keyed.keys(type.getEnumConstants())).flatMap(key -> Keyed.fromKey(type, key));
    }

    public <T> List<T> list(Function<Value, T> read) {
        List<Json> values = json instanceof Json.Items items ? items.values() : wrong("a list in [ ]", List.of());
        List<T> list = new ArrayList<>();
        for (Json value : values) {
            list.add(read.apply(new Value(value, place.within(Integer.toString(list.size() + 1)), line, problems)));
        }
        return list;
    }

    /** An object whose keys are the user's own names. */
    public <T> Map<String, T> map(BiFunction<String, Value, T> read) {
        Map<String, T> map = new LinkedHashMap<>();
        members().forEach((key, member) -> map.put(key, read.apply(key, member(key, member))));
        return map;
    }

    /** An object with fixed keys: those that {@code keys} does not declare are reported as unknown. */
    public <T> T object(Function<Fields<T>, T> keys) {
        Map<String, Json.Member> members = members();
        int firstLine = members.values().stream()
                .mapToInt(Json.Member::line)
                .findFirst()
                .orElse(line);
        // What is no object at all is one mistake, not also one for each key that it lacks
        Problems reported = json instanceof Json.Members ? problems : new Problems();
        return Fields.read(new Value(json, place, firstLine, reported), members, keys);
    }

    public Value at(Place other) {
        return new Value(json, other, line, problems);
    }

    /** The text under a key of this object, to name a place by before the object is read. */
    public Optional<String> peek(String key) {
        Json.Member member =
                json instanceof Json.Members members ? members.byKey().get(key) : null;
        return member != null
                        && member.value() instanceof Json.Text text
                        && !text.text().isEmpty()
                ? Optional.of(text.text())
                : Optional.empty();
    }

    Value member(String key, Json.Member member) {
        return new Value(member.value(), place.within(key), member.line(), problems);
    }

    private Map<String, Json.Member> members() {
        return json instanceof Json.Members members ? members.byKey() : wrong("an object in { }", Map.of());
    }

    private <T> T wrong(String wanted, T standIn) {
        error("This must be " + wanted + ", not " + shown() + ".");
        return standIn;
    }

    private String shown() {
        if (json instanceof Json.Text text) {
            return "the text \"" + shortened(text.text()) + "\"";
        }
        if (json instanceof Json.Numeral numeral) {
            return shortened(numeral.spelling());
        }
        if (json instanceof Json.Literal literal) {
            return literal.source();
        }
        return json instanceof Json.Members ? "an object" : "a list";
    }

    private static String shortened(String text) {
        return text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "…" : text;
    }
}

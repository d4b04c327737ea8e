package org.sojourn.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Place;

/** How one type of value is read from JSON and written to it. */
public record Codec<V>(Function<Value, V> read, Function<V, Json> write) {
    public static final Codec<String> TEXT = new Codec<>(Value::text, Json::of);
    public static final Codec<Formula> FORMULA = new Codec<>(Value::formula, Json::of);
    public static final Codec<Double> NUMBER = new Codec<>(Value::number, Json::of);

    public static final Codec<Boolean> TRUTH = new Codec<>(Value::truth, truth -> new Json.Literal(truth.toString()));

    public static Codec<Integer> whole(int least, int most) {
        return new Codec<>(value -> (int) value.whole(least, most), Json::of);
    }

    /** Empty for a word that is none of the choices. */
    public static <E extends Enum<E> & Keyed> Codec<Optional<E>> choice(Class<E> type) {
        return new Codec<>(
                value -> value.choice(type),
                choice -> Json.of(choice.orElseThrow().key()));
    }

    /** An object with fixed keys, which {@code keys} declares. */
    public static <T> Codec<T> object(Function<Fields<T>, T> keys) {
        return new Codec<>(value -> value.object(keys), item -> Fields.write(item, keys));
    }

    /** An object whose keys are the user's own names. */
    public static <V> Codec<Map<String, V>> map(Function<String, Codec<V>> byName) {
        return new Codec<>(
                value -> value.map((name, entry) -> byName.apply(name).read.apply(entry)), items -> {
                    Map<String, Json.Member> members = new LinkedHashMap<>();
                    items.forEach((name, item) -> members.put(
                            name, new Json.Member(byName.apply(name).write.apply(item), 0)));
                    return new Json.Members(members);
                });
    }

    public Codec<List<V>> list() {
        return new Codec<>(value -> value.list(read), items -> Json.list(items, write));
    }

    /** A list of objects, each of which is a place of its own: by its name, or else by its number. */
    public Codec<List<V>> listAt(Place.Part part) {
        return new Codec<>(
                value -> {
                    List<V> items = new ArrayList<>();
                    for (Value item : value.list(Function.identity())) {
                        String name = item.peek("name")
                                .or(() -> item.peek("from")
                                        .flatMap(from -> item.peek("to").map(to -> from + " → " + to)))
                                .orElse(Integer.toString(items.size() + 1));
                        items.add(read.apply(item.at(new Place(part, items.size(), name, ""))));
                    }
                    return items;
                },
                list().write);
    }

    /** A value that is the only one of its part of the project. */
    public Codec<V> at(Place.Part part) {
        return new Codec<>(value -> read.apply(value.at(Place.of(part))), write);
    }
}

package org.sojourn.io.json;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Spelling;

/** The members of an object being read. The keys that are asked for are the known ones, so no list of them is kept. */
public final class Fields {
    private final Value self;
    private final Map<String, Json.Member> members;
    private final Set<String> known = new LinkedHashSet<>();

    Fields(Value self, Map<String, Json.Member> members) {
        this.self = self;
        this.members = members;
    }

    public void error(String message) {
        self.error(message);
    }

    public Optional<Value> get(String key) {
        known.add(key);
        return Optional.ofNullable(members.get(key)).map(member -> self.member(key, member));
    }

    public Optional<Value> required(String key) {
        if (!members.containsKey(key)) {
            error("The key " + key + " is missing.");
        }
        return get(key);
    }

    public String name() {
        return required("name").map(Value::text).orElse("");
    }

    public About about() {
        return new About(text("label"), text("notes"), text("source"));
    }

    public String text(String key) {
        return get(key).map(Value::text).orElse("");
    }

    public Formula formula(String key) {
        return get(key).map(Value::formula).orElse(Formula.NONE);
    }

    public double number(String key, double fallback) {
        return get(key).map(Value::number).orElse(fallback);
    }

    public int whole(String key, int fallback) {
        return get(key).map(Value::whole).orElse(fallback);
    }

    public <E extends Enum<E> & Keyed> E choice(String key, E fallback) {
        return get(key).flatMap(value -> value.choice(fallback.getDeclaringClass()))
                .orElse(fallback);
    }

    public List<String> texts(String key) {
        return list(key, Value::text);
    }

    public Map<String, Formula> formulas(String key) {
        return get(key).map(value -> value.map((name, entry) -> entry.formula()))
                .orElse(Map.of());
    }

    public <T> List<T> list(String key, Function<Value, T> read) {
        return get(key).map(value -> value.list(read)).orElse(List.of());
    }

    /** A list of objects, each of which is a place of its own: by its name, or else by its number. */
    public <T> List<T> objects(String key, Place.Part part, Function<Fields, T> read) {
        List<T> items = new ArrayList<>();
        for (Value item : list(key, Function.identity())) {
            String name = item.peek("name")
                    .or(() -> item.peek("from").flatMap(from -> item.peek("to").map(to -> from + " → " + to)))
                    .orElse(Integer.toString(items.size() + 1));
            items.add(item.at(new Place(part, items.size(), name, "")).object(read));
        }
        return items;
    }

    /** An object that is the only one of its part. */
    public <T> Optional<T> object(String key, Place.Part part, Function<Fields, T> read) {
        return get(key).map(value -> value.at(Place.of(part)).object(read));
    }

    /** For an object of an unknown kind, whose other keys cannot be judged. */
    public void ignoreRest() {
        known.addAll(members.keySet());
    }

    void reportUnknownKeys() {
        members.forEach((key, member) -> {
            if (!known.contains(key)) {
                String suggestion = Spelling.didYouMean(key, known);
                self.member(key, member)
                        .error("Unknown key " + key + "."
                                + (suggestion.isEmpty()
                                        ? " The keys here are " + String.join(", ", known) + "."
                                        : suggestion));
            }
        });
    }
}

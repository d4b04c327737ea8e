package org.sojourn.io.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Named;

/** Builds a JSON object in the order of the calls. All but {@link #put} leave out what is empty or the default. */
public final class ObjectBuilder {
    private final Map<String, Json.Member> members = new LinkedHashMap<>();

    /** Starts with a thing's name and label. End it with {@link #notes}. */
    public static ObjectBuilder named(Named item) {
        return new ObjectBuilder()
                .put("name", Json.of(item.name()))
                .text("label", item.about().label());
    }

    public ObjectBuilder put(String key, Json value) {
        members.put(key, new Json.Member(value, 0));
        return this;
    }

    public ObjectBuilder notes(About about) {
        return text("source", about.source()).text("notes", about.notes());
    }

    public ObjectBuilder text(String key, String text) {
        return text.isEmpty() ? this : put(key, Json.of(text));
    }

    public ObjectBuilder formula(String key, Formula formula) {
        return formula.text().isEmpty() ? this : put(key, Json.of(formula));
    }

    public ObjectBuilder whole(String key, long number, long fallback) {
        return number == fallback ? this : put(key, new Json.Numeral(Long.toString(number)));
    }

    public ObjectBuilder number(String key, double number, double fallback) {
        return Double.compare(number, fallback) == 0 ? this : put(key, Json.of(number));
    }

    public ObjectBuilder choice(String key, @Nullable Keyed choice, @Nullable Keyed fallback) {
        return choice == null || choice.equals(fallback) ? this : text(key, choice.key());
    }

    public ObjectBuilder texts(String key, List<String> texts) {
        return list(key, texts, Json::of);
    }

    public ObjectBuilder formulas(String key, Map<String, Formula> formulas) {
        return map(key, formulas, Json::of);
    }

    public <T> ObjectBuilder list(String key, List<T> items, Function<? super T, Json> write) {
        return items.isEmpty() ? this : put(key, Json.list(items, write));
    }

    public <T> ObjectBuilder objects(String key, List<T> items, Function<? super T, ObjectBuilder> write) {
        return list(key, items, item -> write.apply(item).build());
    }

    public <T> ObjectBuilder map(String key, Map<String, T> items, Function<? super T, Json> write) {
        ObjectBuilder inner = new ObjectBuilder();
        items.forEach((name, item) -> inner.put(name, write.apply(item)));
        return object(key, inner);
    }

    public ObjectBuilder object(String key, ObjectBuilder inner) {
        return inner.members.isEmpty() ? this : put(key, inner.build());
    }

    public Json.Members build() {
        return new Json.Members(members);
    }
}

package org.sojourn.io.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;

/**
 * The keys of an object, each declared once for both reading and writing. A declaration gives a key and the getter of its
 * value. When reading, it returns the value in the file. When writing, it takes the value from the {@code T} being written,
 * and leaves out one that is the default. Keys that are not declared are reported as unknown.
 */
public final class Fields<T> {
    private final Value self;
    private final Map<String, Json.Member> members;
    private final List<String> declared;
    private final List<Runnable> reorderings;

    /** Null when reading. */
    private final @Nullable T written;

    private Fields(
            Value self,
            Map<String, Json.Member> members,
            List<String> declared,
            List<Runnable> reorderings,
            @Nullable T written) {
        this.self = self;
        this.members = members;
        this.declared = declared;
        this.reorderings = reorderings;
        this.written = written;
    }

    static <T> T read(Value self, Map<String, Json.Member> members, Function<Fields<T>, T> keys) {
        Fields<T> fields = new Fields<>(self, members, new ArrayList<>(), new ArrayList<>(), null);
        T result = keys.apply(fields);
        members.forEach((key, member) -> {
            if (!fields.declared.contains(key)) {
                String suggestion = Spelling.didYouMean(key, fields.declared);
                self.member(key, member)
                        .error("Unknown key " + key + "."
                                + (suggestion.isEmpty()
                                        ? " The keys here are " + String.join(", ", fields.declared) + "."
                                        : suggestion));
            }
        });
        return result;
    }

    public static <T> Json.Members write(T item, Function<Fields<T>, T> keys) {
        Value nowhere = new Value(Json.NULL, Place.of(Place.Part.PROJECT), 0, new Problems());
        Fields<T> fields = new Fields<>(nowhere, new HashMap<>(), new ArrayList<>(), new ArrayList<>(), item);
        T unused = keys.apply(fields);
        fields.reorderings.forEach(Runnable::run);
        Map<String, Json.Member> ordered = new LinkedHashMap<>();
        fields.declared.forEach(key -> ordered.computeIfAbsent(key, fields.members::get));
        return new Json.Members(ordered);
    }

    /** For a component whose keys stand in this same object. */
    public <U> Fields<U> part(Function<T, U> getter) {
        return new Fields<>(self, members, declared, reorderings, written == null ? null : getter.apply(written));
    }

    public void error(String message) {
        self.error(message);
    }

    /** Keys are written in the order of their declarations, unless this moves them: to the end if {@code later} is empty. */
    public void writeBefore(String later, String... keys) {
        reorderings.add(() -> {
            declared.removeAll(List.of(keys));
            declared.addAll(later.isEmpty() ? declared.size() : declared.indexOf(later), List.of(keys));
        });
    }

    /** Whether the file has the key, or will have it. */
    public boolean has(String key, Predicate<T> isWritten) {
        if (!declared.contains(key)) {
            declared.add(key);
        }
        return written == null ? members.containsKey(key) : isWritten.test(written);
    }

    /** A key with no default, which is written if the getter has a value. */
    public <V> Optional<V> given(String key, Function<T, Optional<V>> getter, Codec<V> codec) {
        if (!has(key, item -> getter.apply(item).isPresent())) {
            return Optional.empty();
        }
        if (written == null) {
            return Optional.ofNullable(members.get(key))
                    .map(member -> codec.read().apply(self.member(key, member)));
        }
        Optional<V> value = getter.apply(written);
        members.put(key, new Json.Member(codec.write().apply(value.orElseThrow()), 0));
        return value;
    }

    public <V> V optional(String key, Function<T, V> getter, Codec<V> codec, V fallback) {
        return given(key, item -> Optional.of(getter.apply(item)).filter(value -> !value.equals(fallback)), codec)
                .orElse(fallback);
    }

    /** A key that a file may leave out, but that is written even when it is the default. */
    public <V> V always(String key, Function<T, V> getter, Codec<V> codec, V fallback) {
        return given(key, getter.andThen(Optional::of), codec).orElse(fallback);
    }

    public <V> V required(String key, Function<T, V> getter, Codec<V> codec, V standIn) {
        if (!has(key, item -> true)) {
            error("The key " + key + " is missing.");
        }
        return always(key, getter, codec, standIn);
    }

    /** The key {@code kind}. If it is missing or unknown, the other keys cannot be judged, and none is reported as unknown. */
    public <E extends Enum<E> & Keyed> E kind(Function<T, E> getter, E standIn) {
        Optional<E> kind = required(
                "kind", getter.andThen(Optional::of), Codec.choice(standIn.getDeclaringClass()), Optional.empty());
        if (kind.isEmpty()) {
            declared.addAll(members.keySet());
        }
        return kind.orElse(standIn);
    }

    public String name(Function<T, String> getter) {
        return required("name", getter, Codec.TEXT, "");
    }

    /** The label is written here, and the source and notes at the end. */
    public About about(Function<T, About> getter) {
        Fields<About> about = part(getter);
        writeBefore("", "source", "notes");
        return new About(
                about.text("label", About::label),
                about.text("notes", About::notes),
                about.text("source", About::source));
    }

    public String text(String key, Function<T, String> getter) {
        return optional(key, getter, Codec.TEXT, "");
    }

    public Formula formula(String key, Function<T, Formula> getter) {
        return optional(key, getter, Codec.FORMULA, Formula.NONE);
    }

    public Map<String, Formula> formulas(String key, Function<T, Map<String, Formula>> getter) {
        return optional(key, getter, Codec.map(name -> Codec.FORMULA), Map.of());
    }

    public int whole(String key, Function<T, Integer> getter, int fallback) {
        return optional(key, getter, Codec.whole(Integer.MIN_VALUE, Integer.MAX_VALUE), fallback);
    }

    public <E extends Enum<E> & Keyed> E choice(String key, Function<T, E> getter, E fallback) {
        return optional(
                        key,
                        getter.andThen(Optional::of),
                        Codec.choice(fallback.getDeclaringClass()),
                        Optional.of(fallback))
                .orElse(fallback);
    }

    public <V> List<V> list(String key, Function<T, List<V>> getter, Codec<V> item) {
        return optional(key, getter, item.list(), List.of());
    }

    /** A list of objects, each a place of its own. */
    public <V> List<V> objects(String key, Function<T, List<V>> getter, Place.Part part, Function<Fields<V>, V> keys) {
        return optional(key, getter, Codec.object(keys).listAt(part), List.of());
    }

    /** An object that is the only one of its part of the project. */
    public <V> V object(String key, Function<T, V> getter, Place.Part part, Function<Fields<V>, V> keys, V fallback) {
        return optional(key, getter, Codec.object(keys).at(part), fallback);
    }
}

package org.sojourn.core.model.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;

/** What to do at each key of a project. Whatever it does not override stays as it is. */
public interface Rewriter {
    /** Why no draw of a PSA depends on a key. A key that is not marked with one of these affects results. */
    enum Aside {
        /** Where things stand on the diagram. */
        LAYOUT,
        /** Labels, notes, units and the like. */
        WORDS,
        /** The set-up of another analysis, or how many draws to make and from which seed. */
        SETUP
    }

    /** Blank formulas are visited too. */
    default Formula formula(Place place, Formula formula) {
        return formula;
    }

    /** A name of something in the model. In a set-up, a blank answer means that the thing is gone, and the entry that needs it goes too. */
    default String name(Place place, Place.Part kind, String name) {
        return name;
    }

    /** Formulas by the names of things of one kind, such as a state's values by outcome. */
    default Map<String, Formula> entries(Place map, Place.Part kind, Map<String, Formula> formulas) {
        Map<String, Formula> changed = new LinkedHashMap<>();
        formulas.forEach((key, formula) -> {
            String name = name(map.within(key), kind, key);
            if (!name.isEmpty() || key.isEmpty()) {
                changed.put(name, formula(map.within(key), formula));
            }
        });
        return changed;
    }

    /** {@code none} is what the key holds when it is left out. */
    default <T> T aside(Aside why, T value, T none) {
        return value;
    }

    static Rewriter ofFormulas(BiFunction<Place, Formula, Formula> change) {
        return new Rewriter() {
            @Override
            public Formula formula(Place place, Formula formula) {
                return change.apply(place, formula);
            }
        };
    }

    /** Leaves out the keys that are aside for these reasons. */
    static Rewriter without(Aside... reasons) {
        return new Rewriter() {
            @Override
            public <T> T aside(Aside why, T value, T none) {
                return List.of(reasons).contains(why) ? none : value;
            }
        };
    }

    /** Changes the names of one kind of thing. */
    static Rewriter ofNames(Place.Part part, BiFunction<Place, String, String> change) {
        return new Rewriter() {
            @Override
            public String name(Place place, Place.Part kind, String name) {
                return kind == part ? change.apply(place, name) : name;
            }
        };
    }

    /** Rewrites a list's entries, without those whose name has become blank. */
    static <T> List<T> each(Place list, List<T> entries, BiFunction<Place, T, T> change, Function<T, String> nameOf) {
        List<T> kept = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            T changed = change.apply(list.entry(i), entries.get(i));
            if (!nameOf.apply(changed).isEmpty() || nameOf.apply(entries.get(i)).isEmpty()) {
                kept.add(changed);
            }
        }
        return kept;
    }
}

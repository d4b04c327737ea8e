package org.sojourn.core.model.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;

/** Visits what set-ups say about the model, so that renaming, deleting and finding uses need not know each set-up. */
public interface Rewriter {
    /** Blank formulas are visited too. */
    Formula formula(Place place, Formula formula);

    /** A blank answer means that the thing is gone, and the entry that needs it goes too. */
    String name(Place place, Place.Part kind, String name);

    static Rewriter ofFormulas(BiFunction<Place, Formula, Formula> change) {
        return new Rewriter() {
            @Override
            public Formula formula(Place place, Formula formula) {
                return change.apply(place, formula);
            }

            @Override
            public String name(Place place, Place.Part kind, String name) {
                return name;
            }
        };
    }

    /** Changes the names of one kind of thing. */
    static Rewriter ofNames(Place.Part part, BiFunction<Place, String, String> change) {
        return new Rewriter() {
            @Override
            public Formula formula(Place place, Formula formula) {
                return formula;
            }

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

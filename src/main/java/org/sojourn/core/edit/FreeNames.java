package org.sojourn.core.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.project.Project;

/** Names that nothing has yet: the stem itself, else {@code stem_2}, {@code stem_3} and so on. */
public final class FreeNames {
    private FreeNames() {}

    /** For a parameter, table, fit or tracker. */
    public static String forValue(Project project, String stem) {
        Set<String> taken = new HashSet<>();
        Things.VALUES.forEach(part -> taken.addAll(Named.names(project.named(part))));
        return avoiding(name -> taken.contains(name) || Variable.isReserved(name), stem);
    }

    public static String among(List<? extends Named> items, String stem) {
        return avoiding(Set.copyOf(Named.names(items))::contains, stem);
    }

    /** Such as {@code State 4}, for a fourth state. */
    public static String numbered(List<? extends Named> items, String word) {
        int number = items.size() + 1;
        while (Named.indexOf(items, word + " " + number) >= 0) {
            number++;
        }
        return word + " " + number;
    }

    public static String avoiding(Predicate<String> taken, String stem) {
        String name = stem;
        for (int number = 2; taken.test(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }
}

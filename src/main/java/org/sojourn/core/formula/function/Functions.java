package org.sojourn.core.formula.function;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The one table of functions. To add one, add a row to its group's class. */
public final class Functions {
    private static final List<Definition> ALL = Stream.of(
                    MathsFunctions.all(),
                    ChoiceFunctions.all(),
                    ProbabilityFunctions.all(),
                    List.of(RandomFunctions.RANDOM),
                    TableFunctions.all(),
                    RowFunctions.all(),
                    SurvivalFunctions.all(),
                    FitFunctions.all(),
                    CurveFunctions.all(),
                    TableCurves.all(),
                    CurveOperations.all())
            .flatMap(List::stream)
            .toList();
    private static final Map<String, Definition> BY_NAME = byName();

    private Functions() {}

    /** In the order of the reference. */
    public static List<Definition> all() {
        return ALL;
    }

    /** By any of its names, in any case. */
    public static Optional<Definition> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Whether a name as it was written is one of those of the function that the table calls {@code name}. */
    public static boolean means(String written, String name) {
        return named(written).filter(function -> function.name().equals(name)).isPresent();
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    private static Map<String, Definition> byName() {
        Map<String, Definition> byName = new LinkedHashMap<>();
        for (Definition definition : ALL) {
            byName.put(definition.name(), definition);
            definition.aliases().forEach(alias -> byName.put(alias, definition));
        }
        return byName;
    }
}

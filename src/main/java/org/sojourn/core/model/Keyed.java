package org.sojourn.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An enum whose constants stand in the project file, in lower case. */
public interface Keyed {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E> & Keyed> Optional<E> fromKey(Class<E> type, String key) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.key().equals(key))
                .findFirst();
    }

    static List<String> keys(Keyed[] constants) {
        return Arrays.stream(constants).map(Keyed::key).toList();
    }
}

package org.sojourn.core.model;

import java.util.List;
import java.util.Optional;

/** A part of a project that has a name. */
public interface Named {
    String name();

    About about();

    /** What people see: the label, or the name where there is none. */
    default String title() {
        return about().label().isBlank() ? name() : about().label();
    }

    /** The position of the first item of that name, or -1. */
    static int indexOf(List<? extends Named> items, String name) {
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    static <T extends Named> Optional<T> find(List<T> items, String name) {
        return items.stream().filter(item -> item.name().equals(name)).findFirst();
    }

    static List<String> names(List<? extends Named> items) {
        return items.stream().map(Named::name).toList();
    }
}

package org.sojourn.ui.controls.sheet;

import java.util.List;
import org.sojourn.core.model.Named;

/** A thing as a sheet offers it: {@code rr (Relative risk)}, which can be typed or pasted as its name alone. */
public final class NamedChoice {
    private NamedChoice() {}

    public static String of(Named item) {
        return item.title().equalsIgnoreCase(item.name()) ? item.name() : item.name() + " (" + item.title() + ")";
    }

    /** The name itself if there is no such item. */
    public static String of(List<? extends Named> items, String name) {
        return Named.find(items, name).map(NamedChoice::of).orElse(name);
    }

    public static String nameIn(String choice) {
        return choice.split(" \\(", 2)[0];
    }
}

package org.sojourn.ui.controls.kit;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** A drop-down for a tool bar that reads {@code Strategy: Treatment}. */
public final class Choice<T> extends SearchMenu {
    private final String name;
    private final Function<T, String> title;
    private final ObjectProperty<@Nullable T> value = new SimpleObjectProperty<>();

    private List<T> options = List.of();
    private int longestBesideName = Integer.MAX_VALUE;

    public Choice(String name, List<T> options, Function<T, String> title) {
        this.name = name;
        this.title = title;
        value.addListener((property, before, now) -> showValue());
        setOptions(options);
    }

    /** Keeps the chosen option if it is still among them, else takes the first. */
    public void setOptions(List<T> options) {
        this.options = List.copyOf(options);
        if (value.get() == null || !options.contains(value.get())) {
            value.set(options.isEmpty() ? null : options.get(0));
        }
        showValue();
    }

    /** For a crowded tool bar: an option of more letters than this is shown without the name. */
    public void dropNameBeyond(int letters) {
        longestBesideName = letters;
        showValue();
    }

    /** Null only while there are no options. */
    public ObjectProperty<@Nullable T> value() {
        return value;
    }

    private void showValue() {
        T chosen = value.get();
        String shown = chosen == null ? "" : title.apply(chosen);
        setText(chosen == null ? name : shown.length() > longestBesideName ? shown : name + ": " + shown);
        offer(
                options.stream().map(title).toList(),
                chosen == null ? -1 : options.indexOf(chosen),
                index -> value.set(options.get(index)));
    }
}

package org.sojourn.ui.controls.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down of an inspector, which calls back only for the user's own choices. */
public final class Picker<T> extends ComboBox<T> {
    private Function<T, String> title = String::valueOf;
    private List<String> titles = List.of();
    private @Nullable T shown;
    private boolean filling;

    public Picker(String name, Consumer<T> chosen) {
        setAccessibleText(name);
        setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(100);
        // Not while the arrow keys pass over the open list; and later, as the edit may change the options.
        InvalidationListener choose = changed -> {
            T now = getValue();
            if (!isShowing() && !filling && now != null && !now.equals(shown)) {
                shown = now;
                Platform.runLater(() -> chosen.accept(now));
            }
        };
        valueProperty().addListener(choose);
        showingProperty().addListener(choose);
    }

    /** A value that is not among the options stands before them: a prompt, or a mistake in a file. */
    public void show(List<T> options, Function<T, String> title, T value) {
        List<T> all = options.contains(value)
                ? options
                : Stream.concat(Stream.of(value), options.stream()).toList();
        List<String> named = all.stream().map(title).toList();
        filling = true;
        shown = value;
        this.title = title;
        if (!all.equals(getItems()) || !named.equals(titles)) {
            titles = named;
            setConverter(new Titles());
            getItems().setAll(all);
        }
        setValue(value);
        filling = false;
    }

    private final class Titles extends StringConverter<T> {
        @Override
        public String toString(@Nullable T option) {
            return option == null ? "" : title.apply(option);
        }

        @Override
        public T fromString(String text) {
            return getItems().get(titles.indexOf(text));
        }
    }
}

package org.sojourn.ui.fits;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down that shows a value kept elsewhere, and tells only of what the user picks. */
final class Picker<T> extends ComboBox<T> {
    private boolean showing;

    Picker(String name, Function<T, String> title, Consumer<T> pick) {
        setAccessibleText(name);
        setPromptText("Choose…");
        setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(120);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : title.apply(option);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        valueProperty().addListener((property, before, now) -> {
            if (!showing && now != null) {
                pick.accept(now);
            }
        });
    }

    void present(List<T> options, @Nullable T value) {
        showing = true;
        if (!getItems().equals(options)) {
            getItems().setAll(options);
        }
        setValue(value);
        showing = false;
    }
}

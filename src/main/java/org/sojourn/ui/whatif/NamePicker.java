package org.sojourn.ui.whatif;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down of names that shows what the project says, and reports only what the user picks. */
final class NamePicker extends ComboBox<String> {
    private boolean following;

    /** @param blank what the blank name reads as */
    NamePicker(String name, String blank, Consumer<String> pick) {
        setAccessibleText(name);
        setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(150);
        setVisibleRowCount(16);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable String value) {
                return value == null || value.isEmpty() ? blank : value;
            }

            @Override
            public String fromString(String text) {
                return text;
            }
        });
        valueProperty().addListener((property, before, now) -> {
            if (!following && now != null) {
                pick.accept(now);
            }
        });
    }

    void show(List<String> names, String chosen) {
        following = true;
        if (!getItems().equals(names)) {
            getItems().setAll(names);
        }
        setValue(chosen);
        following = false;
    }
}

package org.sojourn.ui.controls.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.util.StringConverter;
import org.controlsfx.control.SearchableComboBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.Edits;

/** A drop-down of a form, searched by typing, which calls back only for the user's own choices. */
public class Picker<T> extends SearchableComboBox<T> {
    private List<String> titles = List.of();
    private @Nullable T shown;
    private boolean filling;

    public Picker(String name, Consumer<T> chosen) {
        setAccessibleText(name);
        setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(100);
        setMinWidth(0);
        setVisibleRowCount(14);
        setPlaceholder(Ui.caption("Nothing matches"));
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
        setOnHidden(event -> {
            if (isFocusWithin()) {
                requestFocus();
            }
            // A search that chose nothing leaves the box blank.
            Platform.runLater(() -> setValue(shown));
        });
        // The skin opens the list on any letter, even that of Ctrl+S.
        Ui.passKeysOn(this, key -> isFocused() && key.isShortcutDown());
        skinProperty().subscribe(() -> {
            if (lookup(".combo-box-search") instanceof CustomTextField search) {
                search.setAccessibleText("Search: " + name);
                search.setPromptText("Search");
                search.setLeft(new FontIcon(Feather.SEARCH));
            }
        });
    }

    /** A value that is not among the options stands before them: a prompt, or a mistake in a file. */
    public final void show(List<T> options, Function<T, String> title, T value) {
        List<T> all = options.contains(value) ? options : Edits.inserted(options, 0, value);
        List<String> named = all.stream().map(title).toList();
        filling = true;
        shown = value;
        if (!all.equals(getItems()) || !named.equals(titles)) {
            titles = named;
            // The list may still ask about an option that has gone.

            setConverter(titles(option -> all.contains(option) ? title.apply(option) : ""));
            // A new list, as the skin's filter fails on a change to the old one.
            setItems(FXCollections.observableArrayList(all));
        }
        setValue(value);
        filling = false;
    }

    /** For a control that only shows its options. */
    public static <T> StringConverter<T> titles(Function<T, String> title) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : title.apply(option);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("An option is picked, never typed");
            }
        };
    }
}

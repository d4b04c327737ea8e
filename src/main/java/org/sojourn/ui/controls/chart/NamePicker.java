package org.sojourn.ui.controls.chart;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.Ui;

/**
 * A drop-down of a project's things. It holds their names and shows their labels, wrapped if they are long. It shows what
 * the project says, and reports only what the user picks.
 */
public final class NamePicker extends Picker<String> {
    private static final double ARROW_AND_PADDING = 44;

    private final String blank;
    private final Text picked = Ui.styled(new Text(), "picked-name");
    private Map<String, String> titles = Map.of();

    /** @param blank what the blank name reads as */
    public NamePicker(String name, String blank, Consumer<String> pick) {
        super(name, pick);
        this.blank = blank;
        Ui.addStylesheet(this, NamePicker.class, "chart.css");
        ListCell<String> button = new ListCell<>();
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        // The skin clears the graphic whenever the value is not among the items.
        button.graphicProperty().subscribe(graphic -> button.setGraphic(picked));
        setButtonCell(button);
        picked.wrappingWidthProperty().bind(Bindings.max(60, widthProperty().subtract(ARROW_AND_PADDING)));
        valueProperty().subscribe(now -> picked.setText(title(now)));
    }

    /** For what has no labels, such as columns. */
    public void showNames(List<String> names, String chosen) {
        show(names, Map.of(), chosen);
    }

    public void show(List<? extends Named> things, String chosen) {
        show(Named.names(things), titlesOf(things), chosen);
    }

    /** With the blank name first. */
    public void showOrNone(List<? extends Named> things, String chosen) {
        show(Edits.inserted(Named.names(things), 0, ""), titlesOf(things), chosen);
    }

    private void show(List<String> names, Map<String, String> newTitles, String chosen) {
        titles = newTitles;
        show(
                names,
                name -> name.isEmpty() || title(name).equals(name) ? title(name) : title(name) + " (" + name + ")",
                chosen);
        picked.setText(title(chosen));
    }

    private String title(@Nullable String name) {
        return name == null || name.isEmpty() ? blank : titles.getOrDefault(name, name);
    }

    private static Map<String, String> titlesOf(List<? extends Named> things) {
        return things.stream().collect(Collectors.toMap(Named::name, Named::title, (first, second) -> first));
    }
}

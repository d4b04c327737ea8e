package org.sojourn.ui.controls.chart;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import org.sojourn.ui.controls.kit.Ui;

/** The drop-down of a {@link Pick}. It hides while there is nothing to choose between. */
public final class PickButton extends MenuButton {
    private final String name;
    private final Pick pick;
    private final boolean named;
    private boolean wanted = true;

    private PickButton(String name, Pick pick, boolean named) {
        this.name = name;
        this.pick = pick;
        this.named = named;
        setMnemonicParsing(false);
        setAccessibleText(name);
        setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        setMinWidth(90);
        setMaxWidth(280);
        pick.offered().subscribe(offer -> show(offer));
    }

    /** Reads {@code Strategy: Treatment}. */
    public static PickButton named(String name, Pick pick) {
        return new PickButton(name, pick, true);
    }

    /** For titles that speak for themselves; only a screen reader says the name. */
    public static PickButton bare(String name, Pick pick) {
        return new PickButton(name, pick, false);
    }

    /** Shows it only while it has a bearing. */
    public PickButton onlyWhile(ObservableValue<Boolean> relevant) {
        relevant.subscribe(now -> {
            wanted = now;
            show(pick.offered().get());
        });
        return this;
    }

    private void show(Pick.Offer offer) {
        Ui.setShown(this, wanted && offer.titles().size() > 1);
        ToggleGroup group = new ToggleGroup();
        List<MenuItem> items = new ArrayList<>();
        for (int i = 0; i < offer.titles().size(); i++) {
            int index = i;
            RadioMenuItem item = new RadioMenuItem(offer.titles().get(i));
            item.setMnemonicParsing(false);
            item.setToggleGroup(group);
            item.setSelected(i == offer.index());
            item.setOnAction(event -> pick.choose(index));
            items.add(item);
        }
        getItems().setAll(items);
        setText(
                items.isEmpty()
                        ? name
                        : (named ? name + ": " : "") + offer.titles().get(offer.index()));
    }
}

package org.sojourn.ui.controls.kit;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import javafx.event.Event;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;

/** A button with a menu of choices, which can be searched once they are many. */
public class SearchMenu extends MenuButton {
    private @Nullable PopOver search;

    public SearchMenu() {
        this("");
    }

    public SearchMenu(String text) {
        super(text);
        setMnemonicParsing(false);
    }

    /** Lists the options with a mark at the chosen one. */
    public final void offer(List<String> titles, int chosen, IntConsumer choose) {
        ToggleGroup group = new ToggleGroup();
        getItems().clear();
        for (int i = 0; i < titles.size(); i++) {
            int index = i;
            RadioMenuItem item = new RadioMenuItem(titles.get(i));
            item.setMnemonicParsing(false);
            item.setToggleGroup(group);
            item.setSelected(i == chosen);
            item.setOnAction(event -> choose.accept(index));
            getItems().add(item);
        }
    }

    @Override
    public void show() {
        // Some menus are filled only as they open.
        fireEvent(new Event(ON_SHOWING));
        if (search != null && search.isShowing()) {
            search.hide();
        } else if (MenuSearch.suits(getItems())) {
            search = MenuSearch.show(
                    Objects.requireNonNullElse(getAccessibleText(), getText()),
                    getItems(),
                    this,
                    localToScreen(0, getHeight()));
        } else {
            super.show();
        }
    }
}

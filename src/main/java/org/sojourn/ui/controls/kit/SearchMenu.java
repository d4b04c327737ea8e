package org.sojourn.ui.controls.kit;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.event.Event;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Edits;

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
        List<RadioMenuItem> items = itemsFor(titles, RadioMenuItem.class, RadioMenuItem::new);
        for (int i = 0; i < items.size(); i++) {
            int index = i;
            items.get(i).setToggleGroup(group);
            items.get(i).setSelected(i == chosen);
            items.get(i).setOnAction(event -> choose.accept(index));
        }
    }

    /** Lists options of which any number are ticked. A click hands over those that are ticked then. */
    public final void offerSeveral(List<String> titles, List<String> ticked, Consumer<List<String>> choose) {
        for (CheckMenuItem item : itemsFor(titles, CheckMenuItem.class, CheckMenuItem::new)) {
            int at = ticked.indexOf(item.getText());
            item.setSelected(at >= 0);
            item.setOnAction(
                    event -> choose.accept(at < 0 ? Edits.added(ticked, item.getText()) : Edits.removed(ticked, at)));
        }
    }

    /** Items stay while their titles do, as the menu may be open. */
    private <M extends MenuItem> List<M> itemsFor(List<String> titles, Class<M> kind, Function<String, M> make) {
        if (!getItems().stream().map(MenuItem::getText).toList().equals(titles)) {
            getItems().setAll(titles.stream().map(make).toList());
            getItems().forEach(item -> item.setMnemonicParsing(false));
        }
        return getItems().stream().map(kind::cast).toList();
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

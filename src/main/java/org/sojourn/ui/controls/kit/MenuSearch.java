package org.sojourn.ui.controls.kit;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;

/** A menu's items as a list under a search field. Items that can be checked stay open for the next. */
public final class MenuSearch extends VBox {
    private static final int MOST_WITHOUT_SEARCH = 8;
    private static final int MOST_ROWS = 10;
    private static final double ROW_HEIGHT = 28;

    private final List<MenuItem> items;
    private final TextField search = TextFields.createClearableTextField();
    private final ListView<MenuItem> list;
    private final PopOver popOver = PopOvers.of(this, PopOver.ArrowLocation.TOP_LEFT);

    private MenuSearch(String name, List<MenuItem> all) {
        items = all.stream()
                .filter(item -> item.isVisible() && !item.isDisable())
                .toList();
        list = areCheckable(all) ? checkList() : plainList();
        list.setAccessibleText(name);
        list.setPlaceholder(Ui.caption("Nothing matches"));
        list.setFixedCellSize(ROW_HEIGHT);
        int letters =
                items.stream().mapToInt(item -> item.getText().length()).max().orElse(0);
        list.setPrefSize(
                Math.min(560, Math.max(240, 70 + 7 * letters)),
                ROW_HEIGHT * Math.max(2, Math.min(MOST_ROWS, items.size())) + 4);
        search.setPromptText("Search");
        search.setAccessibleText("Search: " + name);
        search.textProperty().subscribe(this::filter);
        Ui.styled(search, "search");
        getStyleClass().add("menu-search");
        getChildren().addAll(search, list);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        // A pop-up hands the keys that it leaves to the control behind it.
        addEventHandler(KeyEvent.ANY, KeyEvent::consume);
    }

    /** Whether the items are better shown here than in a plain menu. */
    public static boolean suits(List<MenuItem> items) {
        return items.size() > MOST_WITHOUT_SEARCH || areCheckable(items);
    }

    /** Opens with its top left corner at a point of the screen. */
    public static PopOver show(String name, List<MenuItem> items, Node owner, Point2D corner) {
        PopOver popOver = new MenuSearch(name, items).popOver;
        popOver.show(owner, corner.getX(), corner.getY());
        popOver.setX(corner.getX());
        popOver.setY(corner.getY());
        return popOver;
    }

    private static boolean areCheckable(List<MenuItem> items) {
        return !items.isEmpty() && items.stream().allMatch(CheckMenuItem.class::isInstance);
    }

    private ListView<MenuItem> plainList() {
        ListView<MenuItem> plain = new ListView<>();
        plain.setCellFactory(view -> {
            ListCell<MenuItem> cell = new TextFieldListCell<>(Picker.titles(MenuItem::getText));
            cell.setOnMouseClicked(event -> choose(cell.getItem()));
            return cell;
        });
        return plain;
    }

    private ListView<MenuItem> checkList() {
        CheckListView<MenuItem> checks = new CheckListView<>();
        checks.setCellFactory(view -> {
            ListCell<MenuItem> cell =
                    new CheckBoxListCell<>(checks::getItemBooleanProperty, Picker.titles(MenuItem::getText));
            cell.setOnMouseClicked(event -> choose(cell.getItem()));
            return cell;
        });
        return checks;
    }

    private void filter(String typed) {
        List<String> words = List.of(typed.toLowerCase(Locale.ROOT).split(" ", -1));
        list.setItems(FXCollections.observableArrayList(items.stream()
                .filter(item -> words.stream().allMatch(item.getText().toLowerCase(Locale.ROOT)::contains))
                .toList()));
        list.getSelectionModel().selectFirst();
        for (MenuItem item : list.getItems()) {
            if (item instanceof CheckMenuItem check && list instanceof CheckListView<MenuItem> checks) {
                BooleanProperty checked = checks.getItemBooleanProperty(item);
                checked.set(check.isSelected());
                checked.addListener((property, was, now) -> {
                    check.setSelected(now);
                    check.fire();
                });
            } else if (typed.isEmpty() && item instanceof RadioMenuItem radio && radio.isSelected()) {
                step(list.getItems().indexOf(item));
            }
        }
    }

    private void pressed(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> step(-1);
            case DOWN -> step(1);
            case ENTER -> choose(list.getSelectionModel().getSelectedItem());
            case ESCAPE, TAB -> popOver.hide();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int by) {
        int row = Math.max(
                0, Math.min(list.getItems().size() - 1, list.getSelectionModel().getSelectedIndex() + by));
        list.getSelectionModel().select(row);
        list.scrollTo(Math.max(0, row - MOST_ROWS / 2));
    }

    private void choose(@Nullable MenuItem item) {
        if (item != null && list instanceof CheckListView<MenuItem> checks) {
            checks.getCheckModel().toggleCheckState(item);
        } else if (item != null) {
            popOver.hide();
            item.fire();
        }
    }
}

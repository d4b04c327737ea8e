package org.sojourn.ui.controls.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import org.sojourn.ui.controls.kit.Ui;

/** The right-click menu: the page's own items, then the clipboard's. */
final class SheetMenu {
    private final Sheet sheet;
    private final ContextMenu menu = new ContextMenu();
    private Supplier<List<MenuItem>> ownItems = List::of;

    SheetMenu(Sheet sheet) {
        this.sheet = sheet;
        sheet.setOnContextMenuRequested(this::show);
        sheet.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> menu.hide());
    }

    void setOwnItems(Supplier<List<MenuItem>> items) {
        ownItems = items;
    }

    private void show(ContextMenuEvent request) {
        request.consume();
        if (sheet.isEditing()) {
            return;
        }
        List<MenuItem> items = new ArrayList<>(ownItems.get());
        if (sheet.hasCells()) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            items.addAll(List.of(
                    Ui.menuItem("Cut", sheet::cut),
                    Ui.menuItem("Copy", sheet::copy),
                    Ui.menuItem("Paste", sheet::paste),
                    Ui.menuItem("Fill down", sheet::fillDown),
                    Ui.menuItem("Clear", sheet::clear)));
        }
        menu.getItems().setAll(items);
        menu.show(sheet, request.getScreenX(), request.getScreenY());
    }
}

package org.sojourn.ui.controls.sheet;

import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.sojourn.ui.controls.kit.Ui;

/** Selecting, opening, scrolling and widening with the mouse, and the tooltip of the cell under it. */
final class SheetMouse {
    private static final double GRIP = 4;

    private final Sheet sheet;
    private final Viewport view;
    private final Tooltip tooltip = Ui.tooltip("");
    private int widening = -1;
    private boolean selecting;

    SheetMouse(Sheet sheet, Viewport view) {
        this.sheet = sheet;
        this.view = view;
        view.surface.setOnMousePressed(this::pressed);
        view.surface.setOnMouseDragged(this::dragged);
        view.surface.setOnMouseMoved(this::moved);
        view.surface.setOnMouseClicked(click -> {
            if (selecting
                    && click.getButton() == MouseButton.PRIMARY
                    && click.isStillSincePress()
                    && (click.getClickCount() == 2 || isOnArrow(click.getX()))) {
                sheet.edit();
            }
        });
        sheet.setOnScroll(wheel -> {
            if (view.scrollBy(-wheel.getDeltaX(), -wheel.getDeltaY())) {
                wheel.consume();
            }
        });
    }

    private boolean isOnArrow(double x) {
        double edge = view.boundsOf(0, view.columnAt(x)).getMaxX();
        return sheet.current().kind() == Cell.Kind.CHOICE
                && (sheet.current().text().isEmpty() || x > edge - 24);
    }

    private void pressed(MouseEvent press) {
        selecting = false;
        widening = edgeAt(press);
        if (!sheet.commitEditing()) {
            return;
        }
        sheet.requestFocus();
        press.consume();
        int row = view.rowAt(press.getY());
        int column = view.columnAt(press.getX());
        Selection now = sheet.selection().get();
        if (widening >= 0
                || !sheet.hasCells()
                || (press.isSecondaryButtonDown()
                        && press.getY() >= view.headerHeight()
                        && now.contains(row, column))) {
            return;
        }
        if (press.getY() < view.headerHeight()) {
            sheet.selectColumns(press.isShiftDown() ? now.column() : column, column);
        } else if (row < sheet.rowCount()) {
            selecting = true;
            sheet.pick(press.isShiftDown() ? now.reaching(row, column) : Selection.of(row, column));
        }
    }

    private void dragged(MouseEvent drag) {
        if (widening >= 0) {
            view.setColumnWidth(
                    widening, drag.getX() - view.boundsOf(0, widening).getMinX());
            sheet.requestLayout();
        } else if (selecting) {
            sheet.select(sheet.selection().get().reaching(view.rowAt(drag.getY()), view.columnAt(drag.getX())));
        }
    }

    private void moved(MouseEvent move) {
        view.surface.setCursor(edgeAt(move) >= 0 ? Cursor.H_RESIZE : null);
        Node under = move.getPickResult().getIntersectedNode();
        while (under != null && !(under instanceof CellView)) {
            under = under.getParent();
        }
        String details = under instanceof CellView cell ? cell.details() : "";
        if (!details.equals(tooltip.getText())) {
            tooltip.hide();
            tooltip.setText(details);
            Tooltip.uninstall(view.surface, tooltip);
            if (!details.isEmpty()) {
                Tooltip.install(view.surface, tooltip);
            }
        }
    }

    /** The column whose heading's right edge is under the mouse, or -1. */
    private int edgeAt(MouseEvent mouse) {
        if (mouse.getY() >= view.headerHeight() || sheet.columnCount() == 0) {
            return -1;
        }
        int column = view.columnAt(mouse.getX() - GRIP);
        return Math.abs(view.boundsOf(0, column).getMaxX() - mouse.getX()) <= GRIP ? column : -1;
    }
}

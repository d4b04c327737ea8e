package org.sojourn.ui.controls.sheet;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A spreadsheet's keys. */
final class SheetKeys {
    private static final int FAR = Integer.MAX_VALUE / 2;

    private final Sheet sheet;
    /** Where a run of Tabs began, which is where Enter comes back to. */
    private int homeColumn = -1;

    private boolean leaving;

    SheetKeys(Sheet sheet) {
        this.sheet = sheet;
        sheet.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (sheet.isEditing() ? inEditor(key) : sheet.hasCells() && (command(key) || move(key))) {
                key.consume();
            }
        });
        // Text boxes keep the arrows to themselves, so these are caught on the way down.
        sheet.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (sheet.isEditing() && leavesEditor(key)) {
                key.consume();
                if (sheet.commitEditing()) {
                    move(key);
                }
            }
        });
        sheet.addEventHandler(KeyEvent.KEY_TYPED, key -> {
            // Control with Alt is how AltGr arrives on Windows.
            boolean shortcut = key.isMetaDown() || (key.isControlDown() && !key.isAltDown());
            if (sheet.isFocused()
                    && sheet.hasCells()
                    && !shortcut
                    && !key.getCharacter().isEmpty()
                    && key.getCharacter().chars().noneMatch(Character::isISOControl)) {
                sheet.startEditing(key.getCharacter().isBlank() ? null : key.getCharacter());
                key.consume();
            }
        });
    }

    void forgetHome() {
        homeColumn = -1;
    }

    private boolean leavesEditor(KeyEvent key) {
        return !sheet.isSuggesting()
                && (key.getCode() == KeyCode.UP
                        || key.getCode() == KeyCode.DOWN
                        || key.getCode() == KeyCode.TAB
                        || (key.getCode().isArrowKey() && sheet.isTypingOver()));
    }

    private boolean inEditor(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            sheet.cancelEditing();
        } else if ((key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.TAB) && sheet.commitEditing()) {
            move(key);
        }
        return key.getCode() == KeyCode.ESCAPE || key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.TAB;
    }

    private boolean command(KeyEvent key) {
        Runnable action = key.isShortcutDown()
                ? switch (key.getCode()) {
                    case C -> sheet::copy;
                    case X -> sheet::cut;
                    case V -> sheet::paste;
                    case D -> sheet::fillDown;
                    case A -> sheet::selectAll;
                    default -> null;
                }
                : switch (key.getCode()) {
                    case DELETE, BACK_SPACE -> sheet::clear;
                    case F2 -> sheet::edit;
                    default -> null;
                };
        if (action != null) {
            action.run();
        }
        return action != null;
    }

    private boolean move(KeyEvent key) {
        int step = key.isShortcutDown() ? FAR : 1;
        return switch (key.getCode()) {
            case UP -> by(-step, 0, key);
            case DOWN -> by(step, 0, key);
            case LEFT -> by(0, -step, key);
            case RIGHT -> by(0, step, key);
            case PAGE_UP -> by(-sheet.rowsInView(), 0, key);
            case PAGE_DOWN -> by(sheet.rowsInView(), 0, key);
            case HOME -> by(key.isShortcutDown() ? -FAR : 0, -FAR, key);
            case END -> by(key.isShortcutDown() ? FAR : 0, FAR, key);
            case ENTER -> enter(key.isShiftDown() ? -1 : 1);
            case TAB -> key.isControlDown() ? leave(key.isShiftDown()) : !leaving && tab(key.isShiftDown() ? -1 : 1);
            default -> false;
        };
    }

    private boolean by(int rows, int columns, KeyEvent key) {
        Selection now = sheet.selection().get();
        forgetHome();
        sheet.moveTo(
                key.isShiftDown()
                        ? now.reaching(now.farRow() + rows, now.farColumn() + columns)
                        : Selection.of(
                                Math.abs(rows) == 1 ? sheet.rowAfter(now.row(), rows) : now.row() + rows,
                                now.column() + columns));
        return true;
    }

    private boolean enter(int direction) {
        Selection now = sheet.selection().get();
        sheet.moveTo(Selection.of(sheet.rowAfter(now.row(), direction), homeColumn >= 0 ? homeColumn : now.column()));
        forgetHome();
        return true;
    }

    /** The scene moves the focus only for a plain Tab, so one is sent that the sheet lets through. */
    private boolean leave(boolean backwards) {
        leaving = true;
        sheet.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
        leaving = false;
        return true;
    }

    /** False past the last cell, so that the focus moves on. */
    private boolean tab(int direction) {
        Selection now = sheet.selection().get();
        int column = now.column() + direction;
        if (column >= 0 && column < sheet.columnCount()) {
            homeColumn = homeColumn < 0 && direction > 0 ? now.column() : homeColumn;
            sheet.select(now.row(), column);
            return true;
        }
        int row = sheet.rowAfter(now.row(), direction);
        forgetHome();
        if (row != now.row()) {
            sheet.moveTo(Selection.of(row, direction > 0 ? 0 : sheet.columnCount() - 1));
        }
        return row != now.row();
    }
}

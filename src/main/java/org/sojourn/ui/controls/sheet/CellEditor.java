package org.sojourn.ui.controls.sheet;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.sojourn.ui.controls.formula.Expectation;
import org.sojourn.ui.controls.formula.FormulaInput;
import org.sojourn.ui.controls.kit.MenuSearch;
import org.sojourn.ui.controls.kit.Typing;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The box that opens over a cell while it is typed in: the formula input, a line of text, or a list of choices. */
final class CellEditor {
    private final Workspace workspace;
    private final Pane over;
    private final Consumer<String> commit;
    private final Runnable rehearsal;
    private final TextField line = Ui.styled(new TextField(), "sheet-editor");
    private final ContextMenu choices = new ContextMenu();
    private @Nullable FormulaInput formula;
    private @Nullable Region open;

    /** @param commit takes the text when the user leaves the box or picks a choice
     * @param write makes the edit alone, for {@link Typing} */
    CellEditor(Workspace workspace, Pane over, Consumer<String> commit, Consumer<String> write) {
        rehearsal = () -> {
            if (isOpen()) {
                write.accept(text());
            }
        };
        line.textProperty().addListener((property, before, now) -> tell());
        this.workspace = workspace;
        this.over = over;
        this.commit = commit;
        adopt(line, line.focusedProperty());
    }

    boolean isOpen() {
        return open != null;
    }

    boolean isSuggesting() {
        return formula != null && formula.isSuggesting();
    }

    String text() {
        return open instanceof FormulaInput input ? input.text() : line.getText();
    }

    /** @param typed what replaces the cell's text; null to edit that */
    void open(Cell cell, String name, @Nullable String typed, Rectangle2D bounds) {
        // An open list would take the Enter that is meant for what is typed.
        choices.hide();
        if (cell.kind() == Cell.Kind.CHOICE && typed == null) {
            List<MenuItem> items = cell.choices().stream()
                    .map(choice -> Ui.menuItem(choice, () -> commit.accept(choice)))
                    .toList();
            Point2D corner = over.localToScreen(bounds.getMinX(), bounds.getMaxY());
            if (MenuSearch.suits(items)) {
                // Owned by the hidden line, so that a click anywhere on the sheet closes it.
                MenuSearch.show(name, items, line, corner);
            } else {
                choices.getItems().setAll(items);
                choices.show(over, corner.getX(), corner.getY());
            }
        } else if (cell.kind() == Cell.Kind.FORMULA && cell.place() != null) {
            FormulaInput input = formulaInput();
            input.setName(name);
            input.expect(Expectation.at(workspace.project(), cell.place()), -1);
            input.setText(cell.toEdit());
            show(input, bounds);
            input.focusAtEnd();
            if (typed != null) {
                input.type(typed);
            }
        } else {
            line.setAccessibleText(name);
            line.setText(typed == null ? cell.toEdit() : typed);
            show(line, bounds);
            line.requestFocus();
            line.end();
        }
    }

    /** Closes without committing, and hands the keyboard to {@code next} if it had it. */
    void close(Node next) {
        Region box = open;
        open = null;
        if (box != null) {
            if (box.isFocusWithin()
                    || (box.getScene() != null && !box.getScene().getWindow().isFocused())) {
                next.requestFocus();
            }
            box.setVisible(false);
            tell();
        }
    }

    void selectAll() {
        line.selectAll();
    }

    void place(Rectangle2D cell) {
        if (open != null) {
            double wanted = Math.min(560, (open instanceof FormulaInput ? 40 : 16) + 8.0 * text().length());
            double width = Math.min(over.getWidth(), Math.max(cell.getWidth(), wanted));
            double height = open instanceof FormulaInput
                    ? Math.max(cell.getHeight(), open.prefHeight(width))
                    : cell.getHeight();
            open.resizeRelocate(
                    Math.max(0, Math.min(cell.getMinX(), over.getWidth() - width)),
                    Math.max(0, Math.min(cell.getMinY(), over.getHeight() - height)),
                    width,
                    height);
        }
    }

    private void tell() {
        over.fireEvent(new Typing(rehearsal));
    }

    private void show(Region box, Rectangle2D bounds) {
        open = box;
        box.setVisible(true);
        box.applyCss();
        place(bounds);
        box.layout();
    }

    private FormulaInput formulaInput() {
        if (formula == null) {
            FormulaInput input = Ui.styled(new FormulaInput(workspace, ""), "sheet-editor");
            input.noteValue();
            input.onRehearsal(rehearsal);
            adopt(input, input.typing());
            formula = input;
        }
        return formula;
    }

    private void adopt(Region box, ReadOnlyBooleanProperty focused) {
        box.setVisible(false);
        over.getChildren().add(box);
        focused.addListener((property, was, now) -> {
            if (!now && box.equals(open)) {
                commit.accept(text());
            }
        });
    }
}

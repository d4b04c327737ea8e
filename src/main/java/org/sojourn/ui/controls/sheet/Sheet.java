package org.sojourn.ui.controls.sheet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** A table that acts like a spreadsheet and follows the project. It draws only the cells in view, however many there are. */
public final class Sheet extends Region {
    private final Workspace workspace;
    private final SheetModel model;
    private final SheetEdits edits;
    private final ReadOnlyObjectWrapper<Selection> selection = new ReadOnlyObjectWrapper<>(Selection.of(0, 0));
    private final Viewport view;
    private final Pane overlay = new Pane() {
        @Override
        protected void layoutChildren() {
            // The sheet places the editor over its cell.
        }
    };
    private final CellEditor editor;
    private final SheetKeys keys;
    private final Label refusal = Ui.wrapping(Ui.label("", "sheet-refusal"));
    private final SheetMenu menu = new SheetMenu(this);
    private boolean typingOver;
    /** The current row has just been typed into being, so the next is the blank one, wherever this one is sorted to. */
    private boolean adding;

    private int mostRows;
    private double askedHeight;

    /** @param name what a screen reader calls it */
    public Sheet(Workspace workspace, String name, SheetModel model) {
        this.workspace = workspace;
        this.model = model;
        edits = new SheetEdits(workspace, model);
        view = new Viewport(workspace, model, selection::get, this::followCells);
        editor = new CellEditor(workspace, overlay, this::left, text -> {
            if (hasCells()) {
                edits.type(selection.get().row(), selection.get().column(), text);
            }
        });
        keys = new SheetKeys(this);
        new SheetMouse(this, view);
        Ui.addStylesheet(Ui.styled(this, "sheet"), Sheet.class, "sheet.css");
        overlay.setPickOnBounds(false);
        refusal.setMouseTransparent(true);
        refusal.setVisible(false);
        getChildren().addAll(view, overlay, refusal);
        setFocusTraversable(true);
        setAccessibleText(name);
        setAccessibleRoleDescription("table");
        Following.whileShown(this, workspace, this::refresh);
    }

    /** For a sheet among other things: as tall as its rows, up to so many, and ruled all round. */
    public Sheet fittingRows(int most) {
        mostRows = most;
        getStyleClass().add("framed");
        setMinHeight(USE_PREF_SIZE);
        return this;
    }

    /** The page's own items for the right-click menu, asked for each time it opens. */
    public Sheet menu(Supplier<List<MenuItem>> items) {
        menu.setOwnItems(items);
        return this;
    }

    /** While there are no cells it is the corner, which does not exist. */
    public ReadOnlyObjectProperty<Selection> selection() {
        return selection.getReadOnlyProperty();
    }

    /** Selects a cell and scrolls to it. */
    public void select(int row, int column) {
        select(Selection.of(row, column));
    }

    public void select(Selection block) {
        if (commitEditing()) {
            Selection kept = block.within(rowCount(), columnCount());
            view.reveal(kept.farRow(), kept.farColumn());
            show(kept);
        }
    }

    /** Selects the first cell that shows a place, or failing that its thing. It reads every cell, so it is for small sheets. */
    public boolean reveal(Place place) {
        return revealFirst(shown -> shown.equals(place.unnamed()))
                || revealFirst(shown -> shown.whole().equals(place.unnamed().whole()));
    }

    private boolean revealFirst(Predicate<Place> wanted) {
        for (int row = 0; row < rowCount(); row++) {
            for (int column = 0; column < columnCount(); column++) {
                Place shown = model.cell(row, column).place();
                if (shown != null && wanted.test(shown.unnamed())) {
                    select(row, column);
                    requestFocus();
                    return true;
                }
            }
        }
        return false;
    }

    /** The cell that takes what is typed. */
    public Cell current() {
        Selection now = selection.get().within(rowCount(), columnCount());
        return hasCells() ? model.cell(now.row(), now.column()) : Cell.EMPTY;
    }

    /** Opens the current cell for typing, as F2 does. */
    public void edit() {
        startEditing(null);
    }

    /** Opens the current cell with its text selected, for a name that is there to be typed over. */
    public void editAll() {
        startEditing(null);
        editor.selectAll();
    }

    /** Call it when the model changes for a reason other than an edit of the project, such as a search. */
    public void refresh() {
        selection.set(selection.get().within(rowCount(), columnCount()));
        view.refresh();
        requestLayout();
    }

    /** Where a cell is drawn, in the sheet's own coordinates. */
    public Rectangle2D boundsOf(int row, int column) {
        return view.boundsOf(row, column);
    }

    SheetModel model() {
        return model;
    }

    int rowCount() {
        return model.rowCount();
    }

    int columnCount() {
        return model.columns().size();
    }

    boolean hasCells() {
        return rowCount() > 0 && columnCount() > 0;
    }

    int rowsInView() {
        return view.rowsInView();
    }

    /** The next row up or down that is no heading; the same row if there is none. */
    int rowAfter(int row, int direction) {
        int next = adding && direction > 0 ? rowCount() - 1 : row + direction;
        while (next >= 0 && model.isHeading(next)) {
            next += direction;
        }
        return next >= 0 && next < rowCount() ? next : row;
    }

    /** As {@link #select}; and coming back to the first column brings its neighbours back too, though it is frozen. */
    void moveTo(Selection block) {
        boolean returns = block.farColumn() <= 0 && selection.get().farColumn() > 0;
        select(block);
        if (returns) {
            view.scrollBy(Double.NEGATIVE_INFINITY, 0);
        }
    }

    void pick(Selection block) {
        keys.forgetHome();
        select(block);
    }

    void selectColumns(int first, int last) {
        show(new Selection(0, first, rowCount() - 1, last));
    }

    void selectAll() {
        selectColumns(0, columnCount() - 1);
    }

    boolean isEditing() {
        return editor.isOpen();
    }

    boolean isSuggesting() {
        return editor.isSuggesting();
    }

    /** Whether a number or a word is being typed over a cell, so that left and right leave it, as in a spreadsheet. */
    boolean isTypingOver() {
        return typingOver
                && (current().kind() != Cell.Kind.FORMULA
                        || Typed.number(editor.text()).isPresent());
    }

    void startEditing(@Nullable String typed) {
        if (current().isEditable() && !isEditing() && getScene() != null) {
            select(selection.get().row(), selection.get().column());
            layout();
            Selection at = selection.get();
            typingOver = typed != null;
            editor.open(
                    current(),
                    "Cell " + model.columns().get(at.column()).title(),
                    typed,
                    view.boundsOf(at.row(), at.column()));
        }
    }

    void cancelEditing() {
        editor.close(this);
        refuse(Optional.empty());
    }

    /** False if the text was refused, in which case it stays open to be mended. */
    boolean commitEditing() {
        if (!isEditing()) {
            return true;
        }
        String text = editor.text();
        editor.close(this);
        Optional<String> refused = write(text);
        if (refused.isPresent()) {
            startEditing(text);
            typingOver = false;
        }
        refuse(refused);
        return refused.isEmpty();
    }

    void copy() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, edits.copy(selection.get())));
    }

    void cut() {
        copy();
        clear();
    }

    void paste() {
        refuse(edits.paste(
                selection.get(),
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")));
    }

    void clear() {
        refuse(edits.clear(selection.get()));
    }

    void fillDown() {
        refuse(edits.fillDown(selection.get()));
    }

    private void followCells() {
        if (isEditing() || refusal.isVisible() || mostRows > 0) {
            requestLayout();
        }
    }

    private void left(String text) {
        editor.close(this);
        refuse(write(text));
    }

    private Optional<String> write(String text) {
        if (!hasCells()) {
            return Optional.empty();
        }
        Selection at = selection.get();
        int rows = rowCount();
        IntSupplier follower = model.follow(at.row());
        Optional<String> refused = edits.type(at.row(), at.column(), text);
        adding |= at.row() == rows - 1 && rowCount() > rows;
        int row = follower.getAsInt();
        if (row >= 0 && row != at.row()) {
            view.reveal(row, at.column());
            selection.set(Selection.of(row, at.column()));
        }
        return refused;
    }

    private void show(Selection block) {
        refuse(Optional.empty());
        adding &= block.row() == selection.get().row();
        selection.set(block);
        if (hasCells()) {
            setAccessibleHelp(model.cell(selection.get().row(), 0).text() + ", "
                    + model.columns().get(selection.get().column()).title() + ": "
                    + current().text()
                    + view.problemAt(current())
                            .map(problem -> ". " + problem.message())
                            .orElse(""));
        }
        view.requestLayout();
    }

    private void refuse(Optional<String> why) {
        refusal.setText(why.orElse(""));
        refusal.setVisible(why.isPresent());
        setViewOrder(why.isPresent() ? -1 : 0);
        why.ifPresent(workspace.navigator()::announce);
        requestLayout();
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinHeight(double width) {
        return 2 * RowLayout.LEAST;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 400;
    }

    @Override
    protected double computePrefHeight(double width) {
        askedHeight = mostRows == 0 ? 300 : fittingHeight();
        return askedHeight;
    }

    private double fittingHeight() {
        return view.heightFor(mostRows) + snappedTopInset() + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        view.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
        overlay.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
        view.layout();
        if (mostRows > 0 && fittingHeight() != askedHeight) {
            // How the cells wrap is known only now, and a request made during layout is lost.
            askedHeight = fittingHeight();
            Platform.runLater(this::requestLayout);
        }
        if (hasCells()) {
            Selection at = selection.get().within(rowCount(), columnCount());
            Rectangle2D cell = view.boundsOf(at.row(), at.column());
            editor.place(cell);
            double wide = Math.min(width, Math.min(420, refusal.prefWidth(-1)));
            double tall = refusal.prefHeight(wide);
            refusal.resizeRelocate(
                    Math.max(0, Math.min(cell.getMinX(), width - wide)),
                    // It hangs out of a small sheet rather than cover the cell.
                    cell.getMaxY() + tall < height || cell.getMinY() < tall + 2
                            ? cell.getMaxY() + 2
                            : cell.getMinY() - tall - 2,
                    wide,
                    tall);
        }
    }
}

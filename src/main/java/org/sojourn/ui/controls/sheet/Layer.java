package org.sojourn.ui.controls.sheet;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Group;

/**
 * A cell keeps its view while it stays in sight, and one that comes in takes a view from its own column where it can.
 * So scrolling restyles next to nothing.
 */
final class Layer extends Group {
    private final SheetFonts faces;
    private final Map<Integer, Deque<CellView>> spareByColumn = new HashMap<>();
    private Map<Selection, CellView> before = new HashMap<>();
    private Map<Selection, CellView> now = new HashMap<>();

    Layer(SheetFonts faces) {
        this.faces = faces;
        setManaged(false);
    }

    /** Frees the views of the cells that have gone out of sight. */
    void start(int firstRow, int lastRow, int[] columns) {
        before.entrySet().removeIf(entry -> {
            Selection cell = entry.getKey();
            boolean gone =
                    cell.row() < firstRow || cell.row() > lastRow || Arrays.binarySearch(columns, cell.column()) < 0;
            if (gone) {
                free(cell, entry.getValue());
            }
            return gone;
        });
    }

    CellView viewOf(int row, int column, int[] columns) {
        Selection cell = Selection.of(row, column);
        CellView view = Optional.ofNullable(before.remove(cell)).orElseGet(() -> take(column, columns));
        now.put(cell, view);
        return view;
    }

    void finish() {
        before.forEach(this::free);
        spareByColumn.values().removeIf(Deque::isEmpty);
        spareByColumn.values().forEach(spare -> spare.forEach(view -> view.setVisible(false)));
        before = now;
        now = new HashMap<>();
    }

    private void free(Selection cell, CellView view) {
        spareByColumn
                .computeIfAbsent(cell.column(), column -> new ArrayDeque<>())
                .push(view);
    }

    private CellView take(int column, int[] columns) {
        CellView view = spareByColumn.entrySet().stream()
                .filter(spare -> !spare.getValue().isEmpty()
                        && (spare.getKey() == column || Arrays.binarySearch(columns, spare.getKey()) < 0))
                .findFirst()
                .map(spare -> spare.getValue().pop())
                .orElse(null);
        if (view == null) {
            view = new CellView(faces);
            getChildren().add(view);
        }
        view.setVisible(true);
        return view;
    }
}

package org.sojourn.ui.sheet;

import static org.sojourn.ui.sheet.Geometry.ROW;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.workspace.Workspace;

/** Draws the cells that are in view, under the headings, and scrolls them. */
final class Viewport extends Region {
    private static final double BAR = 10;

    final Geometry geometry = new Geometry();
    /** Everything but the scroll bars, so that a click on those selects nothing. */
    final Pane surface = new Pane();

    private final Workspace workspace;
    private final SheetModel model;
    private final Supplier<Selection> selection;
    private final CellValues values;
    private final ScrollBar down = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    /** Drawn in this order, so that headings and frozen columns cover what scrolls under them. */
    private final List<Layer> layers = List.of(new Layer(), new Layer(), new Layer(), new Layer());

    private final Rectangle clip = new Rectangle();
    private List<Problem> indexed = List.of();
    private Map<Place, Problem> problems = Map.of();
    private @Nullable Selection toReveal;

    /**
     * A cell keeps its view while it stays in sight, and one that comes in takes a view from its own column where it can.
     * So scrolling restyles next to nothing.
     */
    private static final class Layer extends Group {
        private final Map<Integer, Deque<CellView>> spareByColumn = new HashMap<>();
        private Map<Selection, CellView> before = new HashMap<>();
        private Map<Selection, CellView> now = new HashMap<>();

        /** Frees the views of the cells that have gone out of sight. */
        void start(int firstRow, int lastRow, int[] columns) {
            before.entrySet().removeIf(entry -> {
                Selection cell = entry.getKey();
                boolean gone = cell.row() < firstRow
                        || cell.row() > lastRow
                        || Arrays.binarySearch(columns, cell.column()) < 0;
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
                view = new CellView();
                getChildren().add(view);
            }
            view.setVisible(true);
            return view;
        }
    }

    Viewport(Workspace workspace, SheetModel model, Supplier<Selection> selection, Runnable scrolled) {
        // So that scrolling lays out these cells alone, and not the whole window.
        setManaged(false);
        this.workspace = workspace;
        this.model = model;
        this.selection = selection;
        this.values = new CellValues(workspace, this::requestLayout);
        down.setOrientation(Orientation.VERTICAL);
        for (ScrollBar bar : List.of(down, across)) {
            bar.setUnitIncrement(ROW);
            bar.valueProperty().addListener((property, before, now) -> {
                requestLayout();
                scrolled.run();
            });
        }
        layers.forEach(layer -> layer.setManaged(false));
        surface.getChildren().addAll(layers);
        surface.setClip(clip);
        getChildren().addAll(surface, down, across);
    }

    /** Whether it moved. */
    boolean scrollBy(double x, double y) {
        double before = down.getValue() + across.getValue();
        set(across, across.getValue() + x);
        set(down, down.getValue() + y);
        return before != down.getValue() + across.getValue();
    }

    void reveal(int row, int column) {
        toReveal = Selection.of(row, column);
        requestLayout();
    }

    int rowsInView() {
        return Math.max(1, (int) (surface.getHeight() / ROW) - 1);
    }

    /** May lie outside the rows. */
    int rowAt(double y) {
        return (int) Math.floor((y - ROW + down.getValue()) / ROW);
    }

    int columnAt(double x) {
        return geometry.columnAt(x, scrolled());
    }

    Rectangle2D boundsOf(int row, int column) {
        return new Rectangle2D(
                geometry.left(column, scrolled()),
                ROW * (row + 1) - Math.rint(down.getValue()),
                geometry.width(column),
                ROW);
    }

    Optional<Problem> problemAt(Cell cell) {
        if (!workspace.problems().get().equals(indexed)) {
            indexed = workspace.problems().get();
            problems = indexed.stream()
                    .collect(Collectors.toMap(
                            problem -> unnamed(problem.place()), problem -> problem, (first, later) -> first));
        }
        return Optional.ofNullable(cell.place()).map(place -> problems.get(unnamed(place)));
    }

    private static Place unnamed(Place place) {
        return new Place(place.part(), place.index(), "", place.field());
    }

    private double scrolled() {
        return Math.rint(across.getValue());
    }

    @Override
    protected void layoutChildren() {
        int rows = model.rowCount();
        double tall = (rows + 1) * ROW;
        double width = getWidth() - (tall > getHeight() ? BAR : 0);
        geometry.measure(model, width);
        double height = getHeight() - (geometry.total() > width ? BAR : 0);
        fit(down, tall, height);
        fit(across, geometry.total(), width);
        down.resizeRelocate(getWidth() - BAR, ROW, BAR, height - ROW);
        across.resizeRelocate(0, height, width, BAR);
        surface.resizeRelocate(0, 0, width, height);
        clip.setWidth(width);
        clip.setHeight(height);
        if (toReveal != null && height > 2 * ROW - 1 && toReveal.column() < geometry.count()) {
            Rectangle2D cell = boundsOf(toReveal.row(), toReveal.column());
            double x = toReveal.column() < geometry.frozen()
                    ? 0
                    : Math.min(cell.getMinX() - geometry.frozenWidth(), Math.max(0, cell.getMaxX() - width));
            scrollBy(x, Math.min(cell.getMinY() - ROW, Math.max(0, cell.getMaxY() - height)));
            toReveal = null;
        }
        if (geometry.count() > 0) {
            int[] columns = IntStream.concat(
                            IntStream.range(0, geometry.frozen()),
                            IntStream.rangeClosed(
                                    Math.max(geometry.frozen(), columnAt(geometry.frozenWidth())), columnAt(width)))
                    .toArray();
            layers.subList(0, 2).forEach(layer -> layer.start(rowAt(ROW), rowAt(height), columns));
            drawHeaders(columns);
            for (int row = rowAt(ROW); row <= Math.min(rows - 1, rowAt(height)); row++) {
                drawRow(row, columns, Math.min(width, geometry.total()));
            }
        }
        layers.forEach(Layer::finish);
        values.fetch();
    }

    private void drawHeaders(int[] columns) {
        List<SheetColumn> headings = model.columns();
        for (int column : columns) {
            CellView view = layers.get(column < geometry.frozen() ? 3 : 2).viewOf(0, column, columns);
            view.showHeader(headings.get(column));
            view.resizeRelocate(geometry.left(column, scrolled()), 0, geometry.width(column), ROW);
        }
    }

    private void drawRow(int row, int[] columns, double width) {
        Selection block = selection.get();
        boolean isHeading = model.cell(row, 0).kind() == Cell.Kind.HEADING;
        for (int column : isHeading ? new int[] {0} : columns) {
            Cell cell = model.cell(row, column);
            Rectangle2D bounds = boundsOf(row, column);
            CellView view = layers.get(column < geometry.frozen() ? 1 : 0).viewOf(row, column, columns);
            view.show(
                    cell,
                    values.of(cell),
                    problemAt(cell),
                    bounds.getWidth(),
                    workspace.project().strategies());
            boolean current = row == block.row() && (isHeading || column == block.column());
            view.mark(!current && block.contains(row, column), current);
            view.resizeRelocate(
                    isHeading ? 0 : bounds.getMinX(), bounds.getMinY(), isHeading ? width : bounds.getWidth(), ROW);
        }
    }

    private static void fit(ScrollBar bar, double content, double seen) {
        double hidden = Math.max(0, content - seen);
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * seen / Math.max(1, content));
        bar.setBlockIncrement(seen - 2 * ROW);
        set(bar, bar.getValue());
    }

    private static void set(ScrollBar bar, double value) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), value)));
    }
}

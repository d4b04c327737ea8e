package org.sojourn.ui.controls.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Draws the cells that are in view, under the headings, and scrolls them. */
final class Viewport extends Region {
    private static final double BAR = 10;
    private static final double FADE = 36;
    private static final Dimension2D UNFITTED = new Dimension2D(-1, -1);

    /** Everything but the scroll bars, so that a click on those selects nothing. */
    final Pane surface = new Pane();

    private final Workspace workspace;
    private final SheetModel model;
    private final Supplier<Selection> selection;
    private final CellValues values;
    private final Sizes sizes;
    private final ColumnLayout columns;
    private final RowLayout rows;
    private final ScrollBar down = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    /** Drawn in this order, so that headings and frozen columns cover what scrolls under them. */
    private final List<Layer> layers;

    /** Over a column that runs out of view, so that a number cut there is not taken as whole. */
    private final Region fade = Ui.styled(new Region(), "sheet-fade");

    private final Rectangle clip = new Rectangle();
    private List<Problem> indexed = List.of();
    private Map<Place, Problem> problems = Map.of();
    private @Nullable Project sampled;
    private Dimension2D fitted = UNFITTED;
    /** Kept in view, though rows grow as their values come, until the user scrolls. */
    private @Nullable Selection revealed;

    private boolean toReveal;

    /** @param moved told when cells move for any reason but a new size of the sheet */
    Viewport(Workspace workspace, SheetModel model, Supplier<Selection> selection, Runnable moved) {
        // So that scrolling lays out these cells alone, and not the whole window.
        setManaged(false);
        this.workspace = workspace;
        this.model = model;
        this.selection = selection;
        values = new CellValues(workspace, () -> {
            toReveal = true;
            refit();
            moved.run();
        });
        sizes = new Sizes(workspace, model, values);
        sizes.faces.whenChanged(this::refresh);
        columns = sizes.columns;
        rows = sizes.rows;
        layers = Stream.generate(() -> new Layer(sizes.faces)).limit(4).toList();
        down.setOrientation(Orientation.VERTICAL);
        down.setUnitIncrement(1);
        across.setUnitIncrement(RowLayout.LEAST);
        for (ScrollBar bar : List.of(down, across)) {
            bar.valueProperty().addListener((property, before, now) -> {
                revealed = toReveal ? revealed : null;
                requestLayout();
                moved.run();
            });
        }
        surface.getChildren().addAll(layers);
        surface.setClip(clip);
        fade.setMouseTransparent(true);
        getChildren().addAll(sizes.faces, surface, fade, down, across);
    }

    /** The cells have changed. */
    void refresh() {
        sampled = null;
        requestLayout();
    }

    void setColumnWidth(int column, double width) {
        columns.setWidth(column, width);
        refit();
    }

    /** Whether it moved. */
    boolean scrollBy(double x, double y) {
        double before = down.getValue() + across.getValue();
        set(across, across.getValue() + x);
        set(down, y == 0 ? down.getValue() : rows.moved(down.getValue(), y));
        return before != down.getValue() + across.getValue();
    }

    void reveal(int row, int column) {
        revealed = Selection.of(row, column);
        toReveal = true;
        requestLayout();
    }

    int rowsInView() {
        return Math.max(1, rowAt(surface.getHeight()) - rowAt(headerHeight()));
    }

    double headerHeight() {
        return sizes.header();
    }

    /** What shows so many rows, as they were last laid out. */
    double heightFor(int mostRows) {
        return headerHeight() + rows.top(Math.min(mostRows, model.rowCount()), 0) + (across.isVisible() ? BAR : 0);
    }

    /** May lie outside the rows. */
    int rowAt(double y) {
        return rows.at(y - headerHeight(), down.getValue());
    }

    int columnAt(double x) {
        return columns.columnAt(x, scrolled());
    }

    Rectangle2D boundsOf(int row, int column) {
        return column >= columns.count()
                ? Rectangle2D.EMPTY
                : new Rectangle2D(
                        columns.left(column, scrolled()),
                        headerHeight() + rows.top(row, down.getValue()),
                        columns.width(column),
                        rows.height(row));
    }

    Optional<Problem> problemAt(Cell cell) {
        if (!workspace.problems().get().equals(indexed)) {
            indexed = workspace.problems().get();
            problems = indexed.stream()
                    .collect(Collectors.toMap(
                            problem -> problem.place().unnamed(), problem -> problem, (first, later) -> first));
        }
        return Optional.ofNullable(cell.place()).map(place -> problems.get(place.unnamed()));
    }

    private double scrolled() {
        return columns.toEdge(Math.rint(across.getValue()), surface.getWidth());
    }

    private void refit() {
        fitted = UNFITTED;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (!workspace.project().equals(sampled)) {
            sizes.sample();
            fitted = UNFITTED;
        }
        sampled = workspace.project();
        if (!fitted.equals(new Dimension2D(getWidth(), getHeight()))) {
            fitted = new Dimension2D(getWidth(), getHeight());
            fit();
        }
        if (toReveal && revealed != null && seen() >= RowLayout.LEAST) {
            scrollTo(revealed);
        }
        toReveal &= revealed != null && seen() < RowLayout.LEAST;
        if (columns.count() > 0) {
            draw();
        }
        double faded = fadeWidth();
        fade.resizeRelocate(surface.getWidth() - faded, headerHeight(), faded, seen());
        layers.forEach(Layer::finish);
        values.fetch();
    }

    private void fit() {
        fit(getWidth());
        if (down.isVisible()) {
            fit(getWidth() - BAR);
        }
        set(down, down.getValue());
        set(across, across.getValue());
    }

    private void fit(double width) {
        sizes.fit(width);
        double height = getHeight() - (columns.total() > width ? BAR : 0);
        surface.resizeRelocate(0, 0, width, height);
        clip.setWidth(width);
        clip.setHeight(height);
        down.resizeRelocate(getWidth() - BAR, headerHeight(), BAR, seen());
        across.resizeRelocate(0, height, width, BAR);
        fit(down, rows.count(), Math.min(rows.count(), rows.ending(rows.count() - 1, seen())));
        fit(across, columns.total(), Math.max(0, columns.total() - width));
    }

    private static void fit(ScrollBar bar, double content, double hidden) {
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * (content - hidden) / Math.max(1, content));
        bar.setBlockIncrement(0.9 * (content - hidden));
    }

    /** The height that the rows have. */
    private double seen() {
        return surface.getHeight() - headerHeight();
    }

    private void scrollTo(Selection cell) {
        if (cell.column() >= columns.frozen() && cell.column() < columns.count()) {
            double left = columns.left(cell.column(), scrolled());
            double beyond = left + columns.width(cell.column()) - surface.getWidth();
            set(across, scrolled() + Math.min(left - columns.frozenWidth(), Math.max(0, beyond)));
        }
        set(down, Math.min(cell.row(), Math.max(down.getValue(), rows.ending(cell.row(), seen()))));
    }

    private double fadeWidth() {
        Rectangle2D last = boundsOf(0, columnAt(surface.getWidth() - 1));
        return last.getMaxX() > surface.getWidth() + 1 ? Math.min(FADE, surface.getWidth() - last.getMinX()) : 0;
    }

    private void draw() {
        int first = Math.max(columns.frozen(), columnAt(columns.frozenWidth()));
        sizes.scrolledTo(first);
        int[] inView = IntStream.concat(
                        IntStream.range(0, columns.frozen()),
                        IntStream.rangeClosed(first, columnAt(surface.getWidth())))
                .toArray();
        int top = rowAt(headerHeight());
        int bottom = Math.min(model.rowCount() - 1, rowAt(surface.getHeight()));
        layers.subList(0, 2).forEach(layer -> layer.start(top, bottom, inView));
        List<SheetColumn> headings = model.columns();
        for (int column : inView) {
            CellView view = layers.get(column < columns.frozen() ? 3 : 2).viewOf(0, column, inView);
            view.showHeader(headings.get(column), columns.width(column));
            view.resizeRelocate(columns.left(column, scrolled()), 0, columns.width(column), headerHeight());
        }
        for (int row = top; row <= bottom; row++) {
            drawRow(row, inView);
        }
    }

    private void drawRow(int row, int[] inView) {
        Selection block = selection.get();
        List<Strategy> strategies = workspace.project().strategies();
        boolean isHeading = model.isHeading(row);
        for (int column : isHeading ? new int[] {0} : inView) {
            Cell cell = model.cell(row, column);
            Rectangle2D bounds = boundsOf(row, column);
            double width = isHeading
                    ? Math.min(
                            sizes.headingWidth(),
                            boundsOf(row, columns.count() - 1).getMaxX())
                    : bounds.getWidth();
            CellView view = layers.get(column < columns.frozen() ? 1 : 0).viewOf(row, column, inView);
            view.show(cell, values.of(cell), problemAt(cell), width, strategies);
            boolean current = row == block.row() && (isHeading || column == block.column());
            view.mark(!current && block.contains(row, column), current);
            view.resizeRelocate(isHeading ? 0 : bounds.getMinX(), bounds.getMinY(), width, bounds.getHeight());
        }
    }

    private static void set(ScrollBar bar, double value) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), value)));
    }
}

package org.sojourn.ui.controls.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.ui.controls.formula.Reading;
import org.sojourn.ui.workspace.Workspace;

/** Sizes a sheet's columns by a sample of its cells, and its rows by the lines that their cells then take. */
final class Sizes {
    private static final int SAMPLED_CELLS = 1000;
    /** In a wider sheet a row is as tall as the cells in view need. */
    private static final int MEASURED_COLUMNS = 100;

    final ColumnLayout columns = new ColumnLayout();
    final RowLayout rows = new RowLayout(this::measure);
    final SheetFonts faces = new SheetFonts();

    private final Workspace workspace;
    private final SheetModel model;
    private final CellValues values;
    private List<SheetColumn> headings = List.of();
    private List<ColumnLayout.Need> needs = List.of();
    private double width;
    private double header = RowLayout.LEAST;
    private int firstMeasured;

    Sizes(Workspace workspace, SheetModel model, CellValues values) {
        this.workspace = workspace;
        this.model = model;
        this.values = values;
    }

    /** Call it when the cells have changed, and then {@link #fit}. */
    void sample() {
        headings = model.columns();
        int count = model.rowCount();
        int taken = Math.min(count, Math.max(1, SAMPLED_CELLS / Math.max(1, headings.size())));
        int[] sampled = IntStream.range(0, taken)
                .map(i -> (int) ((long) i * count / taken))
                .filter(row -> !headings.isEmpty() && !model.isHeading(row))
                .toArray();
        needs = IntStream.range(0, headings.size())
                .mapToObj(column -> IntStream.of(sampled)
                        .mapToObj(row -> need(textOf(model.cell(row, column), Reading.NONE)))
                        .reduce(need(CellText.of(headings.get(column))), ColumnLayout.Need::and))
                .toList();
    }

    void fit(double width) {
        this.width = width;
        columns.fit(headings, needs, model.frozenColumns(), width);
        rows.reset(headings.isEmpty() ? 0 : model.rowCount());
        header = IntStream.range(0, headings.size())
                .mapToDouble(column -> CellText.of(headings.get(column))
                        .lines(faces::of, columns.width(column))
                        .rowHeight())
                .max()
                .orElse(RowLayout.LEAST);
    }

    void scrolledTo(int column) {
        int first = column - column % (MEASURED_COLUMNS / 2);
        if (columns.count() > MEASURED_COLUMNS && first != firstMeasured) {
            firstMeasured = first;
            rows.reset(rows.count());
        }
    }

    double header() {
        return header;
    }

    /** Of a row that is one heading. */
    double headingWidth() {
        return Math.min(width, columns.total());
    }

    /** Until a formula's value is known, a usual one keeps its place, so that rows seldom move when it comes. */
    private CellText textOf(Cell cell, Reading reading) {
        boolean awaited = reading.equals(Reading.NONE) && CellValues.hasValue(cell);
        boolean isDistribution = cell.place() != null && cell.place().field().equals("distribution");
        return CellText.of(
                cell,
                awaited ? isDistribution ? "0.000 to 0.000" : "0.0000" : reading.brief(),
                workspace.project().strategies());
    }

    private ColumnLayout.Need need(CellText text) {
        return new ColumnLayout.Need(text.leastWidth(faces::of), text.easyWidth(faces::of), text.fullWidth(faces::of));
    }

    private double measure(int row) {
        if (row >= model.rowCount() || columns.count() != model.columns().size()) {
            // The mouse can ask between a change and the next layout.
            return RowLayout.LEAST;
        }
        if (model.isHeading(row)) {
            return height(model.cell(row, 0), headingWidth());
        }
        int first = columns.count() > MEASURED_COLUMNS ? firstMeasured : 0;
        return IntStream.concat(
                        IntStream.range(0, Math.min(first, columns.frozen())),
                        IntStream.range(first, Math.min(columns.count(), first + MEASURED_COLUMNS)))
                .mapToDouble(column -> height(model.cell(row, column), columns.width(column)))
                .max()
                .orElse(RowLayout.LEAST);
    }

    private double height(Cell cell, double width) {
        return textOf(cell, values.of(cell)).lines(faces::of, width).rowHeight();
    }
}

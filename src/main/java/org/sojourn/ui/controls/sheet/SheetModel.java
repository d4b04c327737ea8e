package org.sojourn.ui.controls.sheet;

import java.util.List;
import java.util.function.IntSupplier;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;

/** The cells of a {@link Sheet}. Only those in view are asked for, on every redraw, so each answer must be quick. */
public interface SheetModel {
    /** Text that was typed or pasted into a cell. */
    record Entry(int row, int column, String text) {}

    int rowCount();

    List<SheetColumn> columns();

    /** Also asked for cells within the limits that do not exist yet, when a paste reaches them. */
    Cell cell(int row, int column);

    /** How many columns on the left stay in view. */
    default int frozenColumns() {
        return 1;
    }

    /** Asked before a row is typed in, it tells afterwards where that row has gone; -1 if out of sight. */
    default IntSupplier follow(int row) {
        return () -> row;
    }

    /** How many rows a paste may make it. */
    default int rowLimit() {
        return rowCount();
    }

    default int columnLimit() {
        return columns().size();
    }

    /** Makes one edit of entries that come row by row. A big table should override this, to be rebuilt only once. */
    default Checked<Project> write(Project project, List<Entry> entries) {
        Project changed = project;
        for (Entry entry : entries) {
            Cell.Writer writer = cell(entry.row(), entry.column()).writer();
            Checked<Project> next = writer == null ? Checked.of(changed) : writer.write(changed, entry.text());
            if (next.failed()) {
                return next;
            }
            changed = next.orElseThrow();
        }
        return Checked.of(changed);
    }

    default boolean isHeading(int row) {
        return row < rowCount() && cell(row, 0).kind() == Cell.Kind.HEADING;
    }
}

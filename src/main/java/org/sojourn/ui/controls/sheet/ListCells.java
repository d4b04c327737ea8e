package org.sojourn.ui.controls.sheet;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.ui.workspace.Workspace;

/** A set-up's list as a sheet, with an empty row at the end to add to. Clearing a row's first cell takes the row out. */
public abstract class ListCells<T> implements SheetModel {
    protected final Workspace workspace;
    private final Function<Setups, List<T>> read;
    private final BiFunction<Setups, List<T>, Setups> write;

    protected ListCells(
            Workspace workspace, Function<Setups, List<T>> read, BiFunction<Setups, List<T>, Setups> write) {
        this.workspace = workspace;
        this.read = read;
        this.write = write;
    }

    protected abstract boolean isCleared(T entry);

    @Override
    public int rowCount() {
        return listed(workspace.project()).size() + 1;
    }

    /** Rows that were cleared go only after all the entries, so that those keep their places. */
    @Override
    public Checked<Project> write(Project project, List<Entry> entries) {
        return SheetModel.super
                .write(project, entries)
                .map(written -> changed(
                        written,
                        all -> all.stream().filter(one -> !isCleared(one)).toList()));
    }

    protected final List<T> listed(Project project) {
        return read.apply(project.setups());
    }

    protected final Project changed(Project project, UnaryOperator<List<T>> change) {
        return project.changeSetups(setups -> write.apply(setups, change.apply(read.apply(setups))));
    }

    /** In place of the entry at the row, or after the last. */
    protected final Project put(Project project, int row, T entry) {
        return changed(
                project, all -> row < all.size() ? Edits.changed(all, row, old -> entry) : Edits.added(all, entry));
    }

    protected final Project changedAt(Project project, int row, UnaryOperator<T> change) {
        return changed(project, all -> Edits.changed(all, row, change));
    }
}

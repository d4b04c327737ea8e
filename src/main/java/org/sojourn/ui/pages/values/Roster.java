package org.sojourn.ui.pages.values;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** The list of outcomes or of strategies: its sheet, and adding, copying and reordering. */
public abstract class Roster implements SheetModel {
    final Workspace workspace;
    final Part part;

    Roster(Workspace workspace, Part part) {
        this.workspace = workspace;
        this.part = part;
    }

    abstract String explanation();

    /** The kinds of thing that can be added. With more than one, the user chooses. */
    public abstract List<String> kinds();

    /** Adds one of the {@link #kinds} at the end. */
    public abstract void add(String kind);

    /** The copy stands after the original. */
    public abstract void duplicate(int index);

    public abstract void move(int from, int to);

    abstract Project withAbout(Project project, int index, UnaryOperator<About> change);

    abstract Cell ownCell(int row, int column);

    void describe(int row, String edit, UnaryOperator<About> change) {
        workspace.edit(edit, project -> row < rowCount() ? withAbout(project, row, change) : project);
    }

    void delete(IntStream rows) {
        Deleting.ask(workspace, rows.mapToObj(this::placeOf).toList());
    }

    /** Whether it is an effect other than the ICER's. */
    boolean canUseInIcer(int row) {
        return thing(row) instanceof Outcome outcome
                && outcome.role() == Outcome.Role.EFFECT
                && !workspace.project().effectOutcome().equals(Optional.of(outcome));
    }

    void useInIcer(int row) {
        String name = thing(row).name();
        workspace.edit("Change the ICER's effect", project -> project.withSetting(Setting.EFFECT, name));
    }

    Place placeOf(int row) {
        return Place.of(part, row, thing(row));
    }

    Named thing(int row) {
        return workspace.project().named(part).get(row);
    }

    @Override
    public int rowCount() {
        return workspace.project().named(part).size();
    }

    @Override
    public Cell cell(int row, int column) {
        return switch (column) {
            case 0 -> Cell.name(workspace.project(), placeOf(row)).styled("code");
            case 1 ->
                Cell.text(
                        thing(row).about().label(),
                        (project, typed) -> Checked.of(withAbout(project, row, about -> about.withLabel(typed))));
            default -> ownCell(row, column);
        };
    }
}

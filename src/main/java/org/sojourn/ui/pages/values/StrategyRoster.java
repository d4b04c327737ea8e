package org.sojourn.ui.pages.values;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Strategies;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.workspace.Workspace;

/** The strategies. The first is the reference. */
public final class StrategyRoster extends Roster {
    private static final List<SheetColumn> COLUMNS = List.of(
            SheetColumn.of("Name", 180).stretching(1),
            SheetColumn.of("Label", 240).stretching(2),
            SheetColumn.of("Role", 140));

    public StrategyRoster(Workspace workspace) {
        super(workspace, Part.STRATEGY);
    }

    @Override
    String explanation() {
        return "The first is the reference, and a new one starts out like it. To set them apart, tick Differs by strategy under any formula.";
    }

    @Override
    public List<SheetColumn> columns() {
        return COLUMNS;
    }

    @Override
    Cell ownCell(int row, int column) {
        return Cell.fixed(row == 0 ? "Reference" : "Alternative").styled("muted");
    }

    @Override
    public List<String> kinds() {
        return List.of("Strategy");
    }

    @Override
    public void add(String kind) {
        workspace.edit(
                "Add strategy",
                project -> Strategies.added(project, FreeNames.among(project.strategies(), "new_strategy")));
    }

    @Override
    public void duplicate(int index) {
        workspace.edit("Duplicate strategy", project -> Strategies.duplicated(project, index));
    }

    @Override
    public void move(int from, int to) {
        workspace.edit("Move strategy", project -> project.withStrategies(Edits.moved(project.strategies(), from, to)));
    }

    @Override
    Project withAbout(Project project, int index, UnaryOperator<About> change) {
        return project.changeStrategy(index, strategy -> strategy.withAbout(change.apply(strategy.about())));
    }
}

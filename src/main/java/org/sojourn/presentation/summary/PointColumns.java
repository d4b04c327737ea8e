package org.sojourn.presentation.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ResultTable;

/** The columns that end a table with a row for each run: each strategy's cost and effect, then the best choice. */
public record PointColumns(Project project) {
    public ResultTable.Builder addTo(ResultTable.Builder table) {
        Display display = Display.of(project);
        boolean simulated = project.type().isSimulated();
        project.strategies().forEach(strategy -> table.estimate("Cost, " + strategy.title(), simulated)
                .estimate(display.effects() + ", " + strategy.title(), simulated));
        return table.text("Best at " + display.perEffect(project.settings().wtp()));
    }

    /** The leading cells, then those of the run, which is empty if it failed. */
    public List<Cell> row(Optional<Point> run, Cell... leading) {
        List<Cell> cells = new ArrayList<>(List.of(leading));
        if (run.isEmpty()) {
            cells.addAll(Collections.nCopies(2 * project.strategies().size(), Cell.NONE));
            cells.add(Cell.of("Cannot run"));
            return cells;
        }
        Point point = run.get();
        for (int i = 0; i < project.strategies().size(); i++) {
            int strategy = i;
            cells.add(Cell.withError(
                    point.cost(i), point.error(noise -> noise.costError(strategy)), Display.of(project)::money));
            cells.add(Cell.withError(
                    point.effect(i), point.error(noise -> noise.effectError(strategy)), Display::quantity));
        }
        cells.add(Standings.of(project, point).best());
        return cells;
    }
}

package org.sojourn.ui.whatif;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import org.sojourn.chart.Figure;
import org.sojourn.chart.whatif.SideBySide;
import org.sojourn.chart.whatif.Versus;
import org.sojourn.ui.chart.ChartPane;
import org.sojourn.ui.chart.ResultTableView;
import org.sojourn.ui.kit.AnalysisView;
import org.sojourn.ui.kit.Choice;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The two ways in which scenarios, and groups, are laid side by side. */
final class ComparisonViews {
    private ComparisonViews() {}

    /** One pair of strategies: a row and a bar for each case. {@code onSelect} gets the position of a case that is clicked. */
    static <T> Node compared(
            Workspace workspace,
            Analysis<T> analysis,
            Function<T, SideBySide> cases,
            Choice<Versus> choice,
            Node above,
            IntConsumer onSelect) {
        ResultTableView table = new ResultTableView(workspace).fitRows(5);
        // ONSELECT
        ChartPane chart = new ChartPane(workspace);
        Parts.draw(
                analysis,
                value -> {
                    SideBySide all = cases.apply(value);
                    Optional<Versus> pair = Parts.pair(choice, all.project());
                    table.show(pair.map(all::table).orElseGet(all::fullTable));
                    chart.show(pair.map(all::bars).orElseGet(ComparisonViews::oneStrategy));
                },
                choice);
        return new AnalysisView(workspace, analysis, Parts.results(above, table.withHeading(), chart));
    }

    static <T> Node inFull(Workspace workspace, Analysis<T> analysis, Function<T, SideBySide> cases) {
        ResultTableView table = new ResultTableView(workspace);
        Parts.draw(analysis, value -> table.show(cases.apply(value).fullTable()));
        return new AnalysisView(workspace, analysis, Parts.results(table.withHeading()));
    }

    static Figure oneStrategy() {
        return Figure.missing("", "There is only one strategy", "Add another to see how their difference changes.");
    }
}

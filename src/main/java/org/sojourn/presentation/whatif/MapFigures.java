package org.sojourn.presentation.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.XyChart;

/** Two-way maps of the best strategy. */
public final class MapFigures {
    private MapFigures() {}

    public static Figure map(TwoWay map) {
        Project project = map.project();
        int points = map.points();
        List<Marks.Box> cells = new ArrayList<>();
        for (int i = 0; i < points * points; i++) {
            int column = i % points;
            int row = i / points;
            map.best(column, row)
                    .ifPresent(best -> cells.add(new Marks.Box(
                            edge(map.across(), column, points),
                            edge(map.across(), column + 1, points),
                            edge(map.up(), row, points),
                            edge(map.up(), row + 1, points),
                            Ink.strategy(best),
                            tip(map, column, row, best))));
        }
        XyChart chart = new XyChart(
                        "The best choice " + Names.atWtp(project), Names.axis(map.across()), Names.axis(map.up()))
                .subtitle("As " + map.across().inWords() + " and " + map.up().inWords() + " change together."
                        + (cells.size() < points * points ? " Blank where the model cannot run." : ""))
                .add(new Marks.Boxes(cells));
        if (map.across().holdsBase() && map.up().holdsBase()) {
            chart.point("Base case", Ink.TEXT, map.across().base(), map.up().base());
        }
        double[] shares = map.shares();
        for (int i = 0; i < shares.length; i++) {
            chart.key(Names.strategy(project, i) + " (" + Display.percent(shares[i]) + " of the map)", Ink.strategy(i));
        }
        return chart.table(table(map)).figure();
    }

    /** A row for each point of the grid. */
    public static ResultTable table(TwoWay map) {
        int points = map.points();
        ResultTable.Builder table = ResultTable.titled(
                        "Results as " + map.across().inWords() + " and "
                                + map.up().inWords() + " change" + ErrorNote.inTitle(map.project()))
                .number(map.across().parameter().title())
                .number(map.up().parameter().title());
        CurveFigures.addResultColumns(map.project(), table);
        return table.build(points * points, i -> Stream.concat(
                        Stream.of(
                                Cell.of(map.across().at(i % points, points), Display::number),
                                Cell.of(map.up().at(i / points, points), Display::number)),
                        CurveFigures.resultCells(map.project(), map.results().get(i)).stream())
                .toList());
    }

    /** Half way between two points, but not past the ends. */
    private static double edge(Range range, int index, int points) {
        return range.at(Math.max(0, (index - 0.5) / (points - 1)));
    }

    private static String tip(TwoWay map, int column, int row, int best) {
        Project project = map.project();
        Point point = map.result(column, row).orElseThrow();
        double wtp = project.settings().wtp();
        Optional<Cell> lead = IntStream.range(0, project.strategies().size())
                .filter(other -> other != best)
                .mapToObj(other -> new Versus(best, other))
                .min(Comparator.comparingDouble(versus -> versus.extraNetBenefit(point, wtp)))
                .map(versus -> Cell.withError(
                        versus.extraNetBenefit(point, wtp),
                        versus.extraNetBenefitError(point, wtp),
                        Display.of(project)::money));
        return map.across().parameter().title() + ": "
                + Display.number(map.across().at(column, map.points())) + "\n"
                + map.up().parameter().title() + ": " + Display.number(map.up().at(row, map.points())) + "\nBest: "
                + Names.strategy(project, best)
                + (lead.isEmpty() ? "" : ", by " + lead.get().text() + " of net benefit");
    }
}

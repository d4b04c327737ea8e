package org.sojourn.presentation.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.summary.PointCells;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.writer.ResultWriter;

/** Two-way maps of the best strategy. */
public final class MapFigures {
    private MapFigures() {}

    public static void write(TwoWay map, ResultWriter out) {
        out.text(
                CurveFigures.ends(map.across()),
                CurveFigures.ends(map.up()),
                "Each takes " + map.points() + " values.");
        out.figure(() -> map(map));
        out.details(letters(map));
        out.details(key(map));
    }

    public static Figure map(TwoWay map) {
        Project project = map.project();
        int points = map.points();
        List<Marks.Box> cells = new ArrayList<>();
        for (int i = 0; i < points * points; i++) {
            int column = i % points;
            int row = i / points;
            List<Integer> leaders = map.leaders(column, row);
            double left = edge(map.across(), column, points);
            double stripe = (edge(map.across(), column + 1, points) - left) / leaders.size();
            for (int rank = 0; rank < leaders.size(); rank++) {
                cells.add(new Marks.Box(
                        left + rank * stripe,
                        left + (rank + 1) * stripe,
                        edge(map.up(), row, points),
                        edge(map.up(), row + 1, points),
                        Ink.strategy(leaders.get(rank)),
                        tip(map, column, row)));
            }
        }
        XyChart chart = new XyChart(
                        "The best choice " + Names.atWtp(project),
                        CurveFigures.axis(map.across()),
                        CurveFigures.axis(map.up()))
                .subtitle("As " + map.across().inWords() + " and " + map.up().inWords() + " change together."
                        + (hasTies(map) ? " Striped where strategies are equally good." : "")
                        + (map.results().contains(Optional.empty()) ? " Blank where the model cannot run." : ""))
                .add(new Marks.Boxes(cells));
        if (map.across().holdsBase() && map.up().holdsBase()) {
            chart.point("Base case", Ink.TEXT, map.across().base(), map.up().base());
        }
        double[] shares = map.shares();
        for (int i = 0; i < shares.length; i++) {
            chart.key(project.strategyTitle(i) + " (" + Display.percent(shares[i]) + " of the map)", Ink.strategy(i));
        }
        return chart.table(table(map)).figure();
    }

    /** A row for each point of the grid. */
    public static ResultTable table(TwoWay map) {
        int points = map.points();
        String title =
                "Results as " + map.across().inWords() + " and " + map.up().inWords() + " change";
        Tabulation<Integer> table = Tabulation.of(title + ErrorNote.inTitle(map.project()), points * points)
                .number(map.across().parameter().title(), i -> map.across().at(i % points, points), Display::number)
                .number(map.up().parameter().title(), i -> map.up().at(i / points, points), Display::number);
        return PointCells.addColumns(map.project(), table, map.results()::get).lazy();
    }

    /** Half way between two points, but not past the ends. */
    private static double edge(Range range, int index, int points) {
        return range.at(Math.max(0, (index - 0.5) / (points - 1)));
    }

    private static String tip(TwoWay map, int column, int row) {
        Project project = map.project();
        Point point = map.result(column, row).orElseThrow();
        double wtp = project.settings().wtp();
        Standings standings = Standings.of(project, point);
        int best = standings.leaders().get(0);
        Optional<Cell> lead = IntStream.range(0, project.strategies().size())
                .filter(other -> !standings.leaders().contains(other))
                .mapToObj(other -> new PointCells(project, point).extraNetBenefit(best, other, wtp))
                .min(Comparator.comparingDouble(Cell::number));
        return map.across().parameter().title() + ": "
                + Display.number(map.across().at(column, map.points())) + "\n"
                + map.up().parameter().title() + ": " + Display.number(map.up().at(row, map.points())) + "\nBest: "
                + standings.best().text()
                + (lead.isEmpty() ? "" : ", by " + lead.get().text() + " of net benefit");
    }

    private static boolean hasTies(TwoWay map) {
        return map.results().stream().flatMap(Optional::stream).anyMatch(point -> Standings.of(map.project(), point)
                .isTie());
    }

    /** The map where it cannot be drawn: a character a point, with the highest row at the top. */
    private static ResultTable letters(TwoWay map) {
        int points = map.points();
        ResultTable.Builder table = ResultTable.titled(
                        "The best choice " + Names.atWtp(map.project()) + (hasTies(map) ? "; = is a tie" : ""))
                .number(map.up().parameter().title())
                .text(map.across().parameter().title() + ", rising to the right");
        for (int row = points - 1; row >= 0; row--) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < points; column++) {
                List<Integer> leaders = map.leaders(column, row);
                line.append(leaders.isEmpty() ? "." : leaders.size() > 1 ? "=" : letter(leaders.get(0)));
            }
            table.row(Cell.of(map.up().at(row, points), Display::number), Cell.of(line.toString()));
        }
        return table.build();
    }

    private static ResultTable key(TwoWay map) {
        double[] shares = map.shares();
        return Tabulation.of("Key", shares.length)
                .text("Letter", MapFigures::letter)
                .label("Strategy", i -> Names.strategyCell(map.project(), i))
                .number("Share of the map", i -> shares[i], Display::percent)
                .build();
    }

    private static String letter(int strategy) {
        return strategy < 26 ? Character.toString('A' + strategy) : "*";
    }
}

package org.sojourn.presentation.tornado;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.summary.PointCells;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.writer.ResultWriter;

/** The deterministic sensitivity analysis in full: what changes the decision, the tornado, and each run's results. */
public final class DsaResults {
    private static final int MOST_BARS = 15;

    private DsaResults() {}

    public static void write(Dsa dsa, ResultWriter out) {
        TornadoFigure tornado = new TornadoFigure(dsa, TornadoFigure.usualQuestion(dsa));
        if (!dsa.swings().isEmpty()) {
            if (dsa.project().strategies().size() > 1) {
                out.finding(reversals(dsa));
            }
            out.figure(() -> tornado.figure(MOST_BARS));
            out.table(tornado.table());
        }
        out.table(runs(dsa));
    }

    private static String reversals(Dsa dsa) {
        Standings base = Standings.of(dsa.project(), dsa.base());
        double wtp = dsa.project().settings().wtp();
        List<Parameter> turning = dsa.swings().stream()
                .filter(swing -> Stream.of(swing.low(), swing.high())
                        .anyMatch(end -> !end.result().leaders(wtp).equals(base.leaders())))
                .map(Dsa.Swing::parameter)
                .toList();
        return turning.isEmpty()
                ? "With one parameter varied at a time, " + base.named()
                        + (base.isTie() ? " stay equally good" : " stays the best choice")
                        + " at both ends of every range."
                : "With one parameter at a time at the ends of its range, the best choice changes for " + turning.size()
                        + " of " + Numbers.count(dsa.swings().size(), "parameter") + ": " + Phrases.quoted(turning)
                        + ".";
    }

    private static ResultTable runs(Dsa dsa) {
        record Row(Cell name, double value, Point result) {}
        List<Row> rows = new ArrayList<>(List.of(new Row(Cell.of("Base case").bold(), Double.NaN, dsa.base())));
        for (Dsa.Swing swing : dsa.swings()) {
            String name = swing.parameter().title();
            rows.add(new Row(
                    Cell.of(name + ", low"), swing.low().value(), swing.low().result()));
            rows.add(new Row(
                    Cell.of(name + ", high"), swing.high().value(), swing.high().result()));
        }
        String title = "Results for one person at the ends of each range" + ErrorNote.inTitle(dsa.project());
        Tabulation<Row> table = new Tabulation<>(title, rows)
                .label("Parameter", Row::name)
                .number("Value", Row::value, Display::number);
        return PointCells.addColumns(dsa.project(), table, row -> Optional.of(row.result()))
                .build();
    }
}

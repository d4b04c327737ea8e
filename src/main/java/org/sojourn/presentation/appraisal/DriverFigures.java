package org.sojourn.presentation.appraisal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.analysis.information.Drivers;
import org.sojourn.core.analysis.information.Drivers.Driver;
import org.sojourn.core.analysis.information.Drivers.Measure;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;

/** The drivers of a strategy's uncertainty, as a chart and a table. */
public record DriverFigures(Drivers found) {
    private static final int MOST_BARS = 8;

    /** A correlation this many standard errors from 0 has a sign that can be trusted. */
    private static final double CLEAR = 3;

    public String title(Measure measure) {
        boolean own = found.strategy() == found.versus();
        return switch (measure) {
            case COST -> own ? "Cost" : "Extra cost";
            case EFFECT -> display().extraEffects(own);
            case NET_BENEFIT -> own ? "Net benefit" : "Extra net benefit";
        };
    }

    public Figure figure(Measure measure) {
        String title = title(measure) + ": what drives its uncertainty";
        if (Double.isNaN(found.total(measure))) {
            return Figure.missing(
                    title,
                    "It is the same in every draw",
                    "Choose another measure, or give what it depends on a distribution.");
        }
        List<Driver> shown = found.drivers().stream()
                .sorted(Comparator.comparingDouble(driver -> -driver.share(measure)))
                .limit(MOST_BARS)
                .toList();
        int all = found.drivers().size();
        List<String> names =
                shown.stream().map(driver -> driver.topic().title()).toList();
        Axis shares = Axis.percent("Share of the variance");
        return new BarChart(title, "Parameter", names, shares)
                .subtitle(whoIsCompared()
                        + (measure == Measure.NET_BENEFIT ? ", " + display().at(found.wtp()) : "") + "."
                        + (shown.size() < all ? " The largest " + shown.size() + " of " + all + "." : ""))
                .bars(
                        shares.title(),
                        Ink.strategy(found.strategy()),
                        Doubles.of(shown, driver -> driver.share(measure)))
                .table(table())
                .figure();
    }

    public ResultTable table() {
        ResultTable.Builder table =
                ResultTable.titled("Shares of the variance, " + whoIsCompared()).text("Parameter");
        Stream.of(Measure.values()).forEach(measure -> table.number(title(measure))
                .onlyIf(measure == Measure.COST || display().hasEffect()));
        table.text("A higher value");
        for (Driver driver : found.drivers()) {
            table.row(cells(driver.topic().title(), driver::share, direction(driver)));
        }
        return table.row(Cell.allBold(cells("Sum", found::total, ""))).build();
    }

    /** How to read the shares, and why they do not add up to 100% where they do not. */
    public String note() {
        double total = found.total(Measure.NET_BENEFIT);
        String note = "A share is how much of the variance would go if that one parameter were known.";
        if (total > 1.1) {
            return note + " These add up to more than 100%, as the shares of correlated parameters overlap."
                    + " Such parameters move together, so a direction may differ from the tornado's.";
        }
        return total < 0.9
                ? note + " What they leave comes from parameters acting together"
                        + (found.psa().noise().isPresent() ? ", and from patients' noise." : ".")
                : note;
    }

    private static List<Cell> cells(String title, ToDoubleFunction<Measure> share, String direction) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(title)));
        Stream.of(Measure.values())
                .forEach(measure -> cells.add(Cell.of(share.applyAsDouble(measure), Display::percent)));
        cells.add(Cell.of(direction));
        return cells;
    }

    private String direction(Driver driver) {
        boolean clear = Math.abs(driver.correlation())
                        * Math.sqrt(found.psa().draws().distinct(driver.topic().drawn()))
                > CLEAR;
        if (clear && !display().hasEffect()) {
            return driver.correlation() > 0 ? "lowers cost" : "raises cost";
        }
        return !clear ? "" : driver.correlation() > 0 ? "raises net benefit" : "lowers net benefit";
    }

    private String whoIsCompared() {
        return Names.against(found.psa().project(), found.strategy(), found.versus());
    }

    private Display display() {
        return Display.of(found.psa().project());
    }
}

package org.sojourn.presentation.appraisal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.core.analysis.information.Beneficiaries;
import org.sojourn.core.analysis.information.Estimate;
import org.sojourn.core.analysis.information.EvppiResult;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.analysis.information.InformationCurves;
import org.sojourn.core.analysis.information.Topic;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Numbers;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Guide;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.psa.PsaFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.writer.ResultWriter;

/** The value of information in words, tables and charts. */
public record InformationFigures(Information found) {
    private static final int MOST_BARS = 8;
    private static final int MOST_CURVES = 4;
    private static final int MANY_DRAWS = 10_000;

    private record Row(String title, Estimate estimate, boolean doubtful) {
        double value() {
            return estimate.value();
        }
    }

    public void write(ResultWriter out) {
        out.finding(verdict());
        out.text(
                "The expected value of perfect information (EVPI) is the most that it could be worth to remove all uncertainty before deciding. The partial value (EVPPI) is the same for one parameter or a group.",
                basis());
        flags().forEach(out::caution);
        out.figure(() -> PsaFigures.evpi(PsaResults.of(found.psa())));
        Consumer<ResultTable> table = found.evpi().value() > 0 ? out::table : out::details;
        table.accept(parameterTable());
        if (!found.groups().isEmpty()) {
            table.accept(groupTable());
        }
    }

    /** The answer, in a sentence or two. */
    public String verdict() {
        Display display = display();
        double evpi = found.evpi().value();
        if (evpi == 0) {
            return Comparison.capitalised(display.at(found.wtp())) + ", " + best()
                    + " in every draw, so no research would change the decision.";
        }
        EvppiResult first = found.parameters().get(0);
        return Comparison.capitalised(display.at(found.wtp())) + ", ending all uncertainty is worth "
                + display.money(evpi)
                + " a person"
                + found.population()
                        .map(people ->
                                ", or " + display.shortMoney(found.forPopulation(evpi)) + " over " + years(people))
                        .orElse("")
                + ". "
                + (first.estimate().value() > 2 * first.estimate().error()
                        ? "The most valuable single input is “" + first.topic().title() + "”, at "
                                + money(first.estimate().value()) + " a person."
                        : "No single input is clearly worth learning alone.");
    }

    /** What the figures rest on. */
    public String basis() {
        Psa psa = found.psa();
        return "From " + Numbers.count(psa.draws().count()) + " draws"
                + (psa.dropped() > 0 ? " (" + Numbers.count(psa.dropped()) + " more were dropped)" : "")
                + ", in which " + best() + " on average. The EVPI has a standard error of "
                + money(found.evpi().error()) + "."
                + (psa.draws().count() < MANY_DRAWS
                        ? " With few draws the EVPPI tends to be too high, most so for large groups; "
                                + Numbers.count(MANY_DRAWS) + " give a firmer figure."
                        : "")
                + found.population()
                        .map(people -> " The population is " + Display.number(people.perYear()) + " people a year for "
                                + years(people) + ", discounted at " + Display.percent(people.rate()) + ".")
                        .orElse("");
    }

    /** A sentence for each estimate that cannot be right. */
    public List<String> flags() {
        return Stream.concat(found.groups().stream(), found.parameters().stream())
                .flatMap(worth ->
                        worth.flags().stream().map(flag -> worth.topic().title() + ": " + flag))
                .toList();
    }

    public ResultTable parameterTable() {
        return table("EVPPI by parameter", "Parameter", found.parameters());
    }

    public ResultTable groupTable() {
        return table("EVPPI by group", "Group", found.groups());
    }

    /** For groups that were valued without the single parameters. */
    public static ResultTable groupTable(Psa psa, double wtp, List<EvppiResult> groups) {
        Estimate evpi = Estimate.ofPerfectInformation(psa.draws(), wtp);
        return new InformationFigures(new Information(psa, wtp, evpi, Optional.empty(), List.of(), groups))
                .groupTable()
                .withTitle("EVPPI " + Display.of(psa.project()).at(wtp));
    }

    public Figure parameters() {
        return bars("Value of learning one parameter", parameterTable(), found.parameters());
    }

    public Figure groups() {
        String title = "Value of learning a group";
        return found.groups().isEmpty()
                ? Figure.missing(
                        title,
                        "There are no groups yet",
                        "Add a group of parameters that one study could settle together.")
                : bars(title, groupTable(), found.groups());
    }

    /** Draws the few curves that reach highest; its table has them all. */
    public Figure curves(InformationCurves curves) {
        Display display = display();
        String title = "Value of information by willingness to pay";
        double[] amounts = array(curves.amounts());
        int count = curves.evppi().size();
        String peaks =
                hasIcer() ? "The curves peak where the best strategy changes." : best() + " on average throughout.";
        Axis x = Axis.money("Willingness to pay per " + display.effect(), display)
                .between(0, amounts[amounts.length - 1]);
        XyChart chart = new XyChart(
                        title, x, Axis.money("Value a person", display).withZero())
                .subtitle(peaks
                        + (count > MOST_CURVES ? " The " + MOST_CURVES + " highest of " + count + " are drawn." : ""))
                .line("All (EVPI)", Ink.TEXT, amounts, array(curves.evpi()));
        Tabulation<Integer> table = Tabulation.of(title, amounts.length)
                .number("Willingness to pay", curves.amounts()::get, display::money)
                .number("EVPI", curves.evpi()::get, display::money);
        List<Map.Entry<Topic, List<Double>>> highest = curves.evppi().entrySet().stream()
                .sorted(Comparator.comparingDouble(curve -> -Collections.max(curve.getValue())))
                .toList();
        for (int i = 0; i < highest.size(); i++) {
            String name = highest.get(i).getKey().title();
            List<Double> values = highest.get(i).getValue();
            table.number(name, values::get, display::money);
            if (i < MOST_CURVES) {
                chart.line(name, Ink.part(i), amounts, array(values));
            }
        }
        return chart.legend()
                .add(Guide.atX(found.wtp(), display.money(found.wtp())))
                .table(table.lazy())
                .figure();
    }

    private Figure bars(String title, ResultTable table, List<EvppiResult> ranked) {
        Display display = display();
        if (found.evpi().value() == 0) {
            return Figure.missing(
                    title,
                    "Information has no value " + display.at(found.wtp()),
                    hasIcer()
                            ? "Try a willingness to pay nearer the ICER."
                            : best()
                                    + (display.hasEffect()
                                            ? " on average at any amount, and in every draw at this one."
                                            : " in every draw."));
        }
        List<EvppiResult> shown = ranked.stream()
                .limit(MOST_BARS)
                .filter(worth -> !money(worth.estimate().value()).equals(money(0)))
                .toList();
        List<Row> rows = rows(shown);
        Axis values = Axis.money("Value a person", display).withFormat(this::money);
        List<String> names = rows.stream().map(Row::title).toList();
        return new BarChart(title, table.headers().get(0), names, values)
                .subtitle("EVPPI " + display.at(found.wtp()) + "."
                        + (shown.isEmpty()
                                ? " Each is worth next to nothing alone."
                                : shown.size() < ranked.size()
                                        ? " It shows " + shown.size() + " of " + ranked.size() + "; the rest are worth "
                                                + (shown.size() < MOST_BARS ? "next to nothing alone." : "less.")
                                        : "")
                        + " Values do not add up.")
                .bars("Value a person", Ink.part(0), Doubles.of(rows, Row::value))
                .table(table)
                .figure();
    }

    private ResultTable table(String title, String kind, List<EvppiResult> ranked) {
        List<Row> rows = rows(ranked);
        Tabulation<Row> table = new Tabulation<>(title, rows)
                .text(kind, Row::title)
                .number("A person", Row::value, this::money)
                // Where no draw would change the decision, the method gives no standard error.
                .number(
                        "Standard error",
                        row -> row.value() == 0 ? Double.NaN : row.estimate().error(),
                        this::money)
                .number("Share of EVPI", row -> row.value() / found.evpi().value(), Display::percent);
        if (found.population().isPresent()) {
            table.number("Population", row -> found.forPopulation(row.value()), display()::shortMoney);
        }
        if (rows.stream().anyMatch(Row::doubtful)) {
            table.text("Flag", row -> row.doubtful() ? "Doubtful" : "");
        }
        return table.build(rows.get(0)::equals);
    }

    /** With the digits of the EVPI, which is the largest. */
    private String money(double amount) {
        double evpi = found.evpi().value();
        return display().money(amount, evpi >= 100 || evpi == 0 ? 0 : evpi >= 0.1 ? 2 : 4);
    }

    /** The EVPI, then the EVPPIs. */
    private List<Row> rows(List<EvppiResult> ranked) {
        List<Row> rows = new ArrayList<>(List.of(new Row("All (EVPI)", found.evpi(), false)));
        ranked.forEach(one -> rows.add(
                new Row(one.topic().title(), one.estimate(), !one.flags().isEmpty())));
        return rows;
    }

    private boolean hasIcer() {
        return found.psa().means().frontier().size() > 1;
    }

    /** {@code a is best}, or {@code a and b are equally good}. */
    private String best() {
        return new Standings(found.psa().project(), found.psa().means().point().leaders(found.wtp())).areBest();
    }

    private Display display() {
        return Display.of(found.psa().project());
    }

    private static String years(Beneficiaries people) {
        return people.years() + (people.years() == 1 ? " year" : " years");
    }

    private static double[] array(List<Double> values) {
        return Doubles.of(values, Double::doubleValue);
    }
}

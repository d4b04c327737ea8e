package org.sojourn.presentation.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Incremental.Entry;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Guide;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.Series;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.writer.ResultWriter;

/** Strategies compared: the answer in a sentence, the incremental table, the plane and the net benefits. */
public record Comparison(Project project, Incremental incremental, Optional<MonteCarloError> noise, double wtp) {
    public static Comparison of(BaseCase base) {
        return new Comparison(
                base.project(),
                base.incremental(),
                base.noise(),
                base.project().settings().wtp());
    }

    /** At the project's willingness to pay. */
    public static Comparison of(Project project, Point point) {
        return new Comparison(
                project, point.incremental(), point.noise(), project.settings().wtp());
    }

    public static Comparison of(Project project, BaseCase.Group group) {
        return new Comparison(
                project, group.incremental(), group.noise(), project.settings().wtp());
    }

    /** The totals, with their Monte Carlo error. */
    public Point point() {
        return new Point(incremental.point().costs(), incremental.point().effects(), noise);
    }

    public void write(ResultWriter out) {
        out.lead(verdict());
        out.table(table());
        out.note(note());
        if (!isAlone()) {
            out.figure(this::plane);
        }
    }

    /** A sentence for each strategy but the cheapest of the efficient ones. */
    public String inWords() {
        Display display = display();
        List<String> sentences = new ArrayList<>();
        for (Entry entry : incremental.cheapestFirst()) {
            String title = title(entry.strategy());
            entry.step()
                    .ifPresent(step -> sentences.add("Against " + title(step.versus()) + ", " + title + " adds "
                            + display.effect(step.extraEffect()) + " and costs " + display.money(step.extraCost())
                            + " more a person, which is " + display.perEffect(step.icer()) + "."));
            entry.dominatedBy().ifPresent(other -> sentences.add(dominance(incremental.of(other), entry)));
            if (entry.status() == Incremental.Status.EXTENDED) {
                sentences.add(title + " is beaten by a mix of two other strategies.");
            }
        }
        return String.join(" ", sentences);
    }

    private String dominance(Entry better, Entry worse) {
        if (incremental.standing(worse.strategy()) == Incremental.Standing.SAME) {
            return title(worse.strategy()) + " has the same cost and effect as " + title(better.strategy()) + ".";
        }
        return "Against " + title(worse.strategy()) + ", " + title(better.strategy()) + " adds "
                + display().effect(Incremental.difference(better.effect(), worse.effect())) + " and saves "
                + display().money(Incremental.difference(worse.cost(), better.cost())) + " a person.";
    }

    public String verdict() {
        Display display = display();
        Entry best = incremental.of(incremental.best(wtp));
        if (isAlone()) {
            return title(0) + " costs " + display.money(best.cost()) + " and gives " + display.effect(best.effect())
                    + " a person.";
        }
        Standings standings = standings();
        String choice = "At " + display.perEffect(wtp) + ", " + standings.choice();
        Entry next = incremental.entries().stream()
                .filter(entry -> entry.strategy() != best.strategy())
                .max(Comparator.comparingDouble(entry -> entry.netMonetaryBenefit(wtp)))
                .orElseThrow();
        double lead = standings.point().lead(best.strategy(), next.strategy(), wtp);
        return lead == 0
                ? choice + "."
                : choice + ": its net benefit is "
                        + cell(
                                        lead,
                                        display::money,
                                        errors -> errors.extraNetBenefitError(best.strategy(), next.strategy(), wtp))
                                .text()
                        + " a person more than that of " + title(next.strategy()) + ".";
    }

    public Standings standings() {
        return new Standings(project, incremental.point(), wtp);
    }

    /** What a reader needs to know of the table. */
    public String note() {
        return (project.type().hasStates() ? ReportingBasis.discounting(project) + ", for" : "For")
                + " one person. Net benefits are at "
                + display().perEffect(wtp) + "."
                + (incremental.entries().size() > 2
                        ? " Extras and ICERs are against the strategy before on the frontier, or the one named."
                        : "")
                + (incremental.entries().stream().anyMatch(entry -> entry.status() == Incremental.Status.EXTENDED)
                        ? " An extendedly dominated strategy is beaten by a mix of two others."
                        : "")
                + (noise.isPresent()
                        ? " ± is the Monte Carlo standard error, from "
                                + Numbers.count(project.settings().patients()) + " patients."
                        : "");
    }

    /** Cheapest first, with the best choice in bold. */
    public ResultTable table() {
        Display display = display();
        ResultTable.Builder table = ResultTable.titled(isAlone() ? "Results" : "Incremental analysis")
                .text("Strategy");
        List<String> headers = new ArrayList<>(List.of("Cost", capitalised(display.effects())));
        if (!isAlone()) {
            headers.addAll(List.of("Extra cost", display.extraEffects(), "ICER"));
        }
        headers.addAll(List.of("Net monetary benefit", "Net health benefit"));
        headers.forEach(header -> table.estimate(header, noise.isPresent()));
        incremental.cheapestFirst().forEach(entry -> table.row(row(entry)));
        return table.build();
    }

    /** Each strategy against the first, with the efficient ones joined. */
    public Figure plane() {
        String name = "Cost-effectiveness plane";
        if (isAlone()) {
            return Figure.missing(name, "There is only one strategy", "Add a second strategy to compare it with.");
        }
        Display display = display();
        Entry origin = incremental.of(0);
        XyChart chart = new XyChart(name, Axis.quantity(display.extraEffects()), Axis.money("Extra cost", display));
        Entry pivot = incremental.entries().size() > 2 ? incremental.of(incremental.best(wtp)) : origin;
        chart.add(
                new Guide(display.perEffect(wtp), pivot.effect() - origin.effect(), pivot.cost() - origin.cost(), wtp));
        if (incremental.frontier().size() > 1) {
            chart.series(
                    "",
                    Ink.TEXT,
                    Series.Look.THIN,
                    incremental.frontier().stream()
                            .mapToDouble(s -> incremental.of(s).effect() - origin.effect())
                            .toArray(),
                    incremental.frontier().stream()
                            .mapToDouble(s -> incremental.of(s).cost() - origin.cost())
                            .toArray());
        }
        ResultTable.Builder data = ResultTable.titled(name)
                .text("Strategy")
                .estimate(display.extraEffects(), noise.isPresent())
                .estimate("Extra cost", noise.isPresent())
                .text("Standing");
        for (Entry entry : incremental.entries()) {
            int s = entry.strategy();
            double effect = Incremental.difference(entry.effect(), origin.effect());
            double cost = Incremental.difference(entry.cost(), origin.cost());
            chart.add(new Marks.Point(
                    title(s), Ink.strategy(s), effect, cost, isDominated(entry), title(s) + "\n" + standing(entry)));
            data.row(
                    Cell.strategy(title(s), s),
                    cell(effect, Display::quantity, errors -> errors.extraEffectError(s, 0)),
                    cell(cost, display::money, errors -> errors.extraCostError(s, 0)),
                    Cell.of(standing(entry)));
        }
        return chart.subtitle("Against " + title(0) + "."
                        + (incremental.frontier().size() > 1 ? " Solid: the frontier. Dashed: willingness to pay." : "")
                        + (incremental.entries().stream().anyMatch(this::isDominated)
                                ? " Hollow points are dominated."
                                : ""))
                .table(data.build())
                .figure();
    }

    /** Each strategy's net monetary benefit less the first one's. */
    public Figure netBenefits() {
        String name = "Extra net benefit";
        if (isAlone()) {
            return Figure.missing(name, "There is only one strategy", "Add a second strategy to compare it with.");
        }
        List<Entry> entries = incremental.entries();
        return new BarChart(
                        name,
                        "Strategy",
                        entries.stream().map(entry -> title(entry.strategy())).toList(),
                        Axis.money("Extra net monetary benefit", display()))
                .subtitle("Against " + title(0) + ", at " + display().perEffect(wtp)
                        + ". The highest is the best choice.")
                .bars(
                        "Extra net monetary benefit",
                        Ink::strategy,
                        entries.stream()
                                .mapToDouble(entry -> incremental.point().lead(entry.strategy(), 0, wtp))
                                .toArray())
                .errors(entries.stream()
                        .mapToDouble(entry -> noise.filter(errors -> entry.strategy() > 0)
                                .map(errors -> errors.extraNetBenefitError(entry.strategy(), 0, wtp))
                                .orElse(Double.NaN))
                        .toArray())
                .figure();
    }

    private List<Cell> row(Entry entry) {
        Display display = display();
        int s = entry.strategy();
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.strategy(title(s), s),
                cell(entry.cost(), display::money, errors -> errors.costError(s)),
                cell(entry.effect(), Display::quantity, errors -> errors.effectError(s))));
        if (!isAlone()) {
            cells.addAll(entry.step()
                    .map(step -> List.of(
                            cell(
                                    step.extraCost(),
                                    display.moneyAmong(entry.cost(), step.extraCost()),
                                    errors -> errors.extraCostError(s, step.versus())),
                            cell(
                                    step.extraEffect(),
                                    Display::quantity,
                                    errors -> errors.extraEffectError(s, step.versus())),
                            cell(
                                    step.icer(),
                                    display::money,
                                    errors ->
                                            errors.icerError(s, step.versus(), step.extraCost(), step.extraEffect()))))
                    .orElseGet(() -> extrasWithoutRatio(entry)));
        }
        cells.add(cell(entry.netMonetaryBenefit(wtp), display::money, errors -> errors.netBenefitError(s, wtp)));
        cells.add(cell(entry.netHealthBenefit(wtp), Display::quantity, errors -> errors.netBenefitError(s, wtp) / wtp));
        return standings().leads(s) ? cells.stream().map(Cell::bold).toList() : cells;
    }

    /** A dominated strategy says by how much, and among several, by which. */
    private List<Cell> extrasWithoutRatio(Entry entry) {
        if (entry.dominatedBy().isEmpty()) {
            return List.of(Cell.NONE, Cell.NONE, Cell.of(withoutRatio(entry)));
        }
        Entry other = incremental.of(entry.dominatedBy().getAsInt());
        return List.of(
                cell(
                        Incremental.difference(entry.cost(), other.cost()),
                        display()::money,
                        errors -> errors.extraCostError(entry.strategy(), other.strategy())),
                cell(
                        Incremental.difference(entry.effect(), other.effect()),
                        Display::quantity,
                        errors -> errors.extraEffectError(entry.strategy(), other.strategy())),
                Cell.of(withoutRatio(entry)));
    }

    private Cell cell(double value, DoubleFunction<String> format, ToDoubleFunction<MonteCarloError> error) {
        return noise.filter(errors -> Double.isFinite(value))
                .map(errors -> Cell.withError(value, error.applyAsDouble(errors), format))
                .orElseGet(() -> Cell.of(value, format));
    }

    /** What stands in place of the ICER of a strategy that has none. */
    private String withoutRatio(Entry entry) {
        return Standings.withoutRatio(project, incremental, entry.strategy());
    }

    private String standing(Entry entry) {
        return entry.step()
                .map(step -> display().perEffect(step.icer()) + " against " + title(step.versus()))
                .orElseGet(() -> withoutRatio(entry));
    }

    private boolean isDominated(Entry entry) {
        return incremental.original(entry.strategy()).status() != Incremental.Status.FRONTIER;
    }

    private boolean isAlone() {
        return incremental.entries().size() == 1;
    }

    private String title(int strategy) {
        return project.strategies().get(strategy).title();
    }

    private Display display() {
        return Display.of(project);
    }

    /** For a unit that heads a column. */
    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}

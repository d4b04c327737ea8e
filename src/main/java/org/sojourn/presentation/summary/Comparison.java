package org.sojourn.presentation.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Incremental.Entry;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Lists;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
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
        Project project = base.project();
        return new Comparison(
                project, base.incremental(), base.noise(), project.settings().wtp());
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
            out.figure(display().hasEffect() ? this::plane : this::netBenefits);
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
            return title(worse.strategy()) + " has the same cost " + (display().hasEffect() ? "and effect " : "")
                    + "as " + title(better.strategy()) + ".";
        }
        return "Against " + title(worse.strategy()) + ", " + title(better.strategy())
                + (display().hasEffect()
                        ? " adds " + display().effect(Incremental.difference(better.effect(), worse.effect())) + " and"
                        : "")
                + " saves " + display().money(Incremental.difference(worse.cost(), better.cost())) + " a person.";
    }

    public String verdict() {
        Display display = display();
        Entry best = incremental.of(incremental.best(wtp));
        if (isAlone()) {
            return title(0) + " costs " + display.money(best.cost())
                    + (display.hasEffect()
                            ? " and gives " + Display.quantity(project.effectSign() * best.effect()) + " "
                                    + Display.inSentence(effectTotal())
                            : "")
                    + " a person.";
        }
        String choice = capitalised(display.at(wtp)) + ", " + standings().choice();
        Entry next = incremental.entries().stream()
                .filter(entry -> entry.strategy() != best.strategy())
                .max(Comparator.comparingDouble(entry -> entry.netMonetaryBenefit(wtp)))
                .orElseThrow();
        Cell lead = cells().extraNetBenefit(best.strategy(), next.strategy(), wtp);
        String margin = (display.hasEffect()
                        ? ": its net benefit is " + lead.text() + " a person more than that of "
                        : ": it costs " + lead.text() + " a person less than ")
                + title(next.strategy());
        return choice + (lead.number() == 0 ? "" : margin) + ".";
    }

    public Standings standings() {
        return new Standings(project, incremental.point().leaders(wtp));
    }

    /** What a reader needs to know of the table. */
    public String note() {
        return ReportingBasis.usual(project)
                + (display().hasEffect() ? ". Net benefits are " + display().at(wtp) + "." : ".")
                + (incremental.entries().size() > 2 && display().hasEffect()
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
        PointCells run = cells();
        boolean simulated = noise.isPresent();
        List<Integer> order =
                incremental.cheapestFirst().stream().map(Entry::strategy).toList();
        Tabulation<Integer> table = new Tabulation<>(isAlone() ? "Results" : "Incremental analysis", order)
                .label("Strategy", s -> Names.strategyCell(project, s))
                .estimate("Cost", simulated, run::cost)
                .estimate(
                        capitalised(effectTotal()),
                        simulated,
                        s -> Cell.withError(
                                project.effectSign() * run.point().effect(s),
                                run.point().error(errors -> errors.effectError(s)),
                                Display::quantity))
                .onlyIf(display.hasEffect());
        if (!isAlone()) {
            table.estimate("Extra cost", simulated, s -> extra(s, versus -> run.extraCost(s, versus, extraMoney(s))))
                    .estimate(
                            display.extraEffects(),
                            simulated,
                            s -> extra(s, versus -> run.extraEffect(s, versus, Display::quantity)))
                    .onlyIf(display.hasEffect())
                    .estimate("ICER", simulated, s -> run.icer(incremental, s, ""))
                    .onlyIf(display.hasEffect());
        }
        return table.estimate("Net monetary benefit", simulated, s -> run.netBenefit(s, wtp))
                .onlyIf(display.hasEffect())
                .estimate(
                        "Net health benefit",
                        simulated,
                        s -> Cell.withError(
                                incremental.of(s).netHealthBenefit(wtp),
                                run.point().error(errors -> errors.netBenefitError(s, wtp)) / wtp,
                                Display::quantity))
                .onlyIf(display.hasEffect())
                .build(standings()::leads);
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
            double[] effects =
                    Doubles.of(incremental.frontier(), s -> incremental.of(s).effect() - origin.effect());
            double[] costs =
                    Doubles.of(incremental.frontier(), s -> incremental.of(s).cost() - origin.cost());
            chart.series("", Ink.TEXT, Series.Look.THIN, effects, costs);
        }
        ResultTable.Builder data = ResultTable.titled(name)
                .text("Strategy")
                .estimate(display.extraEffects(), noise.isPresent())
                .estimate("Extra cost", noise.isPresent())
                .text("Standing");
        for (Entry entry : incremental.entries()) {
            int s = entry.strategy();
            Cell effect = cells().extraEffect(s, 0, Display::quantity);
            Cell cost = cells().extraCost(s, 0, display::money);
            String tip = title(s) + "\n" + standing(entry);
            chart.add(new Marks.Point(
                    title(s), Ink.strategy(s), effect.number(), cost.number(), isDominated(entry), tip));
            data.row(Cell.strategy(title(s), s), effect, cost, Cell.of(standing(entry)));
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
        String name = display().extraBenefit();
        if (isAlone()) {
            return Figure.missing(name, "There is only one strategy", "Add a second strategy to compare it with.");
        }
        Point point = point();
        int count = incremental.entries().size();
        Axis values = Axis.money(display().hasEffect() ? "Extra net monetary benefit" : name, display());
        return new BarChart(name, "Strategy", Lists.of(count, this::title), values)
                .subtitle("Against " + title(0) + ", " + display().at(wtp) + ". The highest is the best choice.")
                .bars(values.title(), Ink::strategy, Doubles.of(count, s -> point.lead(s, 0, wtp)))
                .errors(Doubles.of(
                        count,
                        s -> s == 0 ? Double.NaN : point.error(errors -> errors.extraNetBenefitError(s, 0, wtp))))
                .figure();
    }

    /** Against the strategy before it on the frontier, or the one that dominates it; on cost alone, against the cheapest. */
    private Cell extra(int strategy, IntFunction<Cell> against) {
        Entry entry = incremental.of(strategy);
        if (!display().hasEffect()) {
            int cheapest = incremental.frontier().get(0);
            return strategy == cheapest ? Cell.NONE : against.apply(cheapest);
        }
        OptionalInt versus =
                entry.step().map(step -> OptionalInt.of(step.versus())).orElse(entry.dominatedBy());
        return versus.isPresent() ? against.apply(versus.getAsInt()) : Cell.NONE;
    }

    private DoubleFunction<String> extraMoney(int strategy) {
        Entry entry = incremental.of(strategy);
        return entry.step()
                .map(up -> display().moneyAmong(entry.cost(), up.extraCost()))
                .orElse(display()::money);
    }

    private PointCells cells() {
        return new PointCells(project, point());
    }

    private String standing(Entry entry) {
        return entry.step()
                .map(step -> display().perEffect(step.icer()) + " against " + title(step.versus()))
                .orElseGet(() -> Standings.withoutRatio(project, incremental, entry.strategy()));
    }

    private boolean isDominated(Entry entry) {
        return incremental.original(entry.strategy()).status() != Incremental.Status.FRONTIER;
    }

    /** A strategy's own total is shown as it is, even where its effect is minus that. */
    private String effectTotal() {
        return project.effectOutcome().map(Display::unit).orElse("");
    }

    private boolean isAlone() {
        return incremental.entries().size() == 1;
    }

    private String title(int strategy) {
        return project.strategyTitle(strategy);
    }

    private Display display() {
        return Display.of(project);
    }

    /** For a unit that heads a column. */
    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}

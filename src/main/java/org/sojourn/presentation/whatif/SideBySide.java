package org.sojourn.presentation.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.summary.PointCells;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.writer.ResultWriter;

/**
 * The same strategies compared in several cases: scenarios, or the groups of a population. The first case is the one
 * that the others are read against.
 *
 * @param kind what a case is, such as {@code Scenario}
 */
public record SideBySide(String kind, Project project, List<Case> cases) {
    private static final int MOST_BARS = 60;
    private static final int MOST_VALUES = 3;

    /**
     * One case.
     *
     * @param project has its own willingness to pay and units
     * @param result empty if it cannot run
     * @param share of the population; NaN for a scenario
     */
    public record Case(String title, Project project, Optional<Point> result, double share) {}

    public static SideBySide of(Scenarios scenarios) {
        Project project = scenarios.base().project();
        List<Case> cases = new ArrayList<>(List.of(
                new Case("Base case", project, Optional.of(scenarios.base().totals()), Double.NaN)));

        for (Scenarios.Entry entry : scenarios.entries()) {
            Optional<Scenarios.Result> result = entry.result().value();
            cases.add(new Case(
                    entry.scenario().title(),
                    result.map(Scenarios.Result::project).orElse(project),
                    result.map(Scenarios.Result::totals),
                    Double.NaN));
        }
        return new SideBySide("Scenario", project, List.copyOf(cases));
    }

    public static SideBySide of(Subgroups subgroups) {
        Project project = subgroups.project();
        String column = Objects.requireNonNull(project.population()).group();
        List<Case> cases = new ArrayList<>(List.of(new Case("Everyone", project, Optional.of(subgroups.overall()), 1)));

        for (Subgroups.Part group : subgroups.groups()) {
            // A bare number does not say what it counts.
            String title = column.isEmpty()
                    ? rowTitle(project, Integer.parseInt(group.name()))
                    : group.name().matches("[-0-9.e]+") ? column + " " + group.name() : group.name();
            cases.add(new Case(title, project, Optional.of(group.result()), group.share()));
        }
        return new SideBySide("Group", project, List.copyOf(cases));
    }

    public static void write(Scenarios scenarios, ResultWriter out) {
        List<Scenarios.Entry> ran = scenarios.entries().stream()
                .filter(entry -> !entry.result().failed())
                .toList();
        List<Integer> leaders = scenarios.base().leaders();
        List<Scenario> turning = ran.stream()
                .filter(entry -> !entry.result().orElseThrow().leaders().equals(leaders))
                .map(Scenarios.Entry::scenario)
                .toList();
        if (!ran.isEmpty() && scenarios.base().project().strategies().size() > 1) {
            out.finding(
                    turning.isEmpty()
                            ? "No scenario changes the best choice, of the " + ran.size() + " that ran."
                            : "The best choice changes in " + turning.size() + " of "
                                    + Numbers.count(ran.size(), "scenario") + ": " + Phrases.quoted(turning) + ".");
        }
        of(scenarios).writeCases(out);
    }

    /** Pairs of more than two strategies could mislead, so those get only the full incremental analysis. */
    void writeCases(ResultWriter out) {
        int strategies = project.strategies().size();
        Versus versus =
                new Versus(Math.max(1, cases.get(0).result().orElseThrow().best(wtp(cases.get(0)))), 0);
        if (strategies == 2) {
            out.table(table(versus));
            out.details(fullTable());
        } else {
            out.table(fullTable());
        }
        if (strategies > 1) {
            out.figure(() -> bars(versus));
        }
    }

    /** A row a case. The best strategy is that of all, not only of the two. */
    public ResultTable table(Versus versus) {
        ResultTable.Builder table = start(versus.title(project))
                .estimate("Extra cost", isSimulated())
                .estimate(Display.of(project).extraEffects(), isSimulated())
                .onlyIf(Display.of(project).hasEffect())
                .estimate("ICER", isSimulated())
                .onlyIf(Display.of(project).hasEffect())
                .text(project.strategies().size() > 2 ? "Best of all" : "Best");
        double[] costs = cases.stream()
                .flatMap(one -> one.result().stream())
                .mapToDouble(versus::extraCost)
                .toArray();
        return table.build(cases.size(), index -> {
            Case one = cases.get(index);
            List<Cell> cells = leading(index);
            if (one.result().isEmpty()) {
                cells.addAll(List.of(Cell.NONE, Cell.NONE, Cell.NONE, Cell.of("Cannot run")));
                return cells;
            }
            Point point = one.result().get();
            Display display = Display.of(one.project());
            PointCells run = new PointCells(one.project(), point);
            cells.addAll(List.of(
                    run.extraCost(versus.strategy(), versus.comparator(), display.moneyAmong(costs)),
                    run.extraEffect(versus.strategy(), versus.comparator(), effectFormat(one)),
                    display.icerCell(versus.extraCost(point), versus.extraEffect(point), versus.icerError(point)),
                    bestCell(one, point)));
            return cells;
        });
    }

    /** The full incremental analysis of each case: a row a strategy, cheapest first. */
    public ResultTable fullTable() {
        ResultTable.Builder table = start("All strategies, for one person")
                .text("Strategy")
                .estimate("Cost", isSimulated())
                .estimate(effects(), isSimulated())
                .onlyIf(Display.of(project).hasEffect())
                .estimate("ICER", isSimulated())
                .onlyIf(Display.of(project).hasEffect())
                .estimate("Net benefit", isSimulated())
                .onlyIf(Display.of(project).hasEffect())
                .text("Choice");
        int strategies = project.strategies().size();
        return table.build(cases.size() * strategies, index -> {
            Case one = cases.get(index / strategies);
            List<Cell> cells = leading(index / strategies);
            if (one.result().isEmpty()) {
                cells.add(Names.strategyCell(project, index % strategies));
                Collections.addAll(cells, Cell.NONE, Cell.NONE, Cell.NONE, Cell.NONE, Cell.of("Cannot run"));
                return cells;
            }
            PointCells run = new PointCells(one.project(), one.result().get());
            Incremental all = run.point().incremental();
            int s = all.cheapestFirst().get(index % strategies).strategy();
            List<Integer> best = run.point().leaders(wtp(one));
            Cell icer = strategies == 1
                    ? Cell.NONE
                    : run.icer(all, s, " per " + Display.of(one.project()).effect());
            Collections.addAll(
                    cells, Names.strategyCell(project, s), run.cost(s), run.effect(s, effectFormat(one)), icer);
            cells.add(run.netBenefit(s, wtp(one)));
            cells.add(Cell.of(best.contains(s) ? (best.size() > 1 ? "Joint best" : "Best") + ownWtp(one) : ""));
            return cells;
        });
    }

    public Figure bars(Versus versus) {
        String benefit = Display.of(project).extraBenefit();
        String title = benefit + " by " + kind.toLowerCase(Locale.ROOT);
        if (cases.size() > MOST_BARS) {
            return Figure.missing(
                    title,
                    "There are too many to draw",
                    "The table has all " + Numbers.count(cases.size() - 1L) + ". Fewer than " + MOST_BARS
                            + " are drawn as bars.");
        }
        boolean differs = cases.stream().anyMatch(one -> !ownWtp(one).isEmpty());
        String currency = project.settings().currency();
        double[] amounts = Doubles.of(cases, one -> one.result()
                .filter(point -> one.project().settings().currency().equals(currency))
                .map(point -> versus.extraNetBenefit(point, wtp(one)))
                .orElse(Double.NaN));
        Display display = Display.of(project);
        Axis values = Axis.money(benefit + " a person", display).withFormat(display.moneyAmong(amounts));
        return new BarChart(title, kind, cases.stream().map(Case::title).toList(), values)
                .subtitle(versus.title(project) + ", "
                        + (differs ? "each at its own willingness to pay" : Names.atWtp(project)) + ". Above 0, "
                        + project.strategyTitle(versus.strategy()) + " is the better of the two.")
                .bars(benefit, Ink.strategy(versus.strategy()), amounts)
                .errors(Doubles.of(cases, one -> one.result()
                        .map(point -> versus.extraNetBenefitError(point, wtp(one)))
                        .orElse(Double.NaN)))
                .figure();
    }

    private ResultTable.Builder start(String title) {
        ResultTable.Builder table =
                ResultTable.titled(title + ErrorNote.inTitle(project)).text(kind);
        return hasShares() ? table.number("Share") : table;
    }

    private List<Cell> leading(int index) {
        Case one = cases.get(index);
        List<Cell> cells =
                new ArrayList<>(List.of(index == 0 ? Cell.of(one.title()).bold() : Cell.of(one.title())));
        if (hasShares()) {
            cells.add(Cell.of(one.share(), Display::percent));
        }
        return cells;
    }

    private boolean hasShares() {
        return !Double.isNaN(cases.get(0).share());
    }

    /** Names its unit where that is not the heading's. */
    private DoubleFunction<String> effectFormat(Case one) {
        Display display = Display.of(one.project());
        return display.effects().equals(effects()) ? Display::quantity : display::effect;
    }

    private String effects() {
        return Display.of(project).effects();
    }

    private boolean isSimulated() {
        return project.type().isSimulated();
    }

    /** Bold where it is not the first case's. */
    private Cell bestCell(Case one, Point point) {
        Standings standings = Standings.of(one.project(), point);
        Cell cell = standings.best().followedBy(ownWtp(one));
        return standings.leaders().equals(cases.get(0).result().orElseThrow().leaders(wtp(cases.get(0))))
                ? cell
                : cell.bold();
    }

    /** Blank where it is the project's. */
    private String ownWtp(Case one) {
        return Names.atWtp(one.project()).equals(Names.atWtp(project)) ? "" : " " + Names.atWtp(one.project());
    }

    private static double wtp(Case one) {
        return one.project().settings().wtp();
    }

    /** A row of the population, counted from 1, by its values where they are few: {@code age 82, male 1}. */
    private static String rowTitle(Project project, int number) {
        Population population = Objects.requireNonNull(project.population());
        List<Column> columns = Named.find(project.tables(), population.table()).stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> !column.name().equals(population.weight()))
                .toList();
        int row = number - 1;
        return columns.isEmpty() || columns.size() > MOST_VALUES
                ? "Row " + number
                : columns.stream()
                        .map(column -> column.isNumber(row)
                                ? column.name() + " " + Display.number(column.number(row))
                                : column.written(row))
                        .collect(Collectors.joining(", "));
    }
}

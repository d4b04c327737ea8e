package org.sojourn.presentation.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.analysis.whatif.BudgetImpact.Year;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Series.Look;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.writer.ResultWriter;

/** A budget impact by year. */
public final class BudgetFigures {
    private static final String TODAY = "Today's mix";
    private static final String NEW = "New mix";

    /** An amount in a year, counted from 0. */
    private interface Yearly {
        double in(BudgetImpact budget, int year);
    }

    private BudgetFigures() {}

    public static void write(BudgetImpact budget, ResultWriter out) {
        out.lead(verdict(budget));
        out.text(
                "Each year's people enter the model at the start of that year, and keep the strategy that they start on. Costs are not discounted.");
        out.table(costs(budget));
        out.figure(() -> impact(budget));
        out.table(people(budget));
    }

    public static String verdict(BudgetImpact budget) {
        double total = budget.impactSoFar(budget.years() - 1);
        String period = budget.years() == 1 ? " in one year" : " over " + budget.years() + " years";
        String people = ", for "
                + people(budget.newMix().stream().mapToDouble(Year::people).sum()) + " people.";
        double error = budget.errorOf(batch -> batch.impactSoFar(budget.years() - 1));
        Cell amount = Cell.withError(Math.abs(total), error, Display.of(budget.project())::money);
        String change = total == 0 ? "costs the same as today's" : (total > 0 ? "adds " : "saves ") + amount.text();
        return "The new mix " + change + period + people;
    }

    public static Figure impact(BudgetImpact budget) {
        Display display = Display.of(budget.project());
        Axis money = Axis.money("Extra cost in the year", display);
        // Whole amounts would not fit over their columns.
        Axis brief = new Axis(
                money.title(), display::shortMoney, money.ticks(), money.low(), money.high(), true, 0, List.of());
        BarChart chart = new BarChart("Budget impact", "Year", yearNames(budget), brief)
                .upright()
                .table(costs(budget))
                .subtitle("The new mix less today's, undiscounted. The labels are net totals.")
                .stacked();
        for (int i = 0; i < budget.categories().size(); i++) {
            int category = i;
            chart.bars(
                            budget.categories().get(i).title(),
                            Ink.part(i),
                            Doubles.of(budget.years(), year -> budget.impact(year, category)))
                    .errors(errors(budget, (run, year) -> run.impact(year, category)));
        }
        return chart.figure();
    }

    public static Figure spending(BudgetImpact budget) {
        double[] years = Doubles.of(budget.years(), year -> year);
        XyChart chart = new XyChart(
                        "Spending",
                        Axis.categories("Year", yearNames(budget)),
                        Axis.money("Cost in the year", Display.of(budget.project()))
                                .withZero())
                .subtitle("On all who have started so far, undiscounted." + ErrorNote.bands(budget.project()));
        for (String title : List.of(TODAY, NEW)) {
            Yearly cost = (run, year) -> mix(run, title).get(year).cost();
            boolean today = title.equals(TODAY);
            double[] costs = Doubles.of(budget.years(), year -> cost.in(budget, year));
            chart.series(title, today ? Ink.MUTED : Ink.part(2), today ? Look.DASHED : Look.LINE, years, costs);
            chart.errors(budget.project().type().isSimulated() ? Optional.of(errors(budget, cost)) : Optional.empty());
        }
        return chart.legend().figure();
    }

    /** Each mix and their difference, by category where there are several. */
    public static ResultTable costs(BudgetImpact budget) {
        DoubleFunction<String> money =
                amount -> Display.of(budget.project()).money(amount, Math.abs(amount) < 100 && amount != 0 ? 2 : 0);
        ResultTable.Builder table = start("Cost by year", budget);
        int parts = budget.categories().size() > 1 ? budget.categories().size() : 0;
        for (String title : List.of("Budget impact", TODAY, NEW)) {
            boolean isMix = title.equals(TODAY) || title.equals(NEW);
            Yearly whole = (run, year) -> isMix ? mix(run, title).get(year).cost() : run.impact(year);
            table.row(Cell.allBold(row(title, budget, whole, money, true)));
            for (int i = 0; i < parts; i++) {
                int category = i;
                Yearly part = (run, year) ->
                        isMix ? mix(run, title).get(year).costs().get(category) : run.impact(year, category);
                table.row(row(title + ": " + budget.categories().get(i).title(), budget, part, money, true));
            }
        }
        return table.row(row("Budget impact so far", budget, BudgetImpact::impactSoFar, money, false))
                .build();
    }

    /** Who starts on each strategy, and who is in each state at the end of each year. */
    public static ResultTable people(BudgetImpact budget) {
        Project project = budget.project();
        ResultTable.Builder table = start("People by year", budget);
        for (String title : List.of(TODAY, NEW)) {
            List<Year> mix = mix(budget, title);
            table.row(Cell.allBold(starters(title + ": starting", Doubles.of(budget.years(), year -> mix.get(year)
                    .people()))));
            for (int i = 0; i < project.strategies().size(); i++) {
                int strategy = i;
                List<Cell> cells =
                        starters("On " + project.strategyTitle(i), Doubles.of(budget.years(), year -> mix.get(year)
                                .starting()
                                .get(strategy)));
                table.row(Edits.changed(cells, 0, cell -> cell.withDot(Ink.strategy(strategy))));
            }
            for (int i = 0; i < mix.get(0).inState().size(); i++) {
                int state = i;
                Yearly inState =
                        (run, year) -> mix(run, title).get(year).inState().get(state);
                table.row(
                        row("At year end: " + Names.state(project, i), budget, inState, BudgetFigures::people, false));
            }
        }
        return table.build();
    }

    private static String people(double count) {
        return count >= 10 ? Display.fixed(count, 0) : Display.significant(Math.rint(100 * count) / 100, 3);
    }

    private static List<String> yearNames(BudgetImpact budget) {
        return IntStream.rangeClosed(1, budget.years())
                .mapToObj(Integer::toString)
                .toList();
    }

    private static ResultTable.Builder start(String title, BudgetImpact budget) {
        boolean simulated = budget.project().type().isSimulated();
        ResultTable.Builder table =
                ResultTable.titled(title + ErrorNote.inTitle(budget.project())).text("");
        IntStream.rangeClosed(1, budget.years()).forEach(year -> table.estimate("Year " + year, simulated));
        return table.estimate("Total", simulated);
    }

    private static List<Cell> row(
            String title, BudgetImpact budget, Yearly amount, DoubleFunction<String> format, boolean addsUp) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(title)));
        double[] errors = errors(budget, amount);
        for (int year = 0; year < budget.years(); year++) {
            cells.add(Cell.withError(amount.in(budget, year), errors[year], format));
        }
        ToDoubleFunction<BudgetImpact> total =
                run -> Arrays.stream(Doubles.of(run.years(), year -> amount.in(run, year)))
                        .sum();
        cells.add(addsUp ? Cell.withError(total.applyAsDouble(budget), budget.errorOf(total), format) : Cell.NONE);
        return cells;
    }

    /** These are given, not simulated. */
    private static List<Cell> starters(String title, double[] counts) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(title)));
        Arrays.stream(counts).forEach(count -> cells.add(Cell.of(count, BudgetFigures::people)));
        cells.add(Cell.of(Arrays.stream(counts).sum(), BudgetFigures::people));
        return cells;
    }

    private static List<Year> mix(BudgetImpact budget, String title) {
        return title.equals(TODAY) ? budget.currentMix() : budget.newMix();
    }

    private static double[] errors(BudgetImpact budget, Yearly amount) {
        return Doubles.of(budget.years(), year -> budget.errorOf(batch -> amount.in(batch, year)));
    }
}

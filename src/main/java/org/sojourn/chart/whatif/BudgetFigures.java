package org.sojourn.chart.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sojourn.chart.Axis;
import org.sojourn.chart.BarChart;
import org.sojourn.chart.Cell;
import org.sojourn.chart.Display;
import org.sojourn.chart.Figure;
import org.sojourn.chart.Ink;
import org.sojourn.chart.ResultTable;
import org.sojourn.chart.XyChart;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.analysis.whatif.BudgetImpact.Year;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Project;

/** A budget impact by year. */
public final class BudgetFigures {
    private static final String TODAY = "Today's mix";
    private static final String NEW = "New mix";

    private BudgetFigures() {}

    public static String verdict(BudgetImpact budget) {
        double total = budget.impactSoFar(budget.years() - 1);
        String period = budget.years() == 1 ? " in one year" : " over " + budget.years() + " years";
        String people = ", for "
                + people(budget.newMix().stream().mapToDouble(Year::people).sum()) + " people.";
        return (total == 0
                        ? "The new mix costs the same as today's"
                        : "The new mix " + (total > 0 ? "adds " : "saves ")
                                + Display.of(budget.project()).money(Math.abs(total)))
                + period
                + people;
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
                    byYear(budget, year -> budget.impact(year, category)));
        }
        return chart.figure();
    }

    public static Figure spending(BudgetImpact budget) {
        double[] years = byYear(budget, year -> year);
        return new XyChart(
                        "Spending",
                        Axis.categories("Year", yearNames(budget)),
                        Axis.money("Cost in the year", Display.of(budget.project()))
                                .withZero())
                .subtitle("On all who have started so far, undiscounted")
                .line(TODAY, Ink.MUTED, years, byYear(budget, year -> budget.currentMix()
                        .get(year)
                        .cost()))
                .line(NEW, Ink.part(3), years, byYear(budget, year -> budget.newMix()
                        .get(year)
                        .cost()))
                .legend()
                .figure();
    }

    /** Each mix and their difference, by category where there are several. */
    public static ResultTable costs(BudgetImpact budget) {
        DoubleFunction<String> money =
                amount -> Display.of(budget.project()).money(amount, Math.abs(amount) < 100 && amount != 0 ? 2 : 0);
        ResultTable.Builder table = start("Cost by year", budget);
        int parts = budget.categories().size() > 1 ? budget.categories().size() : 0;
        for (String title : List.of("Budget impact", TODAY, NEW)) {
            ToDoubleBiFunction<Integer, Integer> cost = title.equals(TODAY)
                    ? (year, category) -> budget.currentMix().get(year).costs().get(category)
                    : title.equals(NEW)
                            ? (year, category) ->
                                    budget.newMix().get(year).costs().get(category)
                            : budget::impact;
            table.row(row(
                            title,
                            byYear(budget, year -> IntStream.range(
                                            0, budget.categories().size())
                                    .mapToDouble(category -> cost.applyAsDouble(year, category))
                                    .sum()),
                            money,
                            true)
                    .stream()
                    .map(Cell::bold)
                    .toList());
            for (int i = 0; i < parts; i++) {
                int category = i;
                table.row(row(
                        title + ": " + budget.categories().get(i).title(),
                        byYear(budget, year -> cost.applyAsDouble(year, category)),
                        money,
                        true));
            }
        }
        return table.row(row("Budget impact so far", byYear(budget, budget::impactSoFar), money, false))
                .build();
    }

    /** Who starts on each strategy, and who is in each state at the end of each year. */
    public static ResultTable people(BudgetImpact budget) {
        Project project = budget.project();
        ResultTable.Builder table = start("People by year", budget);
        for (String title : List.of(TODAY, NEW)) {
            List<Year> mix = title.equals(TODAY) ? budget.currentMix() : budget.newMix();
            table.row(
                    row(
                                    title + ": starting",
                                    byYear(budget, year -> mix.get(year).people()),
                                    BudgetFigures::people,
                                    true)
                            .stream()
                            .map(Cell::bold)
                            .toList());
            for (int i = 0; i < project.strategies().size(); i++) {
                int strategy = i;
                List<Cell> cells = row(
                        "On " + Names.strategy(project, i),
                        byYear(budget, year -> mix.get(year).starting().get(strategy)),
                        BudgetFigures::people,
                        true);
                table.row(Edits.changed(cells, 0, cell -> cell.withDot(Ink.strategy(strategy))));
            }
            for (int i = 0; i < mix.get(0).inState().size(); i++) {
                int state = i;
                table.row(row(
                        "At year end: " + project.states().get(i).title(),
                        byYear(budget, year -> mix.get(year).inState().get(state)),
                        BudgetFigures::people,
                        false));
            }
        }
        return table.build();
    }

    private static String people(double count) {
        return count >= 100 ? Display.fixed(count, 0) : Display.significant(Math.rint(100 * count) / 100, 3);
    }

    private static List<String> yearNames(BudgetImpact budget) {
        return IntStream.rangeClosed(1, budget.years())
                .mapToObj(Integer::toString)
                .toList();
    }

    private static ResultTable.Builder start(String title, BudgetImpact budget) {
        ResultTable.Builder table = ResultTable.titled(title).text("");
        IntStream.rangeClosed(1, budget.years()).forEach(year -> table.number("Year " + year));
        return table.number("Total");
    }

    private static List<Cell> row(String title, double[] amounts, DoubleFunction<String> format, boolean addsUp) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(title)));
        Arrays.stream(amounts).forEach(amount -> cells.add(Cell.of(amount, format)));
        cells.add(addsUp ? Cell.of(Arrays.stream(amounts).sum(), format) : Cell.NONE);
        return cells;
    }

    private static double[] byYear(BudgetImpact budget, IntToDoubleFunction amount) {
        return IntStream.range(0, budget.years()).mapToDouble(amount).toArray();
    }
}

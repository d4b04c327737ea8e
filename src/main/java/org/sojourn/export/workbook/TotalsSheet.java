package org.sojourn.export.workbook;

import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sojourn.core.model.Outcome;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.model.RunModel;
import org.sojourn.export.workbook.translate.Workings;

/** A row of totals for each strategy and population row, and their weighted means. */
final class TotalsSheet {
    private static final int TOP = 4;

    private final Workings workings;
    private final List<RunModel> runs;
    private final PopulationCells population;
    private final int each;
    private final List<CellBlock> columns = new ArrayList<>();
    private final CellBlock shares;
    private final CellBlock people;

    TotalsSheet(Workings workings, List<RunModel> runs, PopulationCells population) {
        this.workings = workings;
        this.runs = runs;
        this.population = population;
        each = population.rows().size();
        shares = column(
                "Share of the population",
                Style.PLAIN.shownAs("0.0%"),
                run -> population.share(run.run().row()));
        people = column("People", Style.PLAIN, RunModel::people);
        List<Outcome> outcomes = workings.project().outcomes();
        for (int i = 0; i < outcomes.size(); i++) {
            int outcome = i;
            Style style = Style.PLAIN.shownAs(ResultsSheet.format(outcomes.get(i)));
            column(outcomes.get(i).title() + ", discounted", style, run -> run.total(outcome, true));
            column(outcomes.get(i).title() + ", undiscounted", style, run -> run.total(outcome, false));
        }
        for (int strategy = 1; strategy < runs.size() / each; strategy++) {
            Fx gap = people(strategy).minus(people(0)).in("ABS");
            workings.check(
                    "The number of people must be the same under all strategies.",
                    gap.is(">", people(0).times(Fx.of(1e-9))).counted());
        }
        Fx all = Fx.call("SUM", Fx.each(columns.size(), i -> columns.get(i).whole()));
        workings.check(
                "Every total must be a number. Follow the errors back from the sheet Totals.", Fx.call("*", ZERO, all));
    }

    Fx people(int strategy) {
        return mean(people, strategy);
    }

    /** For all the people. */
    Fx outcome(int strategy, int outcome, boolean discounted) {
        return mean(column(outcome, discounted), strategy);
    }

    /** None without a population. */
    List<String> groups() {
        return population.rows().stream()
                .filter(row -> row >= 0)
                .map(population::group)
                .distinct()
                .toList();
    }

    /** The discounted sum of some outcomes, for one person of a group. */
    Fx perPerson(int strategy, List<Integer> outcomes, String group) {
        Fx amount = ZERO;
        Fx persons = ZERO;
        for (int i = 0; i < each; i++) {
            int row = strategy * each + i;
            if (population.group(population.rows().get(i)).equals(group)) {
                Fx sum = Fx.sum(
                        outcomes.size(), k -> column(outcomes.get(k), true).at(row));
                amount = amount.plus(shares.at(row).times(sum));
                persons = persons.plus(shares.at(row).times(people.at(row)));
            }
        }
        return amount.over(persons);
    }

    void layOut(Tab tab) {
        tab.headed("Totals", "For all the people in the model, added up to the horizon.")
                .freeze(TOP, 1);
        tab.text(TOP - 1, 0, "Strategy", Style.HEADER);
        for (int row = 0; row < runs.size(); row++) {
            tab.text(TOP + row, 0, runs.get(row).run().title(), Style.PLAIN);
        }
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).placeUnderTitle(tab, TOP, 1 + i);
        }
    }

    private CellBlock column(int outcome, boolean discounted) {
        return columns.get(2 + 2 * outcome + (discounted ? 0 : 1));
    }

    private Fx mean(CellBlock column, int strategy) {
        int first = strategy * each;
        int last = first + each - 1;
        return each == 1
                ? column.at(first)
                : Fx.call("SUMPRODUCT", shares.area(first, 0, last, 0), column.area(first, 0, last, 0));
    }

    private CellBlock column(String title, Style style, Function<RunModel, Fx> formula) {
        CellBlock block = workings.column(title, runs.size(), row -> formula.apply(runs.get(row)));
        columns.add(block);
        return block.styled(style);
    }
}

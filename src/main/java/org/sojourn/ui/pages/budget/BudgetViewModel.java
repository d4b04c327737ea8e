package org.sojourn.ui.pages.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.BudgetSetup.Year;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The budget impact, and its set-up as a sheet: a row of people and one for each strategy's share, under a column for today and one a year. */
final class BudgetViewModel implements SheetModel {
    private static final int FIRST_YEAR = 2;
    private static final int USUAL_YEARS = 5;

    final Analysis<BudgetImpact> analysis;
    private final Workspace workspace;

    BudgetViewModel(Workspace workspace) {
        this.workspace = workspace;
        analysis = workspace.analysis("budget impact", BudgetImpact::run);
    }

    int years() {
        return setup().years().size();
    }

    boolean isSetUp() {
        return years() > 0;
    }

    /** Figures to type over: the last strategy takes a tenth more each year from the reference. */
    void start() {
        List<String> names = Named.names(workspace.project().strategies());
        Map<String, Formula> today = names.isEmpty() ? Map.of() : Map.of(names.get(0), Formula.COMPLEMENT);
        List<Year> years = new ArrayList<>();
        for (int year = 1; year <= USUAL_YEARS; year++) {
            Formula share = Formula.of(10 * year + "%");
            Map<String, Formula> mix = names.size() < 2 ? today : Edits.put(today, names.get(names.size() - 1), share);
            years.add(new Year(Formula.of("1000"), mix));
        }
        edit("Set up the budget", setup -> new BudgetSetup(Formula.NONE, today, List.copyOf(years)));
    }

    /** Added years are copies of the last. */
    void setYears(int count) {
        List<Year> old = setup().years();
        List<Year> years = IntStream.range(0, old.isEmpty() ? 0 : count)
                .mapToObj(year -> old.get(Math.min(year, old.size() - 1)))
                .toList();
        edit("Change the budget's years", setup -> setup.withYears(years));
    }

    void remove() {
        edit("Remove the budget", setup -> BudgetSetup.NONE);
    }

    @Override
    public int rowCount() {
        return 1 + workspace.project().strategies().size();
    }

    @Override
    public List<SheetColumn> columns() {
        return Stream.concat(
                        Stream.of(
                                SheetColumn.of("", 220).stretching(2),
                                SheetColumn.of("Today", 110).stretching(1).overNumbers()),
                        IntStream.rangeClosed(1, years()).mapToObj(year -> SheetColumn.of("Year " + year, 90)
                                .stretching(1)
                                .overNumbers()))
                .toList();
    }

    @Override
    public Cell cell(int row, int column) {
        Project project = workspace.project();
        int year = column - FIRST_YEAR;
        if (row == 0) {
            return column == 0
                    ? Cell.fixed("Eligible today; new cases")
                    : Cell.formula(project, year < 0 ? BudgetSetup.EXISTING : BudgetSetup.newCasesOf(year));
        }
        Strategy strategy = project.strategies().get(row - 1);
        if (column == 0) {
            return Cell.fixed("Share on " + strategy.title());
        }
        Map<String, Formula> mix =
                year < 0 ? setup().currentMix() : setup().years().get(year).newMix();
        return Cell.formula(
                (year < 0 ? BudgetSetup.CURRENT_MIX : BudgetSetup.newMixOf(year)).within(strategy.name()),
                mix.getOrDefault(strategy.name(), Formula.NONE),
                (now, typed) -> Checked.of(now.changeSetups(setups ->
                        setups.withBudget(withShare(setups.budget(), year, strategy.name(), Formula.of(typed))))));
    }

    /** The column that a place of the set-up is in. */
    static int columnOf(Place place) {
        Matcher year = Pattern.compile("years\\.([0-9]+)").matcher(place.field());
        return year.lookingAt() ? Integer.parseInt(year.group(1)) - 1 + FIRST_YEAR : 1;
    }

    private static BudgetSetup withShare(BudgetSetup setup, int year, String strategy, Formula share) {
        return year < 0
                ? setup.withCurrentMix(Edits.put(setup.currentMix(), strategy, share))
                : setup.withYears(Edits.changed(
                        setup.years(), year, old -> old.withNewMix(Edits.put(old.newMix(), strategy, share))));
    }

    private BudgetSetup setup() {
        return workspace.project().setups().budget();
    }

    private void edit(String name, UnaryOperator<BudgetSetup> change) {
        workspace.editSetups(name, setups -> setups.withBudget(change.apply(setups.budget())));
    }
}

package org.sojourn.presentation.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.run.Breakdown.Basis;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;

/** What each strategy's totals are made of, by outcome and by state. */
public record Totals(BaseCase base, ReportingBasis reckoning) {
    private static final int MOST_BARS = 16;

    public ResultTable byOutcome() {
        ResultTable.Builder table = byStrategy(
                "Results by outcome",
                "Outcome",
                IntStream.range(0, base.project().outcomes().size()).boxed().toList());
        for (Measure measure : Measure.all(base.project())) {
            List<Cell> row = row(measure.title(), measure, measure::counts);
            table.row(measure.outcomes().size() > 1 ? Cell.allBold(row) : row);
        }
        return table.build();
    }

    public ResultTable byState(Measure measure) {
        ResultTable.Builder table = byStrategy(byStateTitle(measure), "Where it arises", measure.outcomes());
        for (Origin origin : Origin.of(base, measure)) {
            table.row(row(origin.title(base.project()), measure, part(measure, origin)));
        }
        return table.row(Cell.allBold(row("Total", measure, measure::counts))).build();
    }

    /** Each strategy's cost, with its kinds end to end. */
    public Figure costs() {
        List<Measure> kinds = Measure.withRole(base.project(), Outcome.Role.COST);
        if (kinds.size() <= 1) {
            return kinds.isEmpty()
                    ? Figure.missing("Cost", "No outcome is a cost", "Add a cost under Costs and effects.")
                    : of(kinds.get(0));
        }
        Measure total = Measure.choices(base.project()).get(0);
        Axis cost = Axis.money("Cost", Display.of(base.project())).withFormat(format(total));
        BarChart chart = new BarChart("Cost by kind", "Strategy", strategies(), cost);
        for (int i = 0; i < kinds.size(); i++) {
            chart.bars(kinds.get(i).title(), Ink.part(i), amounts(kinds.get(i)::counts))
                    .errors(errors(kinds.get(i)::counts));
        }
        return chart.subtitle(basis(total)).stacked().figure();
    }

    /** Each strategy's total of the outcome that the ICER uses. */
    public Figure effects() {
        return Measure.all(base.project()).stream()
                .filter(this::isTheEffect)
                .findFirst()
                .map(this::of)
                .orElseGet(() ->
                        Figure.missing("Effect", "No outcome is an effect", "Add an effect under Costs and effects."));
    }

    public Figure byStateFigure(Measure measure) {
        String title = byStateTitle(measure);
        List<Origin> origins = Origin.of(base, measure);
        if (origins.isEmpty()) {
            return Figure.missing(
                    title, "Nothing adds to " + measure.title(), "Give a state or a transition a value of it.");
        }
        BarChart chart = origins.size() * strategies().size() <= MOST_BARS
                ? sideBySide(title, measure, origins)
                : endToEnd(title, measure, origins);
        return chart.subtitle(reckoning.words(base, measure.outcomes())
                        + ". A state includes what is counted on entering it." + ErrorNote.sentence(base.project()))
                .table(byState(measure))
                .figure();
    }

    private String byStateTitle(Measure measure) {
        return measure.title() + (base.project().type().hasStates() ? " by state" : "");
    }

    private BarChart sideBySide(String title, Measure measure, List<Origin> origins) {
        List<String> names =
                origins.stream().map(origin -> origin.title(base.project())).toList();
        BarChart chart = new BarChart(title, "Where it arises", names, axis(measure));
        List<Predicate<Item>> parts =
                origins.stream().map(origin -> part(measure, origin)).toList();
        List<double[]> amounts = parts.stream().map(this::amounts).toList();
        List<double[]> errors = parts.stream().map(this::errors).toList();
        IntStream.range(0, strategies().size()).forEach(strategy -> chart.bars(
                        strategies().get(strategy), Ink.strategy(strategy), Doubles.of(amounts, row -> row[strategy]))
                .errors(Doubles.of(errors, row -> row[strategy])));
        return chart;
    }

    private BarChart endToEnd(String title, Measure measure, List<Origin> origins) {
        BarChart chart = new BarChart(title, "Strategy", strategies(), axis(measure)).stacked();
        origins.forEach(origin -> chart.bars(
                        origin.title(base.project()), origin.ink(base.project()), amounts(part(measure, origin)))
                .errors(errors(part(measure, origin))));
        return chart;
    }

    private Figure of(Measure measure) {
        return new BarChart(measure.title(), "Strategy", strategies(), axis(measure))
                .subtitle(basis(measure))
                .bars(measure.title(), Ink::strategy, amounts(measure::counts))
                .errors(errors(measure::counts))
                .figure();
    }

    private ResultTable.Builder byStrategy(String title, String kind, List<Integer> outcomes) {
        String words = reckoning.words(base, outcomes);
        ResultTable.Builder table = ResultTable.titled(title + " (" + Character.toLowerCase(words.charAt(0))
                        + words.substring(1) + (base.noise().isPresent() ? "; ± Monte Carlo standard error)" : ")"))
                .text(kind);
        List<String> headers = new ArrayList<>(strategies());
        if (headers.size() == 2) {
            headers.add("Difference");
        }
        headers.forEach(header -> table.estimate(header, base.noise().isPresent()));
        return table;
    }

    private List<Cell> row(String title, Measure measure, Predicate<Item> chosen) {
        double[] amounts = amounts(chosen);
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(title)));
        DoubleFunction<String> format = format(measure);
        double[] errors = errors(chosen);
        for (int column = 0; column < (amounts.length == 2 ? 3 : amounts.length); column++) {
            double amount = column < amounts.length ? amounts[column] : amounts[1] - amounts[0];
            double error = column < amounts.length ? errors[column] : error(chosen, column);
            cells.add(Cell.withError(amount, error, format));
        }
        return cells;
    }

    private double[] errors(Predicate<Item> chosen) {
        return Doubles.of(strategies().size(), column -> error(chosen, column));
    }

    /** The Monte Carlo standard error for a strategy, or after them for the difference between two; NaN if nothing is simulated. */
    public double error(Predicate<Item> chosen, int column) {
        boolean isDifference = column == strategies().size();
        Optional<MonteCarloError> exact = base.noise()
                .filter(noise -> reckoning.basis() == Basis.DISCOUNTED)
                .map(noise -> reckoning.perPerson() ? noise : noise.times(base.people()));
        // The whole cost and effect have errors from every patient, which the comparison shows too.
        if (exact.isPresent() && isAllOf(chosen, outcome -> outcome.role() == Outcome.Role.COST)) {
            return isDifference ? exact.get().extraCostError(1, 0) : exact.get().costError(column);
        }
        if (exact.isPresent()
                && isAllOf(chosen, outcome -> base.project().effectOutcome().equals(Optional.of(outcome)))) {
            return isDifference
                    ? exact.get().extraEffectError(1, 0)
                    : exact.get().effectError(column);
        }
        return base.errorOf(batch -> isDifference
                ? reckoning.total(batch, 1, chosen) - reckoning.total(batch, 0, chosen)
                : reckoning.total(batch, column, chosen));
    }

    private boolean isAllOf(Predicate<Item> chosen, Predicate<Outcome> outcomes) {
        return base.details().breakdowns().stream()
                .flatMap(breakdown -> breakdown.items().stream())
                .allMatch(item -> chosen.test(item)
                        == outcomes.test(base.project().outcomes().get(item.outcome())));
    }

    private static Predicate<Item> part(Measure measure, Origin origin) {
        return item -> measure.counts(item) && origin.gives(item);
    }

    /** Parts have the digits of their totals. */
    private DoubleFunction<String> format(Measure measure) {
        return measure.role() == Outcome.Role.COST
                ? Display.of(base.project()).moneyAmong(amounts(measure::counts))
                : Display::quantity;
    }

    private Axis axis(Measure measure) {
        return measure.axis(base.project()).withFormat(format(measure));
    }

    private String basis(Measure measure) {
        return reckoning.words(base, measure.outcomes()) + "." + ErrorNote.sentence(base.project());
    }

    private boolean isTheEffect(Measure measure) {
        return base.project()
                .effectOutcome()
                .filter(base.project().outcomes().get(measure.outcomes().get(0))::equals)
                .isPresent();
    }

    private double[] amounts(Predicate<Item> chosen) {
        return Doubles.of(strategies().size(), strategy -> reckoning.total(base, strategy, chosen));
    }

    private List<String> strategies() {
        return base.project().strategies().stream().map(Named::title).toList();
    }
}

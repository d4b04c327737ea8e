package org.sojourn.core.analysis.checks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.Breakdown.Basis;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;

/** The checks that totals which are reached in two ways agree. */
final class Sums {
    private record Total(int strategy, int outcome) {
        String title(Project project) {
            return Titles.quoted(
                            project.outcomes(), project.outcomes().get(outcome).name()) + " under "
                    + project.strategyTitle(strategy);
        }
    }

    private Sums() {}

    /** A rate that is just a parameter's name has that parameter set to 0, which shows up discounting by hand. */
    static Verdict withoutDiscounting(BaseCase base, Work work) {
        Project project = base.project();
        if (!project.type().hasStates()) {
            return Verdict.notApplicable("A decision tree is not discounted.");
        }
        if (totals(base, Basis.DISCOUNTED).equals(totals(base, Basis.UNDISCOUNTED))) {
            return Verdict.notApplicable("Nothing is discounted.");
        }
        ResolvedModel resolved = ResolvedModel.quiet(project);
        Set<String> rates = Stream.concat(
                        Stream.of(Setting.DISCOUNT_COSTS, Setting.DISCOUNT_EFFECTS)
                                .map(project.settings()::formula),
                        project.outcomes().stream().map(Outcome::discount))
                .map(resolved::resolve)
                .filter(Resolved.Reference.class::isInstance)
                .flatMap(Resolved::references)
                .map(Place::name)
                .collect(Collectors.toCollection(TreeSet::new));
        Checked<BaseCase> run = BaseCase.run(
                project.withSetting(Setting.DISCOUNT_COSTS, "0")
                        .withSetting(Setting.DISCOUNT_EFFECTS, "0")
                        .withOutcomes(project.outcomes().stream()
                                .map(outcome -> outcome.withDiscount(Formula.NONE))
                                .toList())
                        .withParameters(TableInputs.allParameters(project).stream()
                                .map(parameter -> rates.contains(parameter.name())
                                        ? parameter.withValue(Formula.of(0))
                                        : parameter)
                                .toList()),
                work);
        if (run.failed()) {
            return Verdict.untried("with rates of 0", run);
        }
        Map<Total, Double> expected = totals(base, Basis.UNDISCOUNTED);
        for (Map.Entry<Total, Double> total :
                totals(run.orElseThrow(), Basis.DISCOUNTED).entrySet()) {
            double undiscounted = expected.getOrDefault(total.getKey(), Double.NaN);
            if (Verdict.differ(total.getValue(), undiscounted, 0)) {
                return Verdict.failed("With rates of 0, " + total.getKey().title(project) + " is "
                                + Numbers.brief(total.getValue())
                                + ", but its undiscounted total is " + Numbers.brief(undiscounted) + "."
                                + (rates.isEmpty()
                                        ? ""
                                        : " Look for a formula that uses " + String.join(" or ", rates)
                                                + ": it may be discounted twice."))
                        .with("at_zero_rates", total.getValue())
                        .with("undiscounted", undiscounted);
            }
        }
        return Verdict.passed(
                "Run again with rates of 0, all " + expected.size() + " totals equal the undiscounted ones.");
    }

    /** The engine keeps the totals apart from the items, and the groups apart from both. */
    static Verdict ofParts(BaseCase base) {
        Project project = base.project();
        List<Outcome> outcomes = project.outcomes();
        int effect = project.effectOutcome().map(outcomes::indexOf).orElse(-1);
        Predicate<Item> isCost = item -> outcomes.get(item.outcome()).role() == Outcome.Role.COST;
        for (int i = 0; i < project.strategies().size(); i++) {
            Optional<Verdict> fault = fault(base, i, "cost", isCost, Totals::cost);
            fault = fault.isPresent()
                    ? fault
                    : fault(
                            base,
                            i,
                            "effect",
                            item -> item.outcome() == effect,
                            (totals, strategy, index) -> project.effectSign() * totals.effect(strategy, index));
            if (fault.isPresent()) {
                return fault.get();
            }
        }
        return Verdict.passed((effect < 0
                        ? "Each strategy's cost equals the sum of its items"
                        : "Each strategy's cost and effect equal the sum of their items")
                + (project.type().hasStates() ? " over all states, transitions and cycles" : "")
                + (base.groups().isEmpty()
                        ? "."
                        : ", and the weighted mean of the " + base.groups().size() + " groups."));
    }

    private interface Reading {
        double of(Totals totals, int strategy, int index);
    }

    private static Optional<Verdict> fault(
            BaseCase base, int strategy, String what, Predicate<Item> chosen, Reading reading) {
        Breakdown breakdown = base.breakdown(strategy);
        Map<String, double[]> parts = new LinkedHashMap<>();
        parts.put(
                "items",
                breakdown.items().stream()
                        .filter(chosen)
                        .mapToDouble(item -> breakdown.total(item::equals, Basis.DISCOUNTED) / base.people())
                        .toArray());
        Totals groups = base.details().byGroup();
        if (!base.details().groups().isEmpty()) {
            parts.put(
                    "groups",
                    IntStream.range(0, groups.count())
                            .filter(group -> groups.weight(group) > 0)
                            .mapToDouble(group -> reading.of(groups, strategy, group)
                                    * groups.weight(group)
                                    * groups.people(group)
                                    / base.people())
                            .toArray());
        }
        double whole = reading.of(base.details().overall(), strategy, 0);
        for (Map.Entry<String, double[]> part : parts.entrySet()) {
            double sum = Arrays.stream(part.getValue()).sum();
            if (Verdict.differ(
                    sum, whole, Arrays.stream(part.getValue()).map(Math::abs).sum())) {
                return Optional.of(Verdict.failed("The " + what + " of "
                                + base.project().strategyTitle(strategy) + " is " + Numbers.brief(whole)
                                + ", but its " + part.getKey() + " add up to " + Numbers.brief(sum) + ".")
                        .with("whole", whole)
                        .with("parts", sum));
            }
        }
        return Optional.empty();
    }

    /** Every outcome's total under every strategy. */
    private static Map<Total, Double> totals(BaseCase base, Basis basis) {
        Map<Total, Double> totals = new LinkedHashMap<>();
        Project project = base.project();
        for (int strategy = 0; strategy < project.strategies().size(); strategy++) {
            for (int outcome = 0; outcome < project.outcomes().size(); outcome++) {
                totals.put(
                        new Total(strategy, outcome), base.breakdown(strategy).total(outcome, basis));
            }
        }
        return totals;
    }
}

package org.sojourn.presentation.summary;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.run.Breakdown.Basis;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;

/** How amounts are stated: discounted or not, and for one person or for everyone in the model. */
public record ReportingBasis(Basis basis, boolean perPerson) {
    public static final ReportingBasis USUAL = new ReportingBasis(Basis.DISCOUNTED, true);

    /** At time 0 and in each cycle. */
    public double[] series(BaseCase base, int strategy, Predicate<Item> chosen) {
        return Arrays.stream(base.breakdown(strategy).series(chosen, basis))
                .map(amount -> perPerson ? amount / base.people() : amount)
                .toArray();
    }

    public double total(BaseCase base, int strategy, Predicate<Item> chosen) {
        return base.breakdown(strategy).total(chosen, basis) / (perPerson ? base.people() : 1);
    }

    /** Such as {@code Discounted, for one person}, of the outcomes at these positions. */
    public String words(BaseCase base, List<Integer> outcomes) {
        Project project = base.project();
        List<Outcome> counted = outcomes.stream().map(project.outcomes()::get).toList();
        String whom =
                perPerson || isOnePerson(base) ? "one person" : "all " + Display.number(base.people()) + " people";
        return (basis == Basis.DISCOUNTED ? discounting(project, counted) : "Undiscounted") + ", for " + whom;
    }

    /** Such as {@code Discounted, for one person}, of the totals that strategies are compared by. */
    public static String usual(Project project) {
        return project.type().hasStates() ? discounting(project) + ", for one person" : "For one person";
    }

    /** Of the costs and the effect that strategies are compared by. */
    public static String discounting(Project project) {
        Stream<Outcome> costs = project.outcomes().stream().filter(outcome -> outcome.role() == Outcome.Role.COST);
        return discounting(
                project, Stream.concat(costs, project.effectOutcome().stream()).toList());
    }

    /** Names those whose rate is 0, as in {@code Discounted except life years}. */
    private static String discounting(Project project, List<Outcome> outcomes) {
        List<String> plain = outcomes.stream()
                .filter(outcome -> !isDiscounted(project, outcome))
                .map(outcome -> Display.inSentence(Display.unit(outcome)))
                .toList();
        if (plain.size() == outcomes.size()) {
            return "Undiscounted";
        }
        return plain.isEmpty() ? "Discounted" : "Discounted except " + String.join(" and ", plain);
    }

    private static boolean isDiscounted(Project project, Outcome outcome) {
        return project.type().hasStates() && !rate(project, outcome).bare().matches("[0.]*%?");
    }

    /** An outcome's own discount rate, or else that of its role. */
    public static Formula rate(Project project, Outcome outcome) {
        return outcome.discount()
                .orElse(
                        switch (outcome.role()) {
                            case COST -> project.settings().discountCosts();
                            case EFFECT -> project.settings().discountEffects();
                            case OTHER -> Formula.of(0);
                        });
    }

    public static boolean isOnePerson(BaseCase base) {
        return Math.abs(base.people() - 1) < 1e-9;
    }
}

package org.sojourn.cli;

import java.util.function.Function;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.presentation.whatif.BudgetFigures;
import picocli.CommandLine;

/** {@code sojourn budget}. */
@CommandLine.Command(description = "Work out the budget impact by year.")
final class BudgetCommand extends AnalysisCommand<BudgetImpact> {
    BudgetCommand() {
        super(BudgetImpact::run, BudgetFigures::write);
    }

    @Override
    void json(BudgetImpact budget, JsonObject root) {
        int last = budget.years() - 1;
        root.putEstimate("impact", budget.impactSoFar(last), budget.errorOf(batch -> batch.impactSoFar(last)));
        root.putList("years", budget.years(), (json, year) -> json.put("year", year + 1)
                .putEstimate("impact", budget.impact(year), budget.errorOf(batch -> batch.impact(year)))
                .put("current_mix", mix(budget, run -> run.currentMix().get(year)))
                .put("new_mix", mix(budget, run -> run.newMix().get(year))));
    }

    private static JsonObject mix(BudgetImpact budget, Function<BudgetImpact, BudgetImpact.Year> which) {
        BudgetImpact.Year year = which.apply(budget);
        return new JsonObject()
                .putEstimate("cost", year.cost(), budget.errorOf(which.andThen(BudgetImpact.Year::cost)::apply))
                .putByName("categories", budget.categories(), year.costs())
                .putByName("starting", budget.project().strategies(), year.starting())
                .putByName("in_state", budget.project().states(), year.inState());
    }
}

package org.sojourn.cli;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.presentation.whatif.BudgetFigures;
import picocli.CommandLine;

/** {@code sojourn budget}. */
@CommandLine.Command(description = "Work out the budget impact by year.", sortOptions = false)
final class BudgetCommand extends ModelCommand {
    @Override
    Checked<Output> compute(Variant variant, Work work) {
        return Model.compile(variant.project())
                .then(model -> BudgetImpact.run(model, work))
                .map(budget -> Output.of(root -> fill(budget, root), out -> {
                    TextTable.print(BudgetFigures.people(budget), out);
                    TextTable.print(BudgetFigures.costs(budget), out);
                    out.println(BudgetFigures.verdict(budget));
                }));
    }

    private static void fill(BudgetImpact budget, JsonObject root) {
        int last = budget.years() - 1;
        root.putEstimate("impact", budget.impactSoFar(last), budget.errorOf(batch -> batch.impactSoFar(last)))
                .put(
                        "years",
                        IntStream.rangeClosed(0, last)
                                .mapToObj(year -> new JsonObject()
                                        .put("year", year + 1)
                                        .putEstimate(
                                                "impact",
                                                budget.impact(year),
                                                budget.errorOf(batch -> batch.impact(year)))
                                        .put("current_mix", json(budget, run -> run.currentMix()
                                                .get(year)))
                                        .put("new_mix", json(budget, run -> run.newMix()
                                                .get(year))))
                                .toList());
    }

    private static JsonObject json(BudgetImpact budget, Function<BudgetImpact, BudgetImpact.Year> which) {
        BudgetImpact.Year year = which.apply(budget);
        return new JsonObject()
                .putEstimate("cost", year.cost(), budget.errorOf(batch -> which.apply(batch)
                        .cost()))
                .put("categories", byName(budget.categories(), year.costs()))
                .put("starting", byName(budget.project().strategies(), year.starting()))
                .put("in_state", byName(budget.project().states(), year.inState()));
    }

    private static JsonObject byName(List<? extends Named> things, List<Double> amounts) {
        JsonObject json = new JsonObject();
        IntStream.range(0, amounts.size()).forEach(i -> json.put(things.get(i).name(), amounts.get(i)));
        return json;
    }
}

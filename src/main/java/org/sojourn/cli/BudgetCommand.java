package org.sojourn.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.chart.whatif.BudgetFigures;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Checked;
import org.sojourn.core.model.Named;
import picocli.CommandLine;

/** {@code sojourn budget}. */
@CommandLine.Command(description = "Work out the budget impact by year.", sortOptions = false)
final class BudgetCommand extends ModelCommand {
    @Override
    Checked<Output> compute(Variant variant, Work work) {
        return Model.compile(variant.project())
                .then(model -> BudgetImpact.run(model, work))
                .map(budget -> Output.of(
                        root -> root.put("impact", budget.impactSoFar(budget.years() - 1))
                                .put(
                                        "years",
                                        IntStream.range(0, budget.years())
                                                .mapToObj(year -> new JsonObject()
                                                        .put("year", year + 1)
                                                        .put("impact", budget.impact(year))
                                                        .put(
                                                                "current_mix",
                                                                json(
                                                                        budget,
                                                                        budget.currentMix()
                                                                                .get(year)))
                                                        .put(
                                                                "new_mix",
                                                                json(
                                                                        budget,
                                                                        budget.newMix()
                                                                                .get(year))))
                                                .toList()),
                        out -> {
                            TextTable.print(BudgetFigures.people(budget), out);
                            TextTable.print(BudgetFigures.costs(budget), out);
                            out.println(BudgetFigures.verdict(budget));
                        }));
    }

    private static JsonObject json(BudgetImpact budget, BudgetImpact.Year year) {
        return new JsonObject()
                .put("cost", year.cost())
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

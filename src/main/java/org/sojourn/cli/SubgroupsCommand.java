package org.sojourn.cli;

import java.util.List;
import java.util.Locale;
import org.sojourn.cli.output.Comparison;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.whatif.Spread;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.whatif.SpreadFigures;
import org.sojourn.presentation.whatif.Versus;
import picocli.CommandLine;

/** {@code sojourn subgroups}. */
@CommandLine.Command(description = "Give results by group, and their spread over the population.", sortOptions = false)
final class SubgroupsCommand extends ModelCommand {
    @Override
    Checked<Output> compute(Variant variant, Work work) {
        return Model.compile(variant.project())
                .then(model -> Subgroups.run(model, work))
                .map(subgroups -> Output.of(root -> fill(subgroups, root), out -> {
                    TextTable.print(SideBySide.of(subgroups).fullTable(), out);
                    againstReference(subgroups)
                            .forEach(versus -> TextTable.print(SpreadFigures.summary(subgroups, versus), out));
                    out.println(SpreadFigures.verdict(subgroups));
                }));
    }

    private static void fill(Subgroups subgroups, JsonObject root) {
        Project project = subgroups.project();
        Comparison.jsonInFull(
                project, subgroups.base().incremental(), subgroups.base().noise(), root.object("overall"));
        for (Subgroups.Part group : subgroups.groups()) {
            Comparison.jsonInFull(
                    project,
                    group.result().incremental(),
                    group.noise(),
                    root.object("groups").object(group.name()).put("share", group.share()));
        }
        root.put("value_of_choosing_by_group", subgroups.valueOfChoosingByGroup());
        JsonObject spreads = root.object("spread");
        for (Versus versus : againstReference(subgroups)) {
            for (SpreadFigures.Extra extra : SpreadFigures.Extra.values()) {
                Spread spread = extra.in(subgroups, versus);
                spreads.object(project.strategies().get(versus.strategy()).name())
                        .object(extra.name().toLowerCase(Locale.ROOT))
                        .put("mean", spread.mean())
                        .put("sd", spread.standardDeviation())
                        .put("min", spread.quantile(0))
                        .put("q25", spread.quantile(0.25))
                        .put("median", spread.quantile(0.5))
                        .put("q75", spread.quantile(0.75))
                        .put("max", spread.quantile(1))
                        .put("above_zero", spread.shareAboveZero());
            }
        }
    }

    private static List<Versus> againstReference(Subgroups subgroups) {
        return Versus.all(subgroups.project()).stream()
                .filter(versus -> versus.comparator() == 0)
                .toList();
    }
}

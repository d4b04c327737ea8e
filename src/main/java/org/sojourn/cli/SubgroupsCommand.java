package org.sojourn.cli;

import java.util.Locale;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.whatif.Spread;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.whatif.SpreadFigures;
import org.sojourn.presentation.whatif.Versus;
import picocli.CommandLine;

/** {@code sojourn subgroups}. */
@CommandLine.Command(description = "Give results by group, and their spread over the population.")
final class SubgroupsCommand extends AnalysisCommand<Subgroups> {
    SubgroupsCommand() {
        super(Subgroups::run, SpreadFigures::write);
    }

    @Override
    void json(Subgroups subgroups, JsonObject root) {
        Project project = subgroups.project();
        root.object("overall").putComparison(project, subgroups.overall());
        for (Subgroups.Part group : subgroups.groups()) {
            root.object("groups")
                    .object(group.name())
                    .put("share", group.share())
                    .putComparison(project, group.result());
        }
        root.put("value_of_choosing_by_group", subgroups.valueOfChoosingByGroup());
        JsonObject spreads = root.object("spread");
        for (Versus versus : Versus.againstReference(project)) {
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
}

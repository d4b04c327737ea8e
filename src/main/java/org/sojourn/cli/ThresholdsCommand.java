package org.sojourn.cli;

import java.util.List;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.whatif.ThresholdFigures;
import picocli.CommandLine;

/** {@code sojourn thresholds}. */
@CommandLine.Command(
        description = "Find where the best strategy changes within each parameter's range.",
        sortOptions = false)
final class ThresholdsCommand extends SensitivityCommand {
    @Override
    SensitivitySetup varying(SensitivitySetup saved, List<RangeSetup> stretches) {
        return saved.withThresholds(stretches);
    }

    @Override
    Checked<Output> run(Model model, Work work) {
        return Thresholds.run(model, work)
                .map(found -> Output.of(
                        root -> root.put(
                                "ranges",
                                found.searches().stream()
                                        .map(SensitivityCommand::json)
                                        .toList()),
                        out -> TextTable.print(ThresholdFigures.table(found), out)));
    }
}

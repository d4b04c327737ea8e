package org.sojourn.cli;

import java.util.List;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.whatif.ThresholdFigures;
import picocli.CommandLine;

/** {@code sojourn thresholds}. */
@CommandLine.Command(description = "Find where the best strategy changes within each parameter's range.")
final class ThresholdsCommand extends SensitivityCommand<Thresholds> {
    ThresholdsCommand() {
        super(Thresholds::run, ThresholdFigures::write);
    }

    @Override
    SensitivitySetup varying(SensitivitySetup saved, List<RangeSetup> ranges) {
        return saved.withThresholds(ranges);
    }

    @Override
    void json(Thresholds found, JsonObject root) {
        root.put(
                "ranges",
                found.searches().stream().map(SensitivityCommand::describe).toList());
    }
}

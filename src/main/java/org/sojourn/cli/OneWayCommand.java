package org.sojourn.cli;

import java.util.List;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.whatif.CurveFigures;
import picocli.CommandLine;

/** {@code sojourn one-way}. */
@CommandLine.Command(description = "Run one parameter through a range.")
final class OneWayCommand extends SensitivityCommand<OneWay> {
    OneWayCommand() {
        super(OneWay::run, CurveFigures::write);
    }

    @Override
    SensitivitySetup varying(SensitivitySetup saved, List<RangeSetup> ranges) {
        if (ranges.size() != 1) {
            throw wrongUsage("Give --vary once: a curve has one parameter.");
        }
        return saved.withOneWay(ranges.get(0));
    }

    @Override
    void json(OneWay curve, JsonObject root) {
        root.put("range", describe(curve));
        root.putList(
                "points",
                curve.results().size(),
                (json, i) -> putResult(
                        json.put("value", curve.value(i)),
                        curve.project(),
                        curve.results().get(i)));
    }
}

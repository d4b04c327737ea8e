package org.sojourn.cli;

import java.util.Arrays;
import java.util.List;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.whatif.MapFigures;
import picocli.CommandLine;

/** {@code sojourn two-way}. */
@CommandLine.Command(description = "Map the best strategy over two parameters.")
final class TwoWayCommand extends SensitivityCommand<TwoWay> {
    TwoWayCommand() {
        super(TwoWay::run, MapFigures::write);
    }

    @Override
    SensitivitySetup varying(SensitivitySetup saved, List<RangeSetup> ranges) {
        if (ranges.size() != 2) {
            throw wrongUsage("Give --vary twice: first the parameter across, then the one up.");
        }
        return saved.withAcross(ranges.get(0)).withUp(ranges.get(1));
    }

    @Override
    void json(TwoWay map, JsonObject root) {
        int side = map.points();
        root.put("across", describe(map.across())).put("up", describe(map.up()));
        root.putByName(
                "shares",
                map.project().strategies(),
                Arrays.stream(map.shares()).boxed().toList());
        root.putList("points", side * side, (json, i) -> {
            json.put("across", map.across().at(i % side, side))
                    .put("up", map.up().at(i / side, side));
            putResult(json, map.project(), map.results().get(i));
        });
    }
}

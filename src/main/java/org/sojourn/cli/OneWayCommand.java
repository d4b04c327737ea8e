package org.sojourn.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.whatif.CurveFigures;
import org.sojourn.presentation.whatif.ThresholdFigures;
import picocli.CommandLine;

/** {@code sojourn one-way}. */
@CommandLine.Command(description = "Run one parameter through a range.", sortOptions = false)
final class OneWayCommand extends SensitivityCommand {
    @Override
    SensitivitySetup varying(SensitivitySetup saved, List<RangeSetup> stretches) {
        if (stretches.size() != 1) {
            throw wrongUsage("Give --vary once: a curve has one parameter.");
        }
        return saved.withOneWay(stretches.get(0));
    }

    @Override
    Checked<Output> run(Model model, Work work) {
        return OneWay.run(model, work)
                .map(curve -> Output.of(
                        root -> root.put("range", SensitivityCommand.json(curve))
                                .put(
                                        "points",
                                        IntStream.range(0, curve.results().size())
                                                .mapToObj(i -> withResult(
                                                        new JsonObject().put("value", curve.value(i)),
                                                        curve.project(),
                                                        curve.results().get(i)))
                                                .toList()),
                        out -> {
                            TextTable.print(CurveFigures.table(curve), out);
                            out.println(ThresholdFigures.verdict(curve));
                        }));
    }
}

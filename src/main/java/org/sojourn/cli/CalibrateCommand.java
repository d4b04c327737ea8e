package org.sojourn.cli;

import java.util.stream.IntStream;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.whatif.Calibration;
import org.sojourn.core.analysis.whatif.Observation;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.setup.Target;
import org.sojourn.presentation.whatif.CalibrationFigures;
import picocli.CommandLine;

/** {@code sojourn calibrate}. */
@CommandLine.Command(
        description = "Fit parameters to the calibration targets. The file is not changed.",
        sortOptions = false)
final class CalibrateCommand extends ModelCommand {
    @Override
    Checked<Output> compute(Variant variant, Work work) {
        return Model.compile(variant.project())
                .then(model -> Calibration.run(model, work))
                .map(fit -> Output.of(root -> fill(fit, root), out -> {
                    TextTable.print(CalibrationFigures.parameters(fit), out);
                    TextTable.print(CalibrationFigures.targets(fit), out);
                    out.println(CalibrationFigures.verdict(fit));
                }));
    }

    private static void fill(Calibration fit, JsonObject root) {
        for (int i = 0; i < fit.bounds().size(); i++) {
            Range range = fit.bounds().get(i);
            root.object("parameters")
                    .object(range.name())
                    .put("now", range.base())
                    .put("fitted", fit.fitted().values().get(i))
                    .put("from", range.from())
                    .put("to", range.to());
        }
        root.object("sum_of_squares")
                .put("now", fit.now().sumOfSquares())
                .put("fitted", fit.fitted().sumOfSquares());
        root.put(
                "targets",
                IntStream.range(0, fit.targets().size())
                        .mapToObj(i -> {
                            Target given = fit.project()
                                    .setups()
                                    .calibration()
                                    .targets()
                                    .get(i);
                            Observation target = fit.targets().get(i);
                            return new JsonObject()
                                    .put(given.kind().key(), given.name())
                                    .put(
                                            "strategy",
                                            fit.project()
                                                    .strategies()
                                                    .get(target.measure().strategy())
                                                    .name())
                                    .put("time", target.years())
                                    .put("value", target.value())
                                    .put("se", target.se())
                                    .put("now", fit.now().modelled().get(i))
                                    .put("fitted", fit.fitted().modelled().get(i));
                        })
                        .toList());
        root.put(
                "starts",
                fit.starts().stream()
                        .map(start -> new JsonObject()
                                .put("values", start.values())
                                .put("sum_of_squares", start.sumOfSquares())
                                .put("converged", start.converged()))
                        .toList());
    }
}

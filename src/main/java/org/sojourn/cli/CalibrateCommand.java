package org.sojourn.cli;

import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.whatif.Calibration;
import org.sojourn.core.analysis.whatif.Observation;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Target;
import org.sojourn.presentation.whatif.CalibrationFigures;
import picocli.CommandLine;

/** {@code sojourn calibrate}. */
@CommandLine.Command(description = "Fit parameters to the calibration targets. The file is not changed.")
final class CalibrateCommand extends AnalysisCommand<Calibration> {
    CalibrateCommand() {
        super(Calibration::run, CalibrationFigures::write);
    }

    @Override
    void json(Calibration fit, JsonObject root) {
        Project project = fit.project();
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
        root.putList("targets", fit.targets().size(), (json, i) -> {
            Target given = project.setups().calibration().targets().get(i);
            Observation target = fit.targets().get(i);
            Strategy strategy = project.strategies().get(target.measure().strategy());
            json.put(given.kind().key(), given.name())
                    .put("strategy", strategy.name())
                    .put("time", target.years())
                    .put("value", target.value())
                    .put("se", target.se())
                    .put("now", fit.now().modelled().get(i))
                    .put("fitted", fit.fitted().modelled().get(i));
        });
        root.putList("starts", fit.starts(), (json, start) -> json.put("values", start.values())
                .put("sum_of_squares", start.sumOfSquares())
                .put("converged", start.converged()));
    }
}

package org.sojourn.cli;

import java.util.function.BiConsumer;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.tornado.DsaResults;
import picocli.CommandLine;

/** {@code sojourn dsa}. */
@CommandLine.Command(description = "Run each parameter at the ends of its range.")
final class DsaCommand extends AnalysisCommand<Dsa> {
    DsaCommand() {
        super(Dsa::run, DsaResults::write);
    }

    @Override
    void afterwards(Project project, Dsa result, Problems problems) {
        problems.addAll(Review.ofRanges(project));
        if (TableInputs.allParameters(project).stream().noneMatch(Parameter::hasRange)) {
            problems.warning(
                    Place.of(Place.Part.PARAMETER),
                    "No parameter has both a low and a high, so there is nothing to vary. Give some a range.");
        }
    }

    @Override
    void json(Dsa dsa, JsonObject root) {
        JsonObject parameters = root.putStrategies(dsa.project(), dsa.base()).object("parameters");
        for (Dsa.Swing swing : dsa.swings()) {
            JsonObject parameter = parameters.object(swing.parameter().name()).put("base", swing.baseValue());
            BiConsumer<String, Dsa.End> put = (key, end) ->
                    parameter.object(key).put("value", end.value()).putStrategies(dsa.project(), end.result());
            put.accept("low", swing.low());
            put.accept("high", swing.high());
        }
    }
}

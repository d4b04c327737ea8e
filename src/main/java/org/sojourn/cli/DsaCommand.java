package org.sojourn.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.summary.Standings;
import picocli.CommandLine;

/** {@code sojourn dsa}. */
@CommandLine.Command(description = "Run each parameter at the ends of its range.", sortOptions = false)
final class DsaCommand extends ModelCommand {
    @Override
    Checked<Output> compute(Variant variant, Work work) {
        return Model.compile(variant.project())
                .then(model -> Dsa.run(model, work))
                .map(dsa -> new Result(dsa.project(), dsa));
    }

    @Override
    void afterwards(Project project, Output output, Problems problems) {
        problems.addAll(Review.ofRanges(project));
        if (project.parameters().stream().noneMatch(Parameter::hasRange)) {
            problems.warning(
                    Place.of(Place.Part.PARAMETER),
                    "No parameter has both a low and a high, so there is nothing to vary. Give some a range.");
        }
    }

    private record Result(Project project, Dsa dsa) implements Output {
        @Override
        public void json(JsonObject root) {
            root.putStrategies(project, dsa.base());
            JsonObject parameters = root.object("parameters");
            for (Dsa.Swing swing : dsa.swings()) {
                JsonObject parameter =
                        parameters.object(swing.parameter().name()).put("base", swing.baseValue());
                putEnd(parameter.object("low"), swing.low());
                putEnd(parameter.object("high"), swing.high());
            }
        }

        private void putEnd(JsonObject json, Dsa.End end) {
            json.put("value", end.value()).putStrategies(project, end.result());
        }

        @Override
        public void text(PrintWriter out) {
            List<String> headers = new ArrayList<>(List.of("Parameter", "End", "Value"));
            project.strategies()
                    .forEach(strategy ->
                            headers.addAll(List.of("Cost, " + strategy.name(), "Effect, " + strategy.name())));
            headers.add("Best");
            TextTable table = new TextTable(2, headers);
            table.row(cells("(base case)", "", "", dsa.base()));
            for (Dsa.Swing swing : dsa.swings()) {
                table.row(cells(
                        swing.parameter().name(),
                        "low",
                        Display.number(swing.low().value()),
                        swing.low().result()));
                table.row(cells(
                        "",
                        "high",
                        Display.number(swing.high().value()),
                        swing.high().result()));
            }
            table.print(
                    "For one person, discounted; best at "
                            + Display.of(project).perEffect(project.settings().wtp()) + ErrorNote.inTitle(project),
                    out);
        }

        private List<String> cells(String parameter, String end, String value, Point result) {
            List<String> cells = new ArrayList<>(List.of(parameter, end, value));
            for (int i = 0; i < project.strategies().size(); i++) {
                int strategy = i;
                cells.add(Cell.withError(
                                result.cost(i),
                                result.error(noise -> noise.costError(strategy)),
                                Display.of(project)::money)
                        .text());
                cells.add(Cell.withError(
                                result.effect(i), result.error(noise -> noise.effectError(strategy)), Display::quantity)
                        .text());
            }
            cells.add(Standings.of(project, result).best().text());
            return cells;
        }
    }
}

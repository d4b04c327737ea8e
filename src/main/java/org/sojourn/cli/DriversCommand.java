package org.sojourn.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.information.Drivers;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.appraisal.DriverFigures;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn drivers}. */
@CommandLine.Command(description = "Each parameter's share of the variance of cost, effect and net benefit.")
final class DriversCommand extends DrawingCommand<List<Drivers>> {
    @Option(names = "--versus", paramLabel = "STRATEGY", description = "The comparator; the first strategy by default.")
    @Nullable
    String versus;

    @Override
    Checked<List<Drivers>> computeWith(Variant variant, Work work) {
        Project project = variant.project();
        List<String> names = Named.names(project.strategies());
        if (versus != null && !names.contains(versus)) {
            return Checked.error(
                    Place.of(Place.Part.STRATEGY),
                    "There is no strategy " + versus + ". The strategies are " + String.join(", ", names) + ".");
        }
        int comparator = versus == null ? 0 : names.indexOf(versus);
        return psa(project, work).then(psa -> {
            Problems problems = new Problems();
            List<Drivers> all = new ArrayList<>();
            for (int strategy = 0; strategy < names.size(); strategy++) {
                for (int against : new LinkedHashSet<>(List.of(comparator, strategy))) {
                    problems.take(Drivers.run(
                                    psa, strategy, against, project.settings().wtp(), work))
                            .ifPresent(all::add);
                }
            }
            return problems.around(all);
        });
    }

    /** Each strategy comes first against the comparator. */
    @Override
    void json(List<Drivers> all, JsonObject root) {
        Drivers first = all.get(0);
        Project project = first.psa().project();
        root.putDraws(first.psa())
                .put("wtp", project.settings().wtp())
                .put("versus", project.strategies().get(first.versus()).name());
        for (Drivers drivers : all) {
            JsonObject shares = root.strategy(project, drivers.strategy())
                    .object(drivers.strategy() == drivers.versus() ? "own" : "incremental");
            for (Drivers.Driver driver : drivers.drivers()) {
                JsonObject json = shares.object(driver.topic().name());
                Stream.of(Drivers.Measure.values()).forEach(measure -> json.put(measure.key(), driver.share(measure)));
                json.put("correlation", driver.correlation());
            }
        }
    }

    @Override
    void text(List<Drivers> all, ResultWriter out) {
        for (Drivers drivers : all) {
            if (drivers.strategy() != drivers.versus() || all.size() == 1) {
                DriverFigures figures = new DriverFigures(drivers);
                out.table(figures.table());
                out.note(figures.note());
            }
        }
    }
}

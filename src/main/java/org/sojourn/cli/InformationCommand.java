package org.sojourn.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.information.Estimate;
import org.sojourn.core.analysis.information.EvppiResult;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.analysis.information.InformationCurves;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.presentation.appraisal.InformationFigures;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn voi}. */
@CommandLine.Command(description = "The value of information: EVPI, and EVPPI for each parameter and group.")
final class InformationCommand extends DrawingCommand<InformationCommand.Result> {
    @Option(
            names = "--group",
            paramLabel = "A,B",
            description = "A group of parameters, besides the project's own. May be repeated.")
    List<String> groups = new ArrayList<>();

    @Option(names = "--curve", description = "Also give the values over willingness to pay.")
    boolean curve;

    record Result(Information found, Optional<InformationCurves> curves) {}

    @Override
    void checkUsage() {
        super.checkUsage();
        groups.forEach(group -> requireNames("--group", group, this));
    }

    @Override
    Checked<Result> computeWith(Variant variant, Work work) {
        Project given = variant.project();
        InformationSetup own = given.setups().information();
        InformationSetup setup = own.withGroups(
                Stream.concat(own.groups().stream(), groups.stream().map(InformationCommand::group))
                        .distinct()
                        .toList());
        return psa(given, work)
                .then(psa -> Information.run(psa, setup, given.settings().wtp(), work))
                .map(found -> new Result(found, curve ? Optional.of(curves(found, work)) : Optional.empty()));
    }

    private static InformationCurves curves(Information found, Work work) {
        Stream<EvppiResult> all = Stream.concat(found.groups().stream(), found.parameters().stream());
        return InformationCurves.of(found.psa(), all.map(EvppiResult::topic).toList(), work);
    }

    @Override
    void text(Result result, ResultWriter out) {
        InformationFigures figures = new InformationFigures(result.found());
        figures.write(out);
        result.curves().ifPresent(curves -> out.table(figures.curves(curves).table()));
    }

    @Override
    void json(Result result, JsonObject root) {
        Information found = result.found();
        Psa psa = found.psa();
        root.putDraws(psa)
                .put("wtp", found.wtp())
                .putBest(psa.project(), psa.means().point(), found.wtp())
                .put("evpi", found.evpi().value())
                .put("evpi_se", found.evpi().error());
        found.population().ifPresent(people -> root.object("population")
                .put("people_per_year", people.perYear())
                .put("years", people.years())
                .put("discount", people.rate())
                .put("discounted_people", people.discounted())
                .put("evpi", found.forPopulation(found.evpi().value())));
        JsonObject parameters = root.object("parameters");
        found.parameters().forEach(evppi -> put(evppi, result, parameters));
        JsonObject together = root.object("groups");
        found.groups().forEach(evppi -> put(evppi, result, together)
                .put("parameters", evppi.topic().drawn()));
        result.curves()
                .ifPresent(curves ->
                        root.object("curve").put("wtp", curves.amounts()).put("evpi", curves.evpi()));
    }

    private static JsonObject put(EvppiResult evppi, Result result, JsonObject parent) {
        Information found = result.found();
        Estimate estimate = evppi.estimate();
        JsonObject json = new JsonObject().put("evppi", estimate.value()).put("se", estimate.error());
        found.population().ifPresent(people -> json.put("population", found.forPopulation(estimate.value())));
        result.curves().ifPresent(curves -> json.put("curve", curves.evppi().get(evppi.topic())));
        parent.put(evppi.topic().name(), json);
        return json.put("flags", evppi.flags());
    }

    /** A group as an option gives it, named as it was spelt. */
    static InformationSetup.Group group(String names) {
        return new InformationSetup.Group(names, Brackets.split(names));
    }

    static void requireNames(String option, String names, Command<?> command) {
        if (group(names).members().contains("")) {
            throw command.wrongUsage(
                    option + " takes names between commas, such as " + option + " a,b, not \"" + names + "\".");
        }
    }
}

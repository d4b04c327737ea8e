package org.sojourn.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.cli.output.InformationOutput;
import org.sojourn.cli.output.Output;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.information.EvppiResult;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.analysis.information.InformationCurves;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn voi}. */
@CommandLine.Command(
        description = "The value of information: EVPI, and EVPPI for each parameter and group.",
        sortOptions = false)
final class InformationCommand extends DrawingCommand {
    @Option(
            names = "--group",
            paramLabel = "A,B",
            description = "A group of parameters, besides the project's own. May be repeated.")
    List<String> groups = new ArrayList<>();

    @Option(names = "--curve", description = "Also give the values over willingness to pay.")
    boolean curve;

    @Override
    void checkUsage() {
        super.checkUsage();
        groups.forEach(group -> requireNames("--group", group, this));
    }

    @Override
    Checked<Output> computeWith(Variant variant, Work work) {
        Project given = variant.project();
        InformationSetup own = given.setups().information();
        InformationSetup setup = own.withGroups(
                Stream.concat(own.groups().stream(), groups.stream().map(InformationCommand::group))
                        .distinct()
                        .toList());
        return psa(given, work)
                .then(psa -> Information.run(psa, setup, given.settings().wtp(), work))
                .map(found ->
                        new InformationOutput(found, curve ? Optional.of(curves(found, work)) : Optional.empty()));
    }

    private static InformationCurves curves(Information found, Work work) {
        return InformationCurves.of(
                found.psa(),
                Stream.concat(found.groups().stream(), found.parameters().stream())
                        .map(EvppiResult::topic)
                        .toList(),
                work);
    }

    /** A group as an option gives it, named as it was spelt. */
    static InformationSetup.Group group(String names) {
        return new InformationSetup.Group(
                names, Stream.of(names.split(",", -1)).map(String::strip).toList());
    }

    static void requireNames(String option, String names, Command command) {
        if (group(names).members().contains("")) {
            throw command.wrongUsage(
                    option + " takes names between commas, such as " + option + " a,b, not \"" + names + "\".");
        }
    }
}

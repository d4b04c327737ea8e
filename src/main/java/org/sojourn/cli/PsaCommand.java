package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Checked;
import org.sojourn.core.model.Limits;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Place;
import org.sojourn.core.model.Problems;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.Setting;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.io.text.DrawsCsv;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn psa}. */
@CommandLine.Command(description = "Run the probabilistic sensitivity analysis.", sortOptions = false)
final class PsaCommand extends ModelCommand {
    @Option(names = "--draws", paramLabel = "N", description = "How many draws; the project's number by default.")
    @Nullable
    Long draws;

    @Option(
            names = "--wtp",
            paramLabel = "AMOUNT",
            split = ",",
            description = "The willingness to pay, one or more; the project's by default.")
    List<String> amounts = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "OUT", description = "Write a row for each draw to this file.")
    @Nullable
    Path csv;

    @Override
    void checkUsage() {
        requireFromOne("--draws", draws);
        for (String amount : amounts) {
            if (!Setting.WTP.accepts(amount.strip()) || Double.parseDouble(amount) < 0) {
                throw wrongUsage("--wtp takes amounts of 0 or more, such as --wtp 0,20000, not " + amount + ".");
            }
        }
    }

    @Override
    Checked<Output> compute(Variant variant, Work work) {
        Project given = variant.project();
        if (draws != null && draws > Limits.DRAWS) {
            return Checked.error(
                    Place.of(Place.Part.PSA).at("draws"),
                    "--draws is " + Numbers.count(draws) + "; the limit is " + Numbers.count(Limits.DRAWS) + " draws.");
        }
        Project project = draws == null ? given : given.withPsa(given.psa().withDraws(draws.intValue()));
        List<String> wtp = amounts.isEmpty()
                ? List.of(project.settings().text(Setting.WTP))
                : amounts.stream().map(String::strip).toList();
        return new Checked<>(Optional.of(project), variant.psaWarnings())
                .then(Model::compile)
                .then(model -> Psa.run(model, work))
                .map(psa -> new PsaOutput(psa, wtp, work));
    }

    @Override
    void afterwards(Project project, Output output, Problems problems) {
        if (csv != null && output instanceof PsaOutput result) {
            try {
                CsvWriter.save(csv, out -> DrawsCsv.write(result.psa(), out));
            } catch (IOException failure) {
                problems.error(Place.inFile(csv.toString(), ""), String.valueOf(failure.getMessage()));
            }
        }
    }
}

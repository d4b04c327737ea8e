package org.sojourn.cli.output;

import java.io.PrintWriter;
import java.util.Optional;
import org.sojourn.core.analysis.information.EvppiResult;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.analysis.information.InformationCurves;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.presentation.appraisal.InformationFigures;

/** The value of information as {@code sojourn voi} prints it. */
public record InformationOutput(Information found, Optional<InformationCurves> curves) implements Output {
    @Override
    public void json(JsonObject root) {
        Psa psa = found.psa();
        root.put("draws", psa.draws().count())
                .put("dropped", psa.dropped())
                .put("wtp", found.wtp())
                .put(
                        "best",
                        psa.project()
                                .strategies()
                                .get(psa.means().best(found.wtp()))
                                .name())
                .put("evpi", found.evpi().value())
                .put("evpi_se", found.evpi().error());
        found.population().ifPresent(people -> root.object("population")
                .put("people_per_year", people.perYear())
                .put("years", people.years())
                .put("discount", people.rate())
                .put("discounted_people", people.discounted())
                .put("evpi", found.forPopulation(found.evpi().value())));
        JsonObject parameters = root.object("parameters");
        found.parameters().forEach(worth -> parameters.put(worth.topic().name(), json(worth)));
        JsonObject groups = root.object("groups");
        found.groups()
                .forEach(worth -> groups.put(
                        worth.topic().name(),
                        json(worth).put("parameters", worth.topic().drawn())));
        curves.ifPresent(over -> root.object("curve").put("wtp", over.amounts()).put("evpi", over.evpi()));
    }

    private JsonObject json(EvppiResult worth) {
        JsonObject json = new JsonObject()
                .put("evppi", worth.estimate().value())
                .put("se", worth.estimate().error());
        found.population()
                .ifPresent(people -> json.put(
                        "population", found.forPopulation(worth.estimate().value())));
        curves.ifPresent(over -> json.put("curve", over.evppi().get(worth.topic())));
        return json.put("flags", worth.flags());
    }

    @Override
    public void text(PrintWriter out) {
        InformationFigures figures = new InformationFigures(found);
        out.println(figures.verdict());
        out.println(figures.basis());
        out.println();
        TextTable.print(figures.parameterTable(), out);
        if (!found.groups().isEmpty()) {
            TextTable.print(figures.groupTable(), out);
        }
        curves.ifPresent(over -> TextTable.print(figures.curves(over).table(), out));
        figures.flags().forEach(out::println);
    }
}

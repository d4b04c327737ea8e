package org.sojourn.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.information.EvppiResult;
import org.sojourn.core.analysis.psa.Acceptability;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.appraisal.InformationFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.psa.PsaTables;
import org.sojourn.presentation.writer.ResultWriter;

/**
 * A PSA summed up for {@code psa} and {@code merge}.
 *
 * @param summaries of each parameter that was drawn, then of each strategy's cost and effect
 */
record PsaOutput(Psa psa, List<Summary> summaries, List<Amount> amounts) {
    /** The results at one willingness to pay, which keeps the spelling that the option gave it. */
    record Amount(String spelt, Acceptability at, List<EvppiResult> evppi) {}

    static PsaOutput of(Psa psa, List<Amount> amounts, Work work) {
        Draws draws = psa.draws();
        List<double[]> columns =
                new ArrayList<>(draws.names().stream().map(draws::drawn).toList());
        for (int i = 0; i < draws.strategies(); i++) {
            Collections.addAll(columns, draws.cost(i), draws.effect(i));
        }
        Summary[] summaries = new Summary[columns.size()];
        work.silent().forEach(columns.size(), i -> {
            summaries[i] = Summary.of(columns.get(i));
            return true;
        });
        return new PsaOutput(psa, List.of(summaries), amounts);
    }

    void text(ResultWriter out) {
        PsaResults results = PsaResults.of(psa);
        results.write(out);
        out.table(PsaTables.acceptability(
                results, amounts.stream().map(Amount::at).toList()));
        amounts.stream()
                .filter(amount -> !amount.evppi().isEmpty())
                .forEach(amount ->
                        out.table(InformationFigures.groupTable(psa, amount.at().wtp(), amount.evppi())));
    }

    void json(JsonObject root) {
        Project project = psa.project();
        root.putDraws(psa).put("seed", project.psa().seed());
        if (project.type() == ModelType.PARTITIONED_SURVIVAL) {
            root.put("crossed", (double) psa.crossed() / psa.draws().count());
        }
        Iterator<Summary> each = summaries.iterator();
        JsonObject parameters = root.object("parameters");
        psa.draws().names().forEach(name -> parameters.put(name, json(each.next())));
        for (int i = 0; i < project.strategies().size(); i++) {
            JsonObject strategy =
                    root.strategy(project, i).put("cost", json(each.next())).put("effect", json(each.next()));
            psa.noiseShare(i, 0, project.settings().wtp()).ifPresent(share -> strategy.put("noise_share", share));
        }
        root.putIncremental(project, psa.means().point());
        for (Amount amount : amounts) {
            Acceptability at = amount.at();
            JsonObject json = root.object("wtp")
                    .object(amount.spelt())
                    .putByName("probability", project.strategies(), at.probabilities())
                    .putBest(project, psa.means().point(), at.wtp())
                    .put("evpi", at.evpi());
            for (EvppiResult evppi : amount.evppi()) {
                json.object("evppi").put(evppi.topic().name(), evppi.estimate().value());
                json.object("evppi_se")
                        .put(evppi.topic().name(), evppi.estimate().error());
            }
        }
    }

    private static JsonObject json(Summary summary) {
        return new JsonObject()
                .put("mean", summary.mean())
                .put("sd", summary.sd())
                .put("q025", summary.lower())
                .put("q975", summary.upper());
    }
}

package org.sojourn.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.information.EvppiResult;
import org.sojourn.core.analysis.psa.Acceptability;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Standings;

/** A PSA summed up for {@code sojourn psa}. */
public final class PsaOutput implements Output {
    private final Psa psa;
    private final Project project;
    private final List<String> drawn;
    private final Summary[] summaries;
    private final Map<String, Acceptability> byAmount = new LinkedHashMap<>();
    private final Map<String, List<EvppiResult>> evppi = new LinkedHashMap<>();

    /** The amounts are the willingness to pay, as they were spelt; each has a list of worths. */
    public PsaOutput(Psa psa, List<String> amounts, List<List<EvppiResult>> worths, Work work) {
        this.psa = psa;
        project = psa.project();
        Draws draws = psa.draws();
        drawn = draws.names();
        List<double[]> columns =
                new ArrayList<>(drawn.stream().map(draws::drawn).toList());
        for (int i = 0; i < draws.strategies(); i++) {
            Collections.addAll(columns, draws.cost(i), draws.effect(i));
        }
        summaries = new Summary[columns.size()];
        work.silent().forEach(columns.size(), i -> {
            summaries[i] = Summary.of(columns.get(i));
            return true;
        });
        amounts.forEach(amount -> byAmount.put(amount, psa.at(Double.parseDouble(amount))));
        IntStream.range(0, amounts.size()).forEach(i -> evppi.put(amounts.get(i), worths.get(i)));
    }

    public Psa psa() {
        return psa;
    }

    @Override
    public void json(JsonObject root) {
        List<String> strategies = Named.names(project.strategies());
        root.put("draws", psa.draws().count())
                .put("dropped", psa.dropped())
                .put("seed", project.psa().seed());
        if (project.type() == ModelType.PARTITIONED_SURVIVAL) {
            root.put("crossed", (double) psa.crossed() / psa.draws().count());
        }
        JsonObject parameters = root.object("parameters");
        for (int i = 0; i < drawn.size(); i++) {
            parameters.put(drawn.get(i), json(summaries[i]));
        }
        for (int i = 0; i < strategies.size(); i++) {
            JsonObject strategy = root.object("strategies")
                    .object(strategies.get(i))
                    .put("cost", json(cost(i)))
                    .put("effect", json(effect(i)));
            psa.noiseShare(i, 0, project.settings().wtp()).ifPresent(share -> strategy.put("noise_share", share));
        }
        Comparison.json(project, psa.means(), Optional.empty(), root);
        byAmount.forEach((amount, at) -> {
            JsonObject json = root.object("wtp").object(amount);
            for (int i = 0; i < strategies.size(); i++) {
                json.object("probability").put(strategies.get(i), at.probability(i));
            }
            json.put("best", strategies.get(at.best())).put("evpi", at.evpi());
            for (EvppiResult worth : evppi.getOrDefault(amount, List.of())) {
                json.object("evppi").put(worth.topic().name(), worth.estimate().value());
                json.object("evppi_se")
                        .put(worth.topic().name(), worth.estimate().error());
            }
        });
    }

    private static JsonObject json(Summary summary) {
        return new JsonObject()
                .put("mean", summary.mean())
                .put("sd", summary.sd())
                .put("q025", summary.lower())
                .put("q975", summary.upper());
    }

    @Override
    public void text(PrintWriter out) {
        Display display = Display.of(project);
        String kept = Numbers.count(psa.draws().count()) + " draws"
                + (psa.dropped() > 0 ? " (" + Numbers.count(psa.dropped()) + " more were dropped)" : "");
        Comparison.print("Means of " + kept + ", for one person", project, psa.means(), Optional.empty(), out);
        TextTable intervals = new TextTable(1, "Strategy", "Cost", display.effects());
        List<String> headers = new ArrayList<>(List.of("Willingness to pay"));
        for (int i = 0; i < project.strategies().size(); i++) {
            intervals.row(
                    project.strategies().get(i).title(),
                    interval(cost(i), display::money),
                    interval(effect(i), Display::quantity));
            headers.add(project.strategies().get(i).title());
        }
        intervals.print("With 95% intervals", out);
        Collections.addAll(headers, "Best on average", "EVPI");
        TextTable acceptability = new TextTable(0, headers);
        for (Acceptability at : byAmount.values()) {
            List<String> cells = new ArrayList<>(List.of(display.money(at.wtp())));
            at.probabilities().forEach(probability -> cells.add(Display.percent(probability)));
            Collections.addAll(
                    cells,
                    new Standings(project, psa.means().point(), at.wtp()).best().text(),
                    display.money(at.evpi()));
            acceptability.row(cells);
        }
        acceptability.print("Probability of being the best choice", out);
        printEvppi(display, out);
        for (int i = Math.min(1, project.strategies().size() - 1);
                i < project.strategies().size();
                i++) {
            String of = (i == 0 ? "net benefit of " : "extra net benefit of ")
                    + project.strategies().get(i).title();
            psa.noiseShare(i, 0, project.settings().wtp())
                    .ifPresent(share -> out.println(
                            "Patients' noise is " + Display.percent(share) + " of the variance of the " + of + "."));
        }
    }

    private void printEvppi(Display display, PrintWriter out) {
        evppi.forEach((amount, worths) -> {
            TextTable table = new TextTable(1, "Parameters", "EVPPI", "Standard error");
            worths.forEach(worth -> table.row(
                    worth.topic().name(),
                    display.money(worth.estimate().value()),
                    display.money(worth.estimate().error())));
            if (!worths.isEmpty()) {
                table.print("For one person, at " + display.perEffect(Double.parseDouble(amount)), out);
            }
        });
    }

    private static String interval(Summary summary, DoubleFunction<String> format) {
        return Display.interval(summary.mean(), summary.lower(), summary.upper(), format);
    }

    private Summary cost(int strategy) {
        return summaries[drawn.size() + 2 * strategy];
    }

    private Summary effect(int strategy) {
        return summaries[drawn.size() + 2 * strategy + 1];
    }
}

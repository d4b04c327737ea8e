package org.sojourn.cli.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Standings;

/** An incremental analysis as the commands print it; the window's table is {@code chart.summary.Comparison}. */
public final class Comparison {
    private Comparison() {}

    /** Adds {@code frontier}, and each strategy's net benefits, {@code status}, {@code versus} and {@code icer}. */
    public static void json(
            Project project, Incremental incremental, Optional<MonteCarloError> noise, JsonObject root) {
        List<String> names = Named.names(project.strategies());
        double wtp = project.settings().wtp();
        root.put("frontier", incremental.frontier().stream().map(names::get).toList());
        for (Incremental.Entry entry : incremental.entries()) {
            root.object("strategies")
                    .object(names.get(entry.strategy()))
                    .putEstimate(
                            "nmb",
                            entry.netMonetaryBenefit(wtp),
                            error(noise, all -> all.netBenefitError(entry.strategy(), wtp)))
                    .put("nhb", entry.netHealthBenefit(wtp))
                    .put("status", entry.status().key())
                    .put(
                            "versus",
                            entry.step().map(step -> names.get(step.versus())).orElse(null))
                    .putEstimate(
                            "icer",
                            entry.step().map(Incremental.Step::icer).orElse(Double.NaN),
                            icerError(entry, noise));
        }
    }

    /** Adds each strategy's cost and effect, with their standard errors in a simulation. */
    public static void totals(Project project, Incremental totals, Optional<MonteCarloError> noise, JsonObject root) {
        root.putStrategies(
                project,
                new Point(
                        totals.entries().stream().map(Incremental.Entry::cost).toList(),
                        totals.entries().stream().map(Incremental.Entry::effect).toList(),
                        noise));
    }

    /** Adds the {@code best} strategy, the {@link #totals} and the {@link #json incremental analysis}. */
    public static void jsonInFull(
            Project project, Incremental incremental, Optional<MonteCarloError> noise, JsonObject root) {
        root.put(
                "best",
                project.strategies()
                        .get(incremental.best(project.settings().wtp()))
                        .name());
        totals(project, incremental, noise, root);
        json(project, incremental, noise, root);
    }

    public static void print(
            String title, Project project, Incremental incremental, Optional<MonteCarloError> noise, PrintWriter out) {
        Display display = Display.of(project);
        double wtp = project.settings().wtp();
        TextTable table = new TextTable(
                1, "Strategy", "Cost", display.effects(), "Extra cost", display.extraEffects(), "ICER", "Net benefit");
        for (Incremental.Entry entry : incremental.cheapestFirst()) {
            Optional<Incremental.Step> step = entry.step();
            int s = entry.strategy();
            String words =
                    incremental.entries().size() == 1 ? Display.NONE : Standings.withoutRatio(project, incremental, s);
            String icer = step.map(present -> Cell.withError(present.icer(), icerError(entry, noise), display::money)
                            .text())
                    .orElse(words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1));
            table.row(
                    project.strategies().get(entry.strategy()).title(),
                    Cell.withError(entry.cost(), error(noise, all -> all.costError(s)), display::money)
                            .text(),
                    Cell.withError(entry.effect(), error(noise, all -> all.effectError(s)), Display::quantity)
                            .text(),
                    step.map(present -> Cell.withError(
                                            present.extraCost(),
                                            error(noise, all -> all.extraCostError(s, present.versus())),
                                            display::money)
                                    .text())
                            .orElse(Display.NONE),
                    step.map(present -> Cell.withError(
                                            present.extraEffect(),
                                            error(noise, all -> all.extraEffectError(s, present.versus())),
                                            Display::quantity)
                                    .text())
                            .orElse(Display.NONE),
                    icer,
                    Cell.withError(
                                    entry.netMonetaryBenefit(wtp),
                                    error(noise, all -> all.netBenefitError(s, wtp)),
                                    display::money)
                            .text());
        }
        table.print(
                title + "; best at " + display.perEffect(wtp) + ": "
                        + Standings.of(project, incremental.point()).best().text(),
                out);
    }

    private static double icerError(Incremental.Entry entry, Optional<MonteCarloError> noise) {
        return entry.step()
                .map(step -> error(
                        noise,
                        all -> all.icerError(entry.strategy(), step.versus(), step.extraCost(), step.extraEffect())))
                .orElse(Double.NaN);
    }

    private static double error(Optional<MonteCarloError> noise, ToDoubleFunction<MonteCarloError> which) {
        return noise.map(which::applyAsDouble).orElse(Double.NaN);
    }
}

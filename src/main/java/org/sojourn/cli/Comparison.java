package org.sojourn.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.sojourn.chart.Display;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.engine.run.Noise;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Project;

/** An incremental analysis as the commands print it. */
final class Comparison {
    private Comparison() {}

    /** Adds {@code frontier}, and each strategy's net benefits, {@code status}, {@code versus} and {@code icer}. */
    static void json(Project project, Incremental incremental, JsonObject root) {
        List<String> names = Named.names(project.strategies());
        double wtp = project.settings().wtp();
        root.put("frontier", incremental.frontier().stream().map(names::get).toList());
        for (Incremental.Entry entry : incremental.entries()) {
            root.object("strategies")
                    .object(names.get(entry.strategy()))
                    .put("nmb", entry.netMonetaryBenefit(wtp))
                    .put("nhb", entry.netHealthBenefit(wtp))
                    .put("status", entry.status().key())
                    .put(
                            "versus",
                            entry.step().map(step -> names.get(step.versus())).orElse(null))
                    .put("icer", entry.step().map(Incremental.Step::icer).orElse(null));
        }
    }

    /** Adds each strategy's cost and effect, with their standard errors in a simulation. */
    static void totals(Project project, Incremental totals, Optional<Noise> noise, JsonObject root) {
        root.putStrategies(project, i -> totals.of(i).cost(), i -> totals.of(i).effect());
        for (int i = 0; i < project.strategies().size() && noise.isPresent(); i++) {
            root.object("strategies")
                    .object(project.strategies().get(i).name())
                    .put("cost_se", noise.get().costError(i))
                    .put("effect_se", noise.get().effectError(i));
        }
    }

    /** Adds the {@code best} strategy, the {@link #totals} and the {@link #json incremental analysis}. */
    static void jsonInFull(Project project, Incremental incremental, Optional<Noise> noise, JsonObject root) {
        root.put(
                "best",
                project.strategies()
                        .get(incremental.best(project.settings().wtp()))
                        .name());
        totals(project, incremental, noise, root);
        json(project, incremental, root);
    }

    static void print(String title, Project project, Incremental incremental, PrintWriter out) {
        Display display = Display.of(project);
        double wtp = project.settings().wtp();
        TextTable table = new TextTable(
                1,
                "Strategy",
                "Cost",
                display.effects(),
                "Extra cost",
                "Extra " + display.effects(),
                "ICER",
                "Net benefit");
        for (Incremental.Entry entry : incremental.cheapestFirst()) {
            Optional<Incremental.Step> step = entry.step();
            String icer =
                    switch (entry.status()) {
                        case FRONTIER ->
                            step.map(present -> display.money(present.icer())).orElse(Display.NONE);
                        case DOMINATED -> "dominated";
                        case EXTENDED -> "extendedly dominated";
                    };
            table.row(
                    project.strategies().get(entry.strategy()).title(),
                    display.money(entry.cost()),
                    Display.quantity(entry.effect()),
                    step.map(present -> display.money(present.extraCost())).orElse(Display.NONE),
                    step.map(present -> Display.quantity(present.extraEffect())).orElse(Display.NONE),
                    icer,
                    display.money(entry.netMonetaryBenefit(wtp)));
        }
        table.print(
                title + "; best at " + display.perEffect(wtp) + ": "
                        + project.strategies().get(incremental.best(wtp)).title(),
                out);
    }
}

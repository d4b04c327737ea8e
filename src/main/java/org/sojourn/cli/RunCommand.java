package org.sojourn.cli;

import java.io.PrintWriter;
import org.sojourn.chart.Display;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Review;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.Noise;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Checked;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Problems;
import org.sojourn.core.model.Project;
import picocli.CommandLine;

/** {@code sojourn run}. */
@CommandLine.Command(description = "Run the base case.", sortOptions = false)
final class RunCommand extends ModelCommand {
    @Override
    Checked<Output> compute(Variant variant, Work work) {
        return BaseCase.run(variant.project(), work).map(result -> new Result(result.project(), result));
    }

    /** A mistake in a range, distribution or scenario does not touch the base case, so here it is only a warning. */
    @Override
    void afterwards(Project project, Output output, Problems problems) {
        Review.of(project).forEach(problem -> problems.warning(problem.place(), problem.message()));
    }

    private record Result(Project project, BaseCase base) implements Output {
        @Override
        public void json(JsonObject root) {
            root.put("people", base.people()).put("cycles", base.cycles());
            base.details().parameters().forEach(root.object("parameters")::put);
            Comparison.totals(project, base.incremental(), base.noise(), root);
            Comparison.json(project, base.incremental(), root);
            for (int i = 0; i < project.strategies().size(); i++) {
                putDetails(
                        root.object("strategies")
                                .object(project.strategies().get(i).name()),
                        base.breakdown(i));
            }
            JsonObject groups = root.object("groups");
            base.groups()
                    .forEach(group -> Comparison.totals(
                            project,
                            group.incremental(),
                            group.noise(),
                            groups.object(group.name()).put("weight", group.weight())));
        }

        private void putDetails(JsonObject strategy, Breakdown breakdown) {
            for (int i = 0; i < project.outcomes().size(); i++) {
                strategy.object("outcomes")
                        .object(project.outcomes().get(i).name())
                        .put("discounted", breakdown.total(i, Breakdown.Basis.DISCOUNTED))
                        .put("undiscounted", breakdown.total(i, Breakdown.Basis.UNDISCOUNTED));
            }
            JsonObject trace = strategy.object("trace");
            for (int i = 0; i < project.states().size() && project.type().hasStates(); i++) {
                trace.put(project.states().get(i).name(), breakdown.members(i));
            }
        }

        @Override
        public void text(PrintWriter out) {
            Comparison.print("For one person, discounted", project, base.incremental(), out);
            base.noise().ifPresent(noise -> printNoise(noise, out));
            Display display = Display.of(project);
            TextTable table = new TextTable(2, "Strategy", "Outcome", "Discounted", "Undiscounted");
            for (int s = 0; s < project.strategies().size(); s++) {
                for (int i = 0; i < project.outcomes().size(); i++) {
                    Outcome outcome = project.outcomes().get(i);
                    table.row(
                            i == 0 ? project.strategies().get(s).title() : "",
                            Display.unit(outcome),
                            display.value(outcome, base.breakdown(s).total(i, Breakdown.Basis.DISCOUNTED)),
                            display.value(outcome, base.breakdown(s).total(i, Breakdown.Basis.UNDISCOUNTED)));
                }
            }
            table.print(
                    Display.number(base.people()).equals("1")
                            ? "By outcome"
                            : "By outcome, for all " + Display.number(base.people()) + " people",
                    out);
            base.groups()
                    .forEach(group -> Comparison.print(
                            "Group " + group.name() + " (" + Display.percent(group.weight()) + ")",
                            project,
                            group.incremental(),
                            out));
        }

        private void printNoise(Noise noise, PrintWriter out) {
            Display display = Display.of(project);
            TextTable table = new TextTable(1, "Strategy", "Cost", display.effects());
            for (int i = 0; i < project.strategies().size(); i++) {
                table.row(
                        project.strategies().get(i).title(),
                        display.money(noise.costError(i)),
                        Display.quantity(noise.effectError(i)));
            }
            table.print(
                    "Monte Carlo standard errors, with "
                            + Numbers.count(project.settings().patients()) + " patients",
                    out);
        }
    }
}

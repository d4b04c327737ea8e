package org.sojourn.cli;

import java.io.PrintWriter;
import org.sojourn.cli.output.Comparison;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Totals;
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
        Review.of(project)
                .forEach(problem -> problems.add(
                        new Problem(Problem.Severity.WARNING, problem.place(), problem.message(), problem.remedy())));
    }

    private record Result(Project project, BaseCase base) implements Output {
        @Override
        public void json(JsonObject root) {
            root.put("people", base.people()).put("cycles", base.cycles());
            base.details().parameters().forEach(root.object("parameters")::put);
            Comparison.totals(project, base.incremental(), base.noise(), root);
            Comparison.json(project, base.incremental(), base.noise(), root);
            for (int i = 0; i < project.strategies().size(); i++) {
                putDetails(
                        root.object("strategies")
                                .object(project.strategies().get(i).name()),
                        i);
            }
            JsonObject groups = root.object("groups");
            base.groups()
                    .forEach(group -> Comparison.totals(
                            project,
                            group.incremental(),
                            group.noise(),
                            groups.object(group.name()).put("weight", group.weight())));
        }

        private void putDetails(JsonObject strategy, int index) {
            Breakdown breakdown = base.breakdown(index);
            for (int i = 0; i < project.outcomes().size(); i++) {
                strategy.object("outcomes")
                        .object(project.outcomes().get(i).name())
                        .putEstimate(
                                "discounted",
                                breakdown.total(i, Breakdown.Basis.DISCOUNTED),
                                error(index, i, Breakdown.Basis.DISCOUNTED))
                        .putEstimate(
                                "undiscounted",
                                breakdown.total(i, Breakdown.Basis.UNDISCOUNTED),
                                error(index, i, Breakdown.Basis.UNDISCOUNTED));
            }
            JsonObject trace = strategy.object("trace");
            for (int i = 0; i < project.states().size() && project.type().hasStates(); i++) {
                int state = i;
                String name = project.states().get(i).name();
                trace.put(name, breakdown.members(i));
                base.errorsOf(batch -> batch.breakdown(index).members(state))
                        .ifPresent(errors -> strategy.object("trace_se").put(name, errors));
            }
        }

        @Override
        public void text(PrintWriter out) {
            Comparison.print("For one person, discounted", project, base.incremental(), base.noise(), out);
            TextTable table = new TextTable(2, "Strategy", "Outcome", "Discounted", "Undiscounted");
            for (int s = 0; s < project.strategies().size(); s++) {
                for (int i = 0; i < project.outcomes().size(); i++) {
                    Outcome outcome = project.outcomes().get(i);
                    table.row(
                            i == 0 ? project.strategies().get(s).title() : "",
                            Display.unit(outcome),
                            total(s, i, Breakdown.Basis.DISCOUNTED),
                            total(s, i, Breakdown.Basis.UNDISCOUNTED));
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
                            group.noise(),
                            out));
            if (base.noise().isPresent()) {
                out.println("± is the Monte Carlo standard error, from "
                        + Numbers.count(project.settings().patients()) + " patients.");
            }
        }

        private String total(int strategy, int outcome, Breakdown.Basis basis) {
            Breakdown breakdown = base.breakdown(strategy);
            return Cell.withError(
                            breakdown.total(outcome, basis), error(strategy, outcome, basis), amount -> Display.of(
                                            project)
                                    .value(project.outcomes().get(outcome), amount))
                    .text();
        }

        private double error(int strategy, int outcome, Breakdown.Basis basis) {
            return new Totals(base, new ReportingBasis(basis, false))
                    .error(item -> item.outcome() == outcome, strategy);
        }
    }
}

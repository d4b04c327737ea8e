package org.sojourn.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.Breakdown.Basis;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.LifeYears;
import org.sojourn.presentation.summary.Pairs;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Totals;
import org.sojourn.presentation.whatif.Versus;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn run}. */
@CommandLine.Command(description = "Run the base case.")
final class RunCommand extends ModelCommand<BaseCase> {
    @Option(
            names = "--versus",
            paramLabel = "NAME",
            description = "The strategy that each is compared with in pairs; the first by default.")
    @Nullable
    String versus;

    @Override
    Checked<BaseCase> compute(Variant variant, Work work) {
        Project project = variant.project();
        return comparator(project) < 0
                ? Checked.error(
                        Place.of(Place.Part.PROJECT),
                        "--versus: "
                                + Spelling.noSuch(
                                        "strategy", Objects.requireNonNull(versus), Named.names(project.strategies())))
                : BaseCase.run(project, work);
    }

    /** A mistake in a range, distribution or scenario does not touch the base case, so here it is only a warning. */
    @Override
    void afterwards(Project project, BaseCase result, Problems problems) {
        Review.of(project)
                .forEach(problem -> problems.add(
                        new Problem(Problem.Severity.WARNING, problem.place(), problem.message(), problem.remedy())));
    }

    @Override
    void text(BaseCase base, ResultWriter out) {
        Comparison.of(base).write(out);
        if (base.project().strategies().size() > 1) {
            out.table(Pairs.table(base, comparator(base.project())));
        }
        if (base.project().type().hasStates()) {
            out.table(LifeYears.table(base));
        }
        out.table(new Totals(base, new ReportingBasis(Basis.DISCOUNTED, false)).byOutcome());
        out.table(new Totals(base, new ReportingBasis(Basis.UNDISCOUNTED, false)).byOutcome());
        for (BaseCase.Group group : base.groups()) {
            Comparison own = Comparison.of(base.project(), group);
            out.table(own.table()
                    .withTitle("Group " + group.name() + " (" + Display.percent(group.weight()) + "): "
                            + own.standings().choice()));
        }
    }

    @Override
    void json(BaseCase base, JsonObject root) {
        Project project = base.project();
        Point totals = Comparison.of(base).point();
        root.put("people", base.people()).put("cycles", base.cycles());
        base.details().parameters().forEach(root.object("parameters")::put);
        root.putStrategies(project, totals).putIncremental(project, totals);
        for (int i = 0; i < project.strategies().size(); i++) {
            putDetails(base, i, root.strategy(project, i));
            putPair(
                    new Versus(i, comparator(project)),
                    totals,
                    project.settings().wtp(),
                    root.strategy(project, i).object("pairwise"));
        }
        JsonObject groups = root.object("groups");
        base.groups().forEach(group -> groups.object(group.name())
                .put("weight", group.weight())
                .putStrategies(project, Comparison.of(project, group).point()));
    }

    private static void putPair(Versus pair, Point point, double wtp, JsonObject json) {
        double icer = pair.icer(point);
        json.putEstimate(
                        "cost",
                        pair.extraCost(point),
                        point.error(noise -> noise.extraCostError(pair.strategy(), pair.comparator())))
                .putEstimate(
                        "effect",
                        pair.extraEffect(point),
                        point.error(noise -> noise.extraEffectError(pair.strategy(), pair.comparator())))
                .putEstimate("nmb", pair.extraNetBenefit(point, wtp), pair.extraNetBenefitError(point, wtp))
                .putEstimate("icer", icer, Double.isNaN(icer) ? icer : pair.icerError(point));
    }

    private static void putDetails(BaseCase base, int strategy, JsonObject json) {
        Project project = base.project();
        Breakdown breakdown = base.breakdown(strategy);
        for (int i = 0; i < project.outcomes().size(); i++) {
            int outcome = i;
            JsonObject sums =
                    json.object("outcomes").object(project.outcomes().get(i).name());
            for (Basis basis : Basis.values()) {
                double error = new Totals(base, new ReportingBasis(basis, false))
                        .error(item -> item.outcome() == outcome, strategy);
                sums.putEstimate(basis.key(), breakdown.total(i, basis), error);
            }
        }
        if (project.type().hasStates()) {
            for (Basis basis : Basis.values()) {
                json.object("life_years")
                        .putEstimate(
                                basis.key(),
                                base.lifeYears(strategy, basis),
                                base.errorOf(batch -> batch.lifeYears(strategy, basis)));
            }
        }
        for (int i = 0; i < project.trackers().size() && project.type().hasTransitions(); i++) {
            Tracker tracker = project.trackers().get(i);
            for (int level = 0; level < tracker.levels().size(); level++) {
                json.object("trackers")
                        .object(tracker.name())
                        .put(tracker.levels().get(level).name(), breakdown.atLevel(i, level));
            }
        }
        JsonObject trace = json.object("trace");
        for (int i = 0; i < project.states().size() && project.type().hasStates(); i++) {
            int state = i;
            String name = project.states().get(i).name();
            trace.put(name, breakdown.members(i));
            base.errorsOf(batch -> batch.breakdown(strategy).members(state))
                    .ifPresent(errors -> json.object("trace_se").put(name, errors));
        }
    }

    private int comparator(Project project) {
        return versus == null ? 0 : Named.indexOf(project.strategies(), versus);
    }
}

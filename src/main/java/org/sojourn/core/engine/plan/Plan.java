package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.DeadStates;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;

/**
 * A project with every name resolved and every formula a node. A plan is made even of a project with errors, with
 * nodes that fail in their place, so that the rest can still be judged; only one without errors may be run.
 *
 * @param arms by strategy
 * @param effectOutcome its position; -1 if there is none
 */
public record Plan(
        ResolvedModel resolved,
        Variation variation,
        PopulationRows population,
        Layout layout,
        Timing timing,
        List<Arm> arms,
        List<Rule> rules,
        int effectOutcome) {
    public static Plan of(Project project, Variation variation, Problems problems) {
        ResolvedModel resolved = new ResolvedModel(project, problems);
        Layout layout = Layout.of(project, problems);
        Structure.check(project, layout, problems);
        for (int fit = 0; fit < project.fits().size(); fit++) {
            resolved.fitted(fit);
        }
        PopulationRows population = new PopulationRows(resolved);
        boolean keepsTiming = variation.kind() == Variation.Kind.DRAWS;
        List<Integer> dead = DeadStates.of(project);
        List<Scope> timed = new ArrayList<>();
        List<Arm> arms = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        for (Scope base : Scope.atBaseValues(resolved)) {
            Scope unvaried = new Scope(
                    resolved, base.strategy(), new Inputs(resolved.graph(), variation, population, null), null);
            Scope scope = new Scope(
                    resolved,
                    base.strategy(),
                    new Inputs(resolved.graph(), variation, population, unvaried),
                    keepsTiming ? unvaried : null);
            timed.add(keepsTiming ? unvaried : scope);
            arms.add(Arm.of(new Rules(scope, arms.size(), rules), layout, dead, arms.size()));
        }
        Plan plan = new Plan(
                resolved,
                variation,
                population,
                layout,
                Timing.of(timed),
                List.copyOf(arms),
                List.copyOf(rules),
                project.effectOutcome().map(project.outcomes()::indexOf).orElse(-1));
        plan.checkClocks();
        return plan;
    }

    /** In an individual model, {@code years}: exact at an event, and stepped for a state's values. */
    public static Node exactYears(Graph graph) {
        return graph.variable(Variable.YEARS.key(), Varies.PATIENT);
    }

    /** In an individual model, {@code state_years}, likewise. */
    public static Node exactStateYears(Graph graph) {
        return graph.variable(Variable.STATE_YEARS.key(), Varies.PATIENT);
    }

    private void checkClocks() {
        if (layout.usesRates()) {
            for (Rule rule : rules) {
                if (rule.node().variesWith(Varies.STAY)) {
                    resolved.problems()
                            .error(
                                    rule.place(),
                                    "A model that runs on rates cannot use state_time or state_years, as people may move more than once in a cycle. Give the transitions probabilities instead.");
                }
            }
        }
        if (variation.kind() == Variation.Kind.DRAWS) {
            resolved.problems().addAll(Timing.heldInPsa(resolved, variation.names()));
        }
    }

    public Project project() {
        return resolved.project();
    }

    public Graph graph() {
        return resolved.graph();
    }

    /** The states that people can be in: none in a model that is only a tree. */
    public int stateCount() {
        return arms.get(0).start().initial().size();
    }

    /** The highest value that state_time reaches in a state. */
    public int stayLimit(int state) {
        int given = project().states().get(state).stateTimeLimit();
        return given > 0 ? given : Integer.MAX_VALUE;
    }

    /** Whether the outcome enters a strategy's cost or effect. */
    public boolean decides(int outcome) {
        return isCost(outcome) || outcome == effectOutcome();
    }

    public boolean isCost(int outcome) {
        return outcome != lifeYears() && project().outcomes().get(outcome).role() == Outcome.Role.COST;
    }

    /** The position of life years, which are counted as one more outcome after the project's own, and as its effect is. */
    public int lifeYears() {
        return project().outcomes().size();
    }

    public Settings.DiscountAt discountAt(int outcome) {
        Optional<Outcome> own = outcome == lifeYears()
                ? project().effectOutcome()
                : Optional.of(project().outcomes().get(outcome));
        return own.flatMap(Outcome::discountAt).orElse(project().settings().discountAt());
    }

    /** What the discount factor is multiplied by in half of a cycle. Equal rates give the same node. */
    public Node halfCycleDiscount(Node rate) {
        return graph().node(
                        Exponentials.EXP,
                        graph().multiply(
                                        discountForce(rate),
                                        graph().multiply(graph().constant(-0.5), timing.cycleLength())));
    }

    /** A yearly discount rate as a continuous one. */
    public Node discountForce(Node rate) {
        return project().settings().discounting() == Settings.Discounting.CONTINUOUS
                ? rate
                : graph().node(Unary.LOG, graph().add(graph().constant(1), rate));
    }

    /** The nodes that every engine reads. Each adds the moves, in the form that suits it. */
    public Program.Builder program() {
        Program.Builder program = new Program.Builder();
        program.need(timing.cycleLength());

        for (Arm arm : arms) {
            program.need(arm.start().starters());
            Stream.of(arm.start().initial(), arm.start().inflow(), arm.moves().survival())
                    .flatMap(List::stream)
                    .forEach(program::need);
            arm.charges().forEach(charge -> program.need(charge.value()));
        }
        return program;
    }
}

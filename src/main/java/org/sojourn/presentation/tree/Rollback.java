package org.sojourn.presentation.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.Scope;
import org.sojourn.presentation.diagram.CycleValues;

/**
 * The numbers at each node of a project's trees. Over a population each is the mean among those who reach the node.
 *
 * @param nodes as a {@link Forest} numbers them
 */
public record Rollback(List<Values> nodes) {
    public static final Rollback NONE = new Rollback(List.of());
    private static final double TOLERANCE = 1e-9;

    /**
     * One node's numbers; NaN where a formula fails.
     *
     * @param probability of taking its branch, for those at its parent
     * @param path the probability of reaching it from the root
     * @param own its own values; at a root, with the strategy's start values
     * @param entered what follows in the state model, for a leaf that enters it
     * @param expected its own values and all that follow
     */
    public record Values(double probability, double path, Payoff own, Payoff entered, Payoff expected) {
        public static final Values UNKNOWN =
                new Values(Double.NaN, Double.NaN, Payoff.UNKNOWN, Payoff.UNKNOWN, Payoff.UNKNOWN);
    }

    /** A node's formulas, compiled. Without a probability it takes what its siblings leave. */
    private record Compiled(@Nullable Node probability, Node cost, Node effect) {}

    /** Runs the state model too, if the tree leads into one. */
    public static Rollback of(Project project, Work work) {
        return of(project, StatePayoffs.UNKNOWN.updated(project, work), work.progress());
    }

    public static Rollback of(Project project, StatePayoffs states, Progress progress) {
        Forest forest = Forest.of(project);
        Plan plan = CycleValues.plan(project);
        List<Compiled> compiled = new ArrayList<>();
        Map<Integer, Scope> below = new HashMap<>();
        for (Forest.Branch branch : forest.branches()) {
            if (branch.strategy() < 0) {
                Node broken = plan.graph().broken();
                compiled.add(new Compiled(broken, broken, broken));
            } else {
                Scope scope = below.getOrDefault(
                        branch.parent(), plan.arms().get(branch.strategy()).scope());
                compiled.add(compile(plan, scope, branch));
                below.put(branch.index(), scope.below(branch.plain()));
            }
        }
        List<Mean> means = Stream.generate(Mean::new).limit(forest.size()).toList();
        PopulationRows people = plan.population();
        for (int row = 0; row < people.count(); row++) {
            progress.stopIfCancelled();
            double[] inputs = new double[people.columns().size()];
            for (int column = 0; column < inputs.length; column++) {
                inputs[column] = people.value(column, row);
            }
            Pass pass = new Pass(
                    project, forest, compiled, states, new Probe(inputs, 1, 1), row, people.weight(row), means);
            forest.roots().forEach(root -> pass.visit(forest.get(root), 1, 1, 1));
        }
        return new Rollback(means.stream().map(Mean::values).toList());
    }

    public Values at(int node) {
        return node < nodes.size() ? nodes.get(node) : Values.UNKNOWN;
    }

    private static Compiled compile(Plan plan, Scope scope, Forest.Branch branch) {
        Graph graph = plan.graph();
        Map<String, Formula> atStart = branch.isRoot()
                ? plan.project().strategies().get(branch.strategy()).startValues()
                : Map.of();
        List<Node> costs = new ArrayList<>();
        List<Node> effects = new ArrayList<>();
        List<Outcome> outcomes = plan.project().outcomes();
        for (int i = 0; i < outcomes.size(); i++) {
            for (Map<String, Formula> values : List.of(branch.node().values(), atStart)) {
                Node value =
                        scope.numberOrZero(values.getOrDefault(outcomes.get(i).name(), Formula.NONE), branch.place());
                if (outcomes.get(i).role() == Outcome.Role.COST) {
                    costs.add(value);
                }
                if (i == plan.effectOutcome()) {
                    effects.add(graph.multiply(graph.constant(plan.project().effectSign()), value));
                }
            }
        }
        Term probability = scope.bind(branch.node().probability(), branch.place());
        return new Compiled(
                probability instanceof Term.Complement ? null : scope.number(probability, branch.place()),
                graph.sum(costs),
                graph.sum(effects));
    }

    /** One row of the population on its way through the trees. */
    private record Pass(
            Project project,
            Forest forest,
            List<Compiled> compiled,
            StatePayoffs states,
            Probe probe,
            int row,
            double weight,
            List<Mean> means) {
        Payoff visit(Forest.Branch branch, double probability, double atParent, double path) {
            Compiled formulas = compiled.get(branch.index());
            Payoff own = new Payoff(probe.number(formulas.cost()), probe.number(formulas.effect()));
            Payoff entered =
                    project.type().hasStates() && !branch.node().enter().isEmpty()
                            ? (branch.strategy() < 0
                                    ? Payoff.UNKNOWN
                                    : states.of(branch.node().enter(), branch.strategy(), row))
                            : Payoff.ZERO;
            double[] shares = shares(branch);
            boolean valid = branch.node().isLeaf()
                    || (Math.abs(DoubleStream.of(shares).sum() - 1) <= TOLERANCE
                            && DoubleStream.of(shares).allMatch(share -> share >= -TOLERANCE));
            Payoff expected = valid ? own.plus(entered) : Payoff.UNKNOWN;
            for (int i = 0; i < shares.length; i++) {
                Payoff child = visit(
                        forest.get(branch.children().get(i)), shares[i], path, valid ? path * shares[i] : Double.NaN);
                expected = expected.plus(child.times(shares[i]));
            }
            means.get(branch.index()).add(weight, atParent, new Values(probability, path, own, entered, expected));
            return expected;
        }

        private double[] shares(Forest.Branch parent) {
            List<Optional<Node>> written = parent.children().stream()
                    .map(child -> Optional.ofNullable(compiled.get(child).probability()))
                    .toList();
            double rest = written.stream().filter(Optional::isEmpty).count() > 1
                    ? Double.NaN
                    : 1
                            - written.stream()
                                    .flatMap(Optional::stream)
                                    .mapToDouble(probe::number)
                                    .sum();
            return written.stream()
                    .mapToDouble(node -> node.map(probe::number).orElse(rest))
                    .toArray();
        }
    }

    /** Adds up one node's numbers over the rows. */
    private static final class Mean {
        /** Gives a node that nobody reaches the plain mean of the rows, and is lost beside any real share. */
        private static final double NOBODY = 1e-100;

        private double atParent;
        private double taking;
        private double path;
        private double reaching;
        private Payoff own = Payoff.ZERO;
        private Payoff entered = Payoff.ZERO;
        private Payoff expected = Payoff.ZERO;

        void add(double weight, double parentPath, Values row) {
            double above = weight * (parentPath > 0 ? parentPath : NOBODY);
            double here = weight * (row.path() > 0 ? row.path() : NOBODY);
            atParent += above;
            taking += above * row.probability();
            path += weight * row.path();
            reaching += here;
            own = own.plus(row.own().times(here));
            entered = entered.plus(row.entered().times(here));
            expected = expected.plus(row.expected().times(here));
        }

        Values values() {
            return new Values(taking / atParent, path, mean(own), mean(entered), mean(expected));
        }

        /** To 14 digits, so that a whole amount is still whole after it has been weighted. */
        private Payoff mean(Payoff sum) {
            return new Payoff(Numbers.rounded(sum.cost() / reaching, 14), Numbers.rounded(sum.effect() / reaching, 14));
        }
    }
}

package org.sojourn.presentation.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

class RollbackTest {
    private static Rollback rollback(Project project) {
        return Rollback.of(project, Work.ONE_THREAD);
    }

    private static void assertPayoff(Payoff found, double cost, double effect) {
        assertThat(found.cost()).isCloseTo(cost, within(1e-6));
        assertThat(found.effect()).isCloseTo(effect, within(1e-8));
    }

    @Test
    void aTreeRollsBackAsByHand() {
        Rollback tree = rollback(Projects.workedCase("tree-screening"));
        assertPayoff(tree.at(3).expected(), 738, 19.382);
        // The ill: 0.9 × 5,000 + 0.1 × 8,000, and 0.9 × 15 + 0.1 × 5.
        assertPayoff(tree.at(4).expected(), 5300, 14);
        assertThat(tree.at(9).probability()).isCloseTo(0.2, within(1e-12));
        assertThat(tree.at(9).path()).isCloseTo(0.18, within(1e-12));
    }

    @Test
    void aLeafTakesOnTheValueOfTheStateItEnters() {
        Rollback tree = rollback(Projects.workedCase("tree-screening-markov"));
        // The case's answers.
        assertPayoff(tree.at(0).expected(), 1546.10171419, 16.6749921506);
        assertPayoff(tree.at(3).expected(), 1262.37353267, 17.0601496041);
        // The well: a geometric series, half-cycle corrected.
        double kept = 0.98 / 1.015;
        assertPayoff(tree.at(2).entered(), 0, 0.95 * (1 + kept) / 2 * (1 - Math.pow(kept, 30)) / (1 - kept));
    }

    @Test
    void overAPopulationANodeShowsThoseWhoReachIt() {
        Project project = Projects.parse(
                """
                {"format": 1, "type": "tree", "strategies": [{"name": "a", "start_values": {"cost": 7}}],
                 "outcomes": [{"name": "cost", "role": "cost"}, {"name": "qaly", "role": "effect"}],
                 "parameters": [{"name": "p", "value": 0}, {"name": "price", "value": 0}],
                 "tables": [{"name": "people", "columns": ["p", "price"], "rows": [[0.1, 100], [0.3, 500]]}],
                 "population": {"table": "people"},
                 "tree": {"a": {"name": "root", "children": [
                   {"name": "ill", "probability": "p", "values": {"cost": "price"}}, {"name": "well", "probability": "C"}]}}}""");
        Rollback tree = rollback(project);
        assertThat(tree.at(1).path()).isCloseTo(0.2, within(1e-12));
        assertPayoff(tree.at(1).expected(), (10 + 150) / 0.4, 0);
        assertPayoff(tree.at(0).expected(), 7 + (10 + 150) / 2.0, 0);
    }

    @Test
    void probabilitiesThatDoNotAddUpGiveNoValueAboveThem() {
        Project broken = Formulas.rewrite(
                Projects.workedCase("tree-screening"),
                (place, formula) -> place.part() == Place.Part.TREE
                                && place.index() == 6
                                && place.field().equals("probability")
                        ? Formula.of(0.5)
                        : formula);
        Rollback tree = rollback(broken);
        assertThat(Stream.of(0, 3, 4, 5, 7).map(node -> tree.at(node).expected().isKnown()))
                .containsExactly(true, false, false, true, true);
        assertThat(tree.at(5).path()).isNaN();
    }

    @Test
    void randomTreesAgreeWithTheEngineAndNoNodeCoversAnother() {
        Random random = new Random(5);
        for (int round = 0; round < 25; round++) {
            Project project = Projects.workedCase("tree-screening-markov")
                    .withTree(Map.of("wait", grow(random, 0), "screen", grow(random, 0)));
            BaseCase base = Projects.run(project);
            Rollback tree = rollback(project);
            TreeChart chart = TreeChart.of(project, tree, TreeChart.best(base), branch -> false);
            for (int root : chart.forest().roots()) {
                Incremental.Entry engine =
                        base.incremental().of(chart.forest().get(root).strategy());
                assertPayoff(tree.at(root).expected(), engine.cost(), engine.effect());
            }
            for (int i = 0; i < chart.twigs().size(); i++) {
                assertThat(chart.twigs().subList(0, i).stream().map(PlacedNode::area))
                        .noneMatch(chart.twigs().get(i).area()::intersects);
            }
        }
    }

    private static TreeNode grow(Random random, int depth) {
        TreeNode node = TreeNode.named("node " + random.nextInt(100_000))
                .withValues(Map.of("cost", Formula.of(random.nextInt(900))));
        int branches = depth > 2 ? 0 : random.nextInt(4);
        return branches == 0
                ? node.withEnter(List.of("", "well", "missed").get(random.nextInt(3)))
                : node.withChildren(IntStream.range(0, branches)
                        .mapToObj(i -> grow(random, depth + 1)
                                .withProbability(i == 0 ? Formula.COMPLEMENT : Formula.of(random.nextInt(50) / 100.0)))
                        .toList());
    }
}

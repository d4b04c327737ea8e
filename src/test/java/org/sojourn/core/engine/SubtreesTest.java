package org.sojourn.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.ExportSource;
import org.sojourn.export.r.RScript;
import org.sojourn.presentation.tree.Forest;
import org.sojourn.presentation.tree.Rollback;
import org.sojourn.testing.Projects;

class SubtreesTest {
    private final Project example = Projects.workedCase("language-subtrees");

    /** The twin is written out as text, with each parameter replaced by what it stands for there. */
    @Test
    void aTreeWithSubtreesEqualsTheSameWrittenOut() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<TreeNode> subtrees = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                subtrees.add(node(random, "s" + i, 2, i));
            }
            Project shared = example.withParameters(List.of(
                            Parameter.of("A", Formula.of(0.3)),
                            Parameter.of("B", Formula.of(0.6)),
                            Parameter.of("D", Formula.of("A * B"))))
                    .withSubtrees(subtrees)
                    .withTree(Map.of("wait", node(random, "wait", 2, 3), "test", node(random, "test", 1, 3)));
            Map<String, TreeNode> roots = new LinkedHashMap<>(shared.tree());
            roots.replaceAll((strategy, root) -> writtenOut(root, subtrees, Map.of()));
            BaseCase twin = Projects.run(shared.withSubtrees(List.of()).withTree(roots));
            BaseCase base = Projects.run(shared);
            Rollback rollback = Rollback.of(shared, Work.ONE_THREAD);
            for (int strategy = 0; strategy < 2; strategy++) {
                double cost = twin.incremental().of(strategy).cost();
                assertThat(base.incremental().of(strategy).cost())
                        .as("seed " + seed)
                        .isCloseTo(cost, within(1e-9));
                assertThat(rollback.at(Forest.of(shared).roots().get(strategy))
                                .expected()
                                .cost())
                        .isCloseTo(cost, within(1e-9));
            }
        }
    }

    private static TreeNode node(Random random, String name, int depth, int usable) {
        TreeNode node = TreeNode.named(name).withValues(Map.of("cost", Formula.of("100 * " + share(random))));
        if (usable > 0 && random.nextBoolean()) {
            Map<String, Formula> with = new LinkedHashMap<>();
            Stream.of("A", "B", "D").filter(one -> random.nextInt(3) == 0).forEach(one -> with.put(one, share(random)));
            return node.withUse("s" + random.nextInt(usable), with);
        }
        return depth == 0
                ? node
                : node.withChildren(List.of(
                        node(random, "x", depth - 1, usable).withProbability(share(random)),
                        node(random, "y", depth - 1, usable).withProbability(Formula.COMPLEMENT)));
    }

    private static Formula share(Random random) {
        return Formula.of(List.of("A", "B", "D", "1 - A", "B / 2", "1 - D").get(random.nextInt(6)));
    }

    private static TreeNode writtenOut(TreeNode node, List<TreeNode> subtrees, Map<String, String> given) {
        TreeNode plain = node.withUse("", Map.of())
                .withProbability(Formula.of(spelt(node.probability().text(), given)));
        String cost = spelt(node.values().getOrDefault("cost", Formula.NONE).text(), given);
        if (node.use().isEmpty()) {
            return plain.withValues(Map.of("cost", Formula.of(cost)))
                    .withChildren(node.children().stream()
                            .map(child -> writtenOut(child, subtrees, given))
                            .toList());
        }
        Map<String, String> inner = new HashMap<>(given);
        node.with().forEach((name, formula) -> inner.put(name, spelt(formula.text(), given)));
        TreeNode copy = writtenOut(subtrees.get(Integer.parseInt(node.use().substring(1))), subtrees, inner);
        return plain.withChildren(copy.children())
                .withValues(
                        Map.of("cost", Formula.of(cost + " + " + copy.values().get("cost"))));
    }

    private static String spelt(String text, Map<String, String> given) {
        return Pattern.compile("[ABD]")
                .matcher(text)
                .replaceAll(name -> "("
                        + (given.containsKey(name.group())
                                ? given.get(name.group())
                                : name.group().equals("D") ? spelt("A * B", given) : name.group())
                        + ")");
    }

    private static TreeNode using(String name, String subtree) {
        return TreeNode.named(name).withUse(subtree, Map.of());
    }

    private static String refusal(Project project) {
        Checked<Model> model = Model.compile(project);
        assertThat(model.failed()).isTrue();
        return model.problems().toString();
    }

    @Test
    void mistakesAreNamed() {
        assertThat(refusal(example.withSubtrees(List.of(using("course", "other"), using("other", "course")))))
                .contains("course → other → course");
        assertThat(refusal(example.withSubtrees(Edits.added(example.subtrees(), using("idle", "idle")))))
                .contains("idle → idle");
        assertThat(refusal(example.withSubtrees(List.of(TreeNode.named("coarse")))))
                .contains("subtree", "coarse");
        assertThat(refusal(example.withParameters(List.of()))).contains("with.p_cure");
        assertThat(refusal(example.withSubtrees(
                        List.of(TreeNode.named("course").withUse("", Map.of("hr", Formula.of(1)))))))
                .contains("uses no subtree");
    }

    @Test
    void anExpansionPastTheLimitsIsRefused() {
        List<TreeNode> doubling = new ArrayList<>(List.of(using("course", "s0"), TreeNode.named("s60")));
        IntStream.range(0, 60)
                .forEach(i -> doubling.add(TreeNode.named("s" + i)
                        .withChildren(List.of(
                                using("a", "s" + (i + 1)).withProbability(Formula.of(0.5)),
                                using("b", "s" + (i + 1)).withProbability(Formula.COMPLEMENT)))));
        assertThat(refusal(example.withSubtrees(doubling))).contains("more than 20,000 nodes");
        List<TreeNode> chain = new ArrayList<>(List.of(using("course", "s0"), TreeNode.named("s5000")));
        IntStream.range(0, 5000).forEach(i -> chain.add(using("s" + i, "s" + (i + 1))));
        assertThat(refusal(example.withSubtrees(chain))).contains("more than 200 nodes deep");
    }

    @Test
    void aMessageGivesTheValuesOfTheCopyAtFault() {
        Checked<BaseCase> run =
                BaseCase.run(example.changeParameter(2, hr -> hr.withValue(Formula.of(4))), Work.ONE_THREAD);
        assertThat(run.problems().toString()).contains("found / course / cured", "p_cure = 1.2");
    }

    @Test
    void aDrawThatWouldLoseItsLinkIsRefused() {
        Project drawn = Projects.workedCase("language-subtrees-nested")
                .changeParameter(3, fee -> fee.withDistribution(Formula.of("gamma(sd = 10)")));
        assertThat(Psa.run(Model.compile(drawn).orElseThrow(), Work.ONE_THREAD)
                        .problems()
                        .toString())
                .contains("fee rests on p_cure", "its draws would not follow");
        assertThat(RScript.text(ExportSource.of(drawn)).failed()).isTrue();
    }
}

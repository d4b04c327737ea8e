package org.sojourn.ui.pages.tree;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.presentation.tree.Forest.Branch;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.EditHistories;

/** Random runs of what the mouse and keys can do to a decision tree. */
class TreeHistoryTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void editsAreUndoneAndSaved(int seed) {
        Random random = new Random(seed);
        Project first = seed % 2 == 0
                ? Starters.of(ModelType.TREE)
                : Samples.named("screening").open().orElseThrow();
        EditHistories.check(first, workspace -> {
            TreeViewModel model = new TreeViewModel(workspace);
            return () -> edit(model, random);
        });
    }

    private static void edit(TreeViewModel model, Random random) {
        List<Branch> branches = model.chart().forest().branches();
        model.select(NodePath.of(branches.get(random.nextInt(branches.size()))));
        if (random.nextInt(4) == 0) {
            model.copy();
        }
        switch (random.nextInt(9)) {
            case 0, 1, 2 -> model.addBranch();
            case 3 -> model.move(random.nextBoolean() ? 1 : -1);
            case 4 -> model.cut();
            case 5 -> model.paste();
            case 6 -> model.pasteSubtree();
            case 7 -> model.change("Rename", node -> node.withName("a / \"b\" " + random.nextInt(3)));
            default ->
                model.change(
                        "Change probability", node -> node.withProbability(Formula.of("1 / (" + random.nextInt(9))));
        }
    }
}

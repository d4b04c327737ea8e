package org.sojourn.ui.pages.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.Workspaces;

class TreeViewModelTest {
    private final FakeDialogs dialogs = new FakeDialogs();

    private TreeViewModel shown(Project project) {
        TreeViewModel model = new TreeViewModel(Workspaces.of(project, dialogs));
        model.rollback().watch();
        return model;
    }

    private static double cost(TreeViewModel model, int strategy) {
        return Projects.run(model.workspace().project())
                .incremental()
                .of(strategy)
                .cost();
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "600, 200", "C, 0.25"})
    void aTreePutInFrontChangesNoResultEvenOnceBranched(String well, String sick) {
        TreeViewModel model = shown(Starters.of(ModelType.COHORT)
                .changeState(0, state -> state.withInitial(Formula.of(well)))
                .changeState(1, state -> state.withInitial(Formula.of(sick))));
        double before = cost(model, 0);
        model.plant();
        model.addBranch();
        model.addBranch();
        assertThat(model.chart().twigs()).hasSizeGreaterThan(5);
        assertThat(cost(model, 0)).isCloseTo(before, within(1e-7));
        assertThat(model.workspace().problems().get()).isEmpty();

        dialogs.willAnswer("Remove");
        model.uproot();
        assertThat(model.workspace().project().tree()).isEmpty();
    }

    @Test
    void whatFollowsANodeIsCopiedToAnother() {
        TreeViewModel model = shown(Projects.workedCase("tree-screening"));
        model.select(new NodePath("screen", List.of(0)));
        model.copy();
        model.select(new NodePath("wait", List.of(1)));
        model.pasteSubtree();
        assertThat(cost(model, 0)).isCloseTo(0.1 * 8000 + 0.9 * 5300, within(1e-9));
    }

    @Test
    void aPastedBranchIsNeverASecondRest() {
        TreeViewModel model = shown(Projects.workedCase("tree-screening"));
        model.select(new NodePath("screen", List.of(1)));
        model.copy();
        model.select(new NodePath("wait", List.of()));
        model.paste();
        assertThat(model.selection().orElseThrow().node().children()).hasSize(2);
        assertThat(cost(model, 0)).isCloseTo(800, within(1e-9));
    }

    @Test
    void aFoldFollowsItsNodeAndOpensForWhatIsSelectedInside() {
        TreeViewModel model = shown(Projects.workedCase("tree-screening"));
        model.select(new NodePath("screen", List.of(1)));
        model.toggleFold();
        model.move(-1);
        assertThat(model.chart().twigs())
                .filteredOn(twig -> twig.hidden() == 2)
                .extracting(twig -> twig.words().title())
                .containsExactly("not ill");
        assertThat(model.chart().twigs()).hasSize(8);
        model.select(new NodePath("screen", List.of(0, 1)));
        assertThat(model.chart().twigs()).hasSize(10);
    }

    @Test
    void deletingASubtreeAsksFirst() {
        TreeViewModel model = shown(Projects.workedCase("tree-screening"));
        model.select(new NodePath("screen", List.of(0)));
        model.delete();
        assertThat(model.chart().twigs()).hasSize(10);
        dialogs.willAnswer("Delete");
        model.delete();
        assertThat(model.chart().twigs()).hasSize(7);
        assertThat(dialogs.said()).allMatch(said -> said.contains("2 nodes"));
    }
}

package org.sojourn.ui.pages.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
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

    @Test
    void aSharedSubtreeIsEditedOnceAndUnlinkedWithTheSameResults() {
        TreeViewModel model = shown(Projects.workedCase("language-subtrees"));
        model.select(new NodePath("wait", List.of(0)));
        model.rename("illness");
        model.change("Cost", node -> node.withValues(Map.of("cost", Formula.of(60))));
        assertThat(new double[] {cost(model, 0), cost(model, 1)})
                .containsExactly(new double[] {1460, 1620}, within(1e-9));
        for (NodePath user : List.of(
                new NodePath("test", List.of(0)), new NodePath("test", List.of(1)), new NodePath("wait", List.of()))) {
            model.select(user);
            model.unlink();
            assertThat(new double[] {cost(model, 0), cost(model, 1)})
                    .containsExactly(new double[] {1460, 1620}, within(1e-9));
        }
        assertThat(Named.names(model.workspace().project().subtrees())).containsExactly("illness_2");
    }

    @Test
    void branchesAreSharedUsedElsewhereAndGivenOtherValues() {
        TreeViewModel model = shown(Projects.workedCase("language-subtrees"));
        model.select(new NodePath("test", List.of()));
        model.share();
        assertThat(cost(model, 1)).isCloseTo(1610, within(1e-9));
        model.select(new NodePath("wait", List.of()));
        model.use("After test");
        model.giveValue("p_ill");
        assertThat(cost(model, 0)).isCloseTo(1510, within(1e-9));
        Place given = model.selection().orElseThrow().place().at("with", "p_ill");
        model.workspace().edit("With", project -> FormulaPlaces.set(project, given, Formula.of(0)));
        assertThat(cost(model, 0)).isCloseTo(1450, within(1e-9));
        model.select(new NodePath("wait", List.of(0, 0, 0, 0)));
        assertThat(SubtreeEdits.usableAt(
                        model.workspace().project(),
                        model.selection().orElseThrow().place().index()))
                .isEmpty();
        model.select(new NodePath("wait", List.of(0)));
        model.delete();
        assertThat(cost(model, 0)).isZero();
    }

    @Test
    void anEndBecomesATestAndGoesOnInStates() {
        TreeViewModel model = shown(Projects.workedCase("language-subtrees"));
        model.select(new NodePath("wait", List.of(0, 0)));
        model.addTest(Formula.of("p_ill"), Formula.of(0.9), Formula.of(0.7));
        assertThat(model.selection().orElseThrow().children().stream()
                        .mapToDouble(child -> model.values().at(child).probability())
                        .toArray())
                .containsExactly(new double[] {0.18, 0.02, 0.24, 0.56}, within(1e-12));
        model.selectChild();
        model.continueInStates();
        assertThat(model.workspace().project().type()).isEqualTo(ModelType.COHORT);
        assertThat(model.selection().orElseThrow().node().enter()).isEqualTo("alive");
        assertThat(cost(model, 1)).isCloseTo(1610, within(1e-9));
    }
}

package org.sojourn.ui.pages.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.Transition.Kind;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.presentation.diagram.Captions;
import org.sojourn.presentation.diagram.LabelKind;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.Workspaces;

class DiagramViewModelTest {
    private static DiagramViewModel shown(Project project) {
        DiagramViewModel model = new DiagramViewModel(Workspaces.of(project));
        model.moment().setShown(true);
        return model;
    }

    private static Project sample(String name) {
        return Samples.named(name).open().orElseThrow();
    }

    @Test
    void aFileWithoutPositionsIsLaidOutButStaysSavedUntilSomethingMoves() {
        DiagramViewModel model = shown(Projects.workedCase("cohort-sick-sicker"));
        var before = model.diagram().boxes();
        assertThat(before).hasSize(4).doesNotHaveDuplicates();
        assertThat(model.workspace().document().unsaved().get()).isFalse();

        model.select(Picked.ofState(3));
        model.nudge(new Point2D.Double(0, 1));
        assertThat(model.project().states()).allMatch(state -> state.position() != null);
        assertThat(model.diagram().boxes().subList(0, 3)).isEqualTo(before.subList(0, 3));
        assertThat(model.diagram().boxes().get(3).getY())
                .isEqualTo(before.get(3).getY() + 20);

        model.workspace().document().undo();
        assertThat(model.diagram().boxes()).isEqualTo(before);
    }

    @Test
    void valuesFollowTheStrategyAndTheCycle() {
        DiagramViewModel model = shown(Starters.of(ModelType.COHORT)
                .changeTransition(1, move -> move.withFormula(Formula.of("model_time / 100"))));
        model.labels().set(LabelKind.VALUES);
        model.moment().strategy().set(1);
        model.moment().cycle().set(7);
        // 1 - 0.9^0.7 = 0.07110.
        assertThat(model.diagram().captions().links())
                .extracting(Captions.Link::label)
                .startsWith("0.0711", "0.07", "0.15");
        assertThat(model.diagram().captions().cards())
                .extracting(Captions.Card::detail)
                .containsExactly("£1,200 · 1.00", "£4,000 · 0.600", "absorbing");
    }

    @Test
    void aValueThatDependsOnTimeInTheStateIsStarred() {
        DiagramViewModel model = shown(Starters.of(ModelType.COHORT)
                .changeTransition(2, move -> move.withFormula(Formula.of("0.4 / state_time"))));
        model.labels().set(LabelKind.VALUES);
        assertThat(model.diagram().captions().links().get(2).label()).isEqualTo("0.4*");
        assertThat(model.diagram().captions().footnote()).contains("on entering the state");
    }

    @Test
    void aBrokenModelShowsWhatItCanAndNoShares() {
        DiagramViewModel model = shown(Starters.of(ModelType.COHORT));
        model.labels().set(LabelKind.VALUES);
        model.workspace().document().edit("Break", project -> project.changeTransition(
                        0, move -> move.withFormula(Formula.of("1 +")))
                .changeTransition(1, move -> move.withTo("nowhere")));
        assertThat(model.diagram().captions().links())
                .extracting(Captions.Link::label)
                .startsWith("–", "0.15");
        assertThat(model.diagram().captions().cards()).allMatch(card -> Double.isNaN(card.share()));
        assertThat(model.emphasis(-1).transitionProblems()).containsOnlyKeys(0, 1);
    }

    @Test
    void aNewTransitionTakesTheKindOfTheOthersAndIsNoCopy() {
        DiagramViewModel model = shown(sample("four-state-rates"));
        model.connect(2, 0);
        model.connect(2, 0);
        assertThat(model.project().transitions()).hasSize(7).allMatch(move -> move.kind() == Kind.RATE);
        assertThat(model.selection()).isEqualTo(Picked.ofTransition(6));
    }

    @Test
    void logOddsChangeOneStateButRatesChangeAll() {
        Project project = Starters.of(ModelType.COHORT);
        assertThat(DiagramEdits.withKind(project, 0, Kind.LOG_ODDS).transitions())
                .extracting(Transition::kind)
                .containsExactly(Kind.LOG_ODDS, Kind.LOG_ODDS, Kind.PROBABILITY);
        assertThat(DiagramEdits.withKind(project, 0, Kind.RATE).transitions())
                .allMatch(move -> move.kind() == Kind.RATE);
    }

    @Test
    void theSelectionFollowsItsThingThroughAnUndo() {
        DiagramViewModel model = shown(Starters.of(ModelType.COHORT));
        model.workspace()
                .document()
                .edit("Delete", project -> project.withTransitions(Edits.removed(project.transitions(), 0)));
        model.select(Picked.ofTransition(1));
        model.workspace().document().undo();
        assertThat(model.selection()).isEqualTo(Picked.ofTransition(2));
    }

    @Test
    void theMatrixHasABlockForEachStepAndWritesIntoIt() {
        DiagramViewModel model = shown(sample("stent"));
        Matrix matrix = new Matrix(model::project, model.moment()::values);
        assertThat(matrix.rowCount()).isEqualTo(12);
        assertThat(matrix.cell(4, 0).text()).isEqualTo("Step 2");
        assertThat(matrix.cell(5, 1).text()).isEqualTo("1");
        assertThat(matrix.cell(5, 2).aside()).isEqualTo("the rest, 0.91*");

        Project written = matrix.write(
                        model.project(), List.of(new SheetModel.Entry(1, 4, ""), new SheetModel.Entry(5, 4, "0.95")))
                .orElseThrow();
        assertThat(written.transitions())
                .hasSize(4)
                .last()
                .isEqualTo(Transition.of("initial", "dead", Kind.PROBABILITY, Formula.of("0.95"))
                        .withStep(2));
        model.workspace().document().edit("Paste", project -> written);
        assertThat(matrix.cell(5, 1).text()).isEqualTo("1.04");
        assertThat(matrix.cell(5, 1).style()).isEqualTo("error");
    }

    @Test
    void deletingAStateFromAFileWithoutPositionsMovesNoOther() {
        DiagramViewModel model = shown(Projects.workedCase("cohort-sick-sicker"));
        var before = model.diagram().boxes();
        model.workspace()
                .document()
                .edit("Delete", project -> Removal.of(project, Picked.ofState(0).places(project)));
        assertThat(model.diagram().boxes()).isEqualTo(before.subList(1, 4));
    }
}

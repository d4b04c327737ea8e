package org.sojourn.ui.pages.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.presentation.diagram.CycleValues;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.testing.EditHistories;
import org.sojourn.ui.workspace.Document;

/** Random runs of what the mouse and keys can do to a diagram and its matrix. */
class DiagramHistoryTest {
    @ParameterizedTest
    @ValueSource(strings = {"hiv", "four-state-rates", "stent", "illness-death", "screening"})
    void editsAreUndoneAndSaved(String sample) {
        Random random = new Random(sample.hashCode());
        EditHistories.check(Samples.named(sample).open().orElseThrow(), workspace -> {
            DiagramViewModel model = new DiagramViewModel(workspace);
            return () -> edit(model, random);
        });
    }

    private static void edit(DiagramViewModel model, Random random) {
        Project project = model.project();
        int states = project.states().size();
        int move = states < 2 ? 0 : project.transitions().isEmpty() ? 1 : random.nextInt(8);
        int state = random.nextInt(Math.max(1, states));
        int transition = random.nextInt(Math.max(1, project.transitions().size()));
        Document document = model.workspace().document();
        switch (move) {
            case 0 ->
                model.addStateNear(
                        new java.awt.geom.Point2D.Double(random.nextGaussian() * 500, random.nextGaussian() * 500));
            case 1, 2 -> model.connect(state, random.nextInt(states));
            case 3 -> {
                model.select(Picked.ofState(state));
                model.dragStates(state, random.nextGaussian() * 200, random.nextGaussian() * 200, random.nextBoolean());
                model.drop();
            }
            case 4 -> {
                model.select(Picked.ofTransition(transition));
                model.dragBend(random.nextGaussian() * 60);
                model.drop();
            }
            case 5 -> {
                Picked picked = random.nextBoolean() ? Picked.ofState(state) : Picked.ofTransition(transition);
                document.edit(
                        "Delete", now -> Removal.of(now, picked.places(now).get(0)));
            }
            case 6 ->
                document.edit(
                        "Change kind",
                        now -> DiagramEdits.withKind(
                                now,
                                transition,
                                List.of(Transition.Kind.values())
                                        .get(random.nextInt(Transition.Kind.values().length))));
            default ->
                new SheetEdits(model.workspace(), new Matrix(model::project, () -> CycleValues.NONE))
                        .type(
                                state,
                                1 + random.nextInt(states),
                                List.of("", "C", "0.1", "exp(").get(random.nextInt(4)));
        }
    }

    @Test
    void reorderingStatesKeepsTheResults() {
        Project hiv = Samples.named("hiv").open().orElseThrow();
        Project moved = DiagramEdits.reordered(hiv, 0, 1);
        assertThat(Named.names(moved.states())).containsExactly("B", "A", "C", "D");
        // Briggs, Claxton and Sculpher (2006): the cost of monotherapy.
        assertThat(Projects.run(moved).incremental().of(0).cost()).isBetween(44662.5, 44663.5);
    }
}

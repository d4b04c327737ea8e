package org.sojourn.presentation.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;

class DiagramTest {
    static Stream<Project> models() {
        return Samples.ALL.stream().map(sample -> sample.open().orElseThrow()).filter(project -> project.type()
                .hasTransitions());
    }

    @Test
    void everySampleIsClearAsSavedAndWhenTidied() {
        models().flatMap(project -> Stream.of(project, unplaced(project))).forEach(project -> {
            Diagram diagram = Diagram.of(project, LabelKind.FORMULAS);
            assertNothingIsCovered(diagram);
            assertArrowsAvoidStates(diagram);
            assertThat(diagram.tags())
                    .as(project.title())
                    .filteredOn(tag -> !tag.arrow().link().isImplied())
                    .hasSameSizeAs(project.transitions())
                    .noneMatch(Tag::isCutShort);
        });
    }

    @Test
    void aLongChainGoesRoundTheStateThatAllLeadTo() {
        List<Transition> moves = new ArrayList<>();
        for (int i = 0; i < 18; i++) {
            moves.add(move(i, 18));
            if (i > 0) {
                moves.addAll(List.of(move(i - 1, i), move(i, i - 1)));
            }
        }
        Diagram diagram = Diagram.of(model(19, moves), LabelKind.FORMULAS);
        assertNothingIsCovered(diagram);
        assertArrowsAvoidStates(diagram);
        assertThat(diagram.tags())
                .hasSameSizeAs(diagram.arrows())
                .filteredOn(tag -> tag.arrow().isLoop())
                .noneMatch(tag -> diagram.arrows().stream()
                        .anyMatch(other -> !other.equals(tag.arrow()) && other.crosses(tag.box())));
        assertThat(diagram.bounds().getWidth() / diagram.bounds().getHeight()).isBetween(1.0, 2.0);
    }

    @Test
    void anArrowGoesRoundAStateInItsWayUnlessTheUserHasBentIt() {
        Project project = model(3, List.of(move(0, 2)));
        List<Position> inLine = List.of(new Position(0, 0), new Position(300, 0), new Position(600, 0));
        assertArrowsAvoidStates(placed(project, inLine));
        Arrow bent = placed(project.changeTransition(0, move -> move.withBend(25)), inLine)
                .arrowOf(0)
                .orElseThrow();
        assertThat(bent.at(0.5).getY())
                .as("to the left of an arrow that goes right is up")
                .isCloseTo(-25, within(0.1));
    }

    @Test
    void inRandomModelsNothingIsCoveredAndArrowsRunFromRimToRimApart() {
        Random random = new Random(20);
        for (int round = 0; round < 25; round++) {
            int states = 2 + random.nextInt(14);
            List<Transition> moves = Stream.generate(() -> move(random.nextInt(states), random.nextInt(states)))
                    .limit(random.nextInt(3 * states))
                    .toList();
            Diagram diagram = Diagram.of(model(states, moves), LabelKind.FORMULAS);
            assertNothingIsCovered(diagram);
            assertThat(diagram.arrows())
                    .extracting(
                            arrow -> arrow.curve().getP1() + " " + arrow.curve().getCtrlP1())
                    .doesNotHaveDuplicates();
            for (Arrow arrow : diagram.arrows()) {
                Rectangle2D target = diagram.boxes().get(arrow.link().to());
                assertThat(Pen.grown(target, 2).contains(arrow.at(1))
                                && !Pen.grown(target, -4).contains(arrow.at(1)))
                        .isTrue();
            }
        }
    }

    private static void assertNothingIsCovered(Diagram diagram) {
        List<Rectangle2D> all = Stream.concat(
                        diagram.boxes().stream(), diagram.tags().stream().map(Tag::box))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            assertThat(all.subList(0, i)).noneMatch(all.get(i)::intersects);
        }
    }

    private static void assertArrowsAvoidStates(Diagram diagram) {
        for (Arrow arrow : diagram.arrows()) {
            assertThat(IntStream.range(0, diagram.boxes().size()))
                    .as(arrow.link().toString())
                    .noneMatch(state -> state != arrow.link().from()
                            && state != arrow.link().to()
                            && arrow.crosses(diagram.boxes().get(state)));
        }
    }

    private static Diagram placed(Project project, List<Position> positions) {
        return Diagram.of(Captions.of(project, LabelKind.NONE, CycleValues.NONE, state -> Double.NaN), positions);
    }

    private static Project unplaced(Project project) {
        return project.withStates(
                project.states().stream().map(state -> state.withPosition(null)).toList());
    }

    private static Transition move(int from, int to) {
        return Transition.of("s" + from, "s" + to, Transition.Kind.PROBABILITY, Formula.of("p_" + from + " * effect"));
    }

    private static Project model(int states, List<Transition> moves) {
        return Project.empty(ModelType.COHORT)
                .withStates(IntStream.range(0, states)
                        .mapToObj(i -> State.named("s" + i))
                        .toList())
                .withTransitions(moves);
    }
}

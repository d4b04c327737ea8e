package org.sojourn.presentation.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;

class ListedEventsTest {
    @ParameterizedTest
    @EnumSource(
            value = LabelKind.class,
            names = {"FORMULAS", "VALUES"})
    void eachOfAStatesEventsHasItsOwnRowInOrder(LabelKind labels) {
        Project project = ProjectFiles.read(Path.of("sample-projects/breast-cancer.sojourn"))
                .orElseThrow();
        Diagram diagram = Diagram.of(project, labels);
        List<Tag> rows = diagram.tags().stream()
                .filter(tag -> tag.arrow().isLoop())
                .sorted(Comparator.comparingDouble(tag -> tag.box().getY()))
                .toList();
        assertThat(rows)
                .extracting(tag -> tag.lines().get(0).split(": ", -1)[0])
                .containsExactlyElementsOf(project.transitions().stream()
                        .filter(Transition::isStay)
                        .map(move -> move.about().label())
                        .toList());
        assertThat(rows).allSatisfy(tag -> assertThat(diagram.arrowAt(
                        new Point2D.Double(tag.box().getCenterX(), tag.box().getCenterY()), 4))
                .contains(tag.arrow()));
    }
}

package org.sojourn.ui.pages.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

class TimedEditsTest {
    private final Project project = Projects.workedCase("language-scheduled");

    @Test
    void schedulingOneTransitionLeavesTheOthers() {
        assertThat(DiagramEdits.withKind(project, 0, Transition.Kind.TIME).transitions())
                .extracting(Transition::kind)
                .containsExactly(Transition.Kind.TIME, Transition.Kind.TIME);
        Project drawn = DiagramEdits.withKind(project, 0, Transition.Kind.TIME);
        assertThat(DiagramEdits.withKind(drawn, 0, Transition.Kind.AT)).isEqualTo(project);
    }

    @Test
    void anEventThatComesToLeaveItsStateIsNotWithinTheStay() {
        Transition event = project.transitions().get(1);
        assertThat(DiagramEdits.rejoined(event, "alive", "dead").withinStay()).isFalse();
        assertThat(DiagramEdits.rejoined(event, "dead", "dead").withinStay()).isTrue();
    }
}

package org.sojourn.ui.pages.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.Workspaces;

class OutcomeRosterTest {
    @Test
    void showsWhichWayIsBetterAndAnOwnTiming() {
        OutcomeRoster roster = new OutcomeRoster(Workspaces.of(Projects.workedCase("language-timing")));
        assertThat(List.of(
                        roster.cell(2, 5).text(),
                        roster.cell(0, 6).text(),
                        roster.cell(1, 6).text()))
                .containsExactly("Lower", "As in Settings", "End of the cycle");
    }
}

package org.sojourn.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.FakeNavigator;
import org.sojourn.ui.testing.Workspaces;

class WorkspaceTest {
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final Workspace workspace =
            Workspaces.of(Workspaces.priced(), new FakeDialogs(), new Tasks(waiting::add, Runnable::run, () -> 0));
    private final List<Object> announced = ((FakeNavigator) workspace.navigator()).asked;

    private void retitleLater() {
        workspace.editLater("Change title", project -> project.withTitle("Later"), () -> announced.add("Done"));
    }

    private void finish() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    @Test
    void anEditThatIsWorkedOutInTheBackgroundIsMadeOnce() {
        retitleLater();
        retitleLater();
        assertThat(workspace.project().title()).isEmpty();
        finish();
        assertThat(workspace.project().title()).isEqualTo("Later");
        assertThat(announced).containsExactly("Done");
    }

    @Test
    void itNeverOverwritesAnEditMadeMeanwhile() {
        retitleLater();
        workspace.document().edit("Edit", project -> project.withDescription("Meanwhile"));
        finish();
        assertThat(workspace.project()).isEqualTo(Workspaces.priced().withDescription("Meanwhile"));
        assertThat(announced).containsExactly("“Change title” was not done, as the project changed meanwhile.");
    }
}

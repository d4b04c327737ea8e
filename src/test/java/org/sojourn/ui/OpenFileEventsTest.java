package org.sojourn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import org.junit.jupiter.api.Test;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.testing.WindowTestBase;

class OpenFileEventsTest extends WindowTestBase {
    @Test
    void aProjectThatTheSystemSendsIsOpened() {
        openWelcome();
        onFx(() -> {
            Application application = Application.GetApplication();
            Application.EventHandler before = application.getEventHandler();
            OpenFileEvents.sendTo(desktop.windows::open);
            application.getEventHandler().handleOpenFilesAction(application, 0, new String[] {
                "org.sojourn.Main", "sample-projects/hiv.sojourn"
            });
            application.setEventHandler(before);
        });
        assertThat(project()).isEqualTo(Samples.named("hiv").open().orElseThrow());
        assertThat(dialogs.said()).isEmpty();
    }
}

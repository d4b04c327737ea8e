package org.sojourn.ui.shell.help;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

class ManualViewTest extends WindowTestBase {
    @Test
    void opensFromTheKeyboardFollowsLinksAndSearches() {
        openWelcome();
        push(KeyCode.F1);
        settle();
        ListView<?> contents = (ListView<?>) named("Contents");
        for (Manual.Chapter chapter : Manual.read()) {
            onFx(() -> contents.getSelectionModel()
                    .selectIndices(contents.getItems().indexOf(chapter.title())));
            assertThat(title()).isEqualTo(chapter.title());
        }

        onFx(() -> lookup("the project file").queryAs(Hyperlink.class).fire());
        assertThat(title()).isEqualTo("The project file");

        onFx(() -> ((TextField) named("Search the manual")).setText("GUYOT"));
        assertThat(title()).isEqualTo("Survival analysis");
        assertThat(lookup(".found").queryAs(Text.class).getText()).isEqualTo("Guyot");
        assertThat(((ScrollPane) named("Page")).getVvalue()).isPositive();
    }

    private String title() {
        return TestDesktop.onFx(
                () -> lookup(".level-1 .words").queryAs(Text.class).getText());
    }
}

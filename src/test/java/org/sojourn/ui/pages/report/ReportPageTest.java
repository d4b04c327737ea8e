package org.sojourn.ui.pages.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.ui.testing.WindowTestBase;

class ReportPageTest extends WindowTestBase {
    @Test
    void theTextAndTheChoiceOfSectionsReachTheFile() throws IOException {
        openSample("hiv");
        goTo("Report");
        assertThat(textsIn("#report")).contains("0 of 25 passages written", "There are no scenarios.", "CHEERS 8");

        clickOn("Breakdowns");
        settle();
        assertThat(project().setups().report().leftOut()).containsExactly(ReportSection.BREAKDOWNS);

        Path file = folder.resolve("report.html");
        dialogs.willChoose(file);
        clickOn(named("Abstract")).write("a < b");
        clickOn("Export as a web page…");
        settle();
        assertThat(project().setups().report().text(AuthorText.ABSTRACT)).isEqualTo("a < b");
        assertThat(Files.readString(file))
                .contains("a &lt; b", "Base case</h2>")
                .doesNotContain("Breakdowns</h2>");

        onFx(() -> workspace().document().undo());
        onFx(() -> workspace().document().undo());
        assertThat(((TextArea) named("Abstract")).getText()).isEmpty();
        assertThat(lookup("Breakdowns").queryAs(CheckBox.class).isSelected()).isTrue();
    }
}

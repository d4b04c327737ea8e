package org.sojourn.ui.pages.fits;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.WindowTestBase;

class RebuildViewTest extends WindowTestBase {
    private static final String POINTS = "0 1\n2 0.93\n4 0.82\n6 0.7\n9 0.55\n12 0.45\n15 0.36\n18 0.3\n24 0.22";

    @Test
    void aPublishedCurveBecomesATableThatIsFitted() {
        open(Starters.of(ModelType.COHORT));
        goTo(FitsPage.TITLE);
        clickOn("New").clickOn("Patients from a published curve…");
        paste("Numbers at risk", "0 200\n6 150\n12 80\n18 40");
        paste("Points of the curve", POINTS.replace("0.45", "0.57"));
        assertThat(textsIn(".chart-pane")).contains("Row 6 of the curve: survival rises from 0.55 to 0.57.");
        assertThat(lookup("Add the patients").queryButton().isDisabled()).isTrue();

        paste("Points of the curve", POINTS);
        clickOn("Add the patients");
        settle();
        assertThat(project().tables().get(0).rowCount()).isEqualTo(200);
        assertThat(textsIn(".fit-chart"))
                .anyMatch(text -> text.startsWith("200 patients") && text.endsWith("up to 2 years"));
    }

    private void paste(String field, String text) {
        TextArea area = (TextArea) named(field);
        onFx(() -> area.setText(text));
    }
}

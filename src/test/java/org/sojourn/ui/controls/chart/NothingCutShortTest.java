package org.sojourn.ui.controls.chart;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

/** The most crowded of the samples' result pages, in the smallest window. */
class NothingCutShortTest extends WindowTestBase {
    @ParameterizedTest
    @CsvSource({
        "sick-sicker, Scenarios, Side by side, A free treatment that does nothing",
        "sick-sicker, Checks, '', A free treatment that does nothing",
        "hip-replacement, Probabilistic, Draws, b_male",
        "screening, Sensitivity, Thresholds, Care of an undiagnosed illness",
        "relapses, Summary, Comparison, Maintenance treatment",
        "oncology, Sensitivity, Thresholds, Hazard ratio of progression or death",
        "stent, Scenarios, Side by side, Discount a value from (setting)"
    })
    void longLabelsAreWrittenWhole(String sample, String page, String tab, String label) {
        openSample(sample);
        goTo(page);
        if (!tab.isEmpty()) {
            clickOn(tab);
            settle();
        }
        assertThat(textsIn(".root"))
                .map(text -> text.replace('\n', ' '))
                .contains(label)
                .noneMatch(text -> text.contains("..."));
        if (!tab.equals("Draws")) {
            assertThat(lookup(".result-table .scroll-bar:horizontal").<Node>queryAll())
                    .noneMatch(Node::isVisible);
        }
    }

    @Test
    void aPageScrollsWhenWrappedWordsMakeItTooTall() {
        ScrollPane pane = TestDesktop.onFx(() -> ResultViews.filling(Ui.hint("word ".repeat(200))));
        onFx(() -> {
            Scene scene = new Scene(pane, 300, 100);
            scene.getRoot().applyCss();
            scene.getRoot().layout();
        });
        assertThat(pane.lookupAll(".scroll-bar:vertical")).anyMatch(Node::isVisible);
    }
}

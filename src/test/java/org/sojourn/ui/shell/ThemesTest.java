package org.sojourn.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Typeface;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

class ThemesTest extends WindowTestBase {
    @Test
    void pagesAndChartsAreSetInTheBundledFontWhateverIsInstalled() {
        assumeTrue(Typeface.isBundled());
        openSample("hiv");
        assertThat(TestDesktop.onFx(
                        () -> desktop.window().stage().getScene().getRoot().lookupAll(".page-list-item").stream()
                                .map(item -> ((Labeled) item).getFont().getName())
                                .toList()))
                .containsOnly("Inter Regular", "Inter Bold");
        assertThat(ChartStyle.font(12, true).getFontName()).isEqualTo("Inter Bold");
    }
}

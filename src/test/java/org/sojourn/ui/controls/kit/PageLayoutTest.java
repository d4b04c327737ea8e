package org.sojourn.ui.controls.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

class PageLayoutTest extends WindowTestBase {
    @Test
    void tabsAreBuiltOnceWhenFirstShownAndAHiddenOneGivesWay() {
        List<String> built = new ArrayList<>();
        PageLayout layout = TestDesktop.onFx(PageLayout::new);
        onFx(() -> List.of("One", "Two", "Three")
                .forEach(title -> layout.addTab(title, () -> {
                    built.add(title);
                    return new Label(title);
                })));

        onFx(() -> layout.selectTab("Three"));
        onFx(() -> layout.setTabShown("Three", false));

        assertThat(layout.selectedTab().get()).isEqualTo("One");
        assertThat(built).containsExactly("One", "Three");
    }
}

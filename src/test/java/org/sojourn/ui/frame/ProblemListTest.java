package org.sojourn.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.welcome.Starters;
import org.sojourn.ui.workspace.Fix;

class ProblemListTest extends WindowTestBase {
    @Test
    void aFixBesideAProblemMendsItAsOneNamedEdit() {
        open(Starters.of(ModelType.COHORT).withSetting(Setting.HORIZON, "lifetime"));
        Fix.Finder finder = (project, problem) ->
                List.of(new Fix("Use 40 years", broken -> broken.withSetting(Setting.HORIZON, "40")));
        onFx(() -> {
            ProblemList list = new ProblemList(workspace(), List.of(finder), new SimpleBooleanProperty(true));
            ((BorderPane) desktop.window().stage().getScene().getRoot()).setBottom(list);
        });

        clickOn("Use 40 years");
        settle();

        assertThat(project().settings().horizon().text()).isEqualTo("40");
        assertThat(workspace().document().undoName().get()).isEqualTo("Use 40 years");
        assertThat(workspace().problems().get()).isEmpty();
    }
}

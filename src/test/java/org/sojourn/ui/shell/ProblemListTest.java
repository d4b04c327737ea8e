package org.sojourn.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.WindowTestBase;

class ProblemListTest extends WindowTestBase {
    @Test
    void aFixBesideAProblemMendsItAsOneNamedEdit() {
        Project sound = Starters.of(ModelType.COHORT);
        open(sound.withSetting(Setting.HORIZON, "threshold"));
        onFx(() -> {
            ProblemList list = new ProblemList(workspace(), new SimpleBooleanProperty(true));
            ((BorderPane) desktop.window().stage().getScene().getRoot()).setBottom(list);
        });

        clickOn("Make it a parameter");
        settle();

        assertThat(project().parameters()).map(Parameter::name).contains("threshold");
        assertThat(workspace().document().undoName().get()).isEqualTo("Make it a parameter");
        assertThat(workspace().problems().get()).noneMatch(problem -> problem.remedy() instanceof Remedy.NewParameter);
    }

    @Test
    void likeWarningsShareARowUntilItIsOpened() {
        Project sound = Starters.of(ModelType.COHORT);
        open(Parameters.added(
                Parameters.added(sound, Parameter.of("x", Formula.of(1))), Parameter.of("y", Formula.of(2))));
        onFx(() -> {
            ProblemList list = new ProblemList(workspace(), new SimpleBooleanProperty(true));
            ((BorderPane) desktop.window().stage().getScene().getRoot()).setBottom(list);
        });
        assertThat(lookup(".problem-place").queryAll()).hasSize(1);
        clickOn("1 more like it");
        settle();
        assertThat(lookup(".problem-place").queryAll()).hasSize(2);
    }

    @Test
    void theStatusBarTellsOfAPsaThatCannotRun() {
        Project sound = Starters.of(ModelType.COHORT);
        int index = Named.indexOf(sound.parameters(), "p_sick");
        open(sound.changeParameter(index, risk -> risk.withDistribution(Formula.of("normal(sd = base)"))));
        assertThat(lookup("#problem-count").queryLabeled().getText()).isEqualTo("1 warning");
        assertThat(workspace().problems().get().get(0).message()).contains("The PSA cannot run");
        onFx(() -> workspace().document().edit("Mend", project -> sound));
        settle();
        assertThat(lookup("#problem-count").queryLabeled().getText()).isEqualTo("No problems");
    }
}

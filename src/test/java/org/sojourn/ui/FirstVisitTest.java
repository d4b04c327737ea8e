package org.sojourn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.SharedPsa;

/**
 * A first visit, from the welcome page to a saved file, by mouse and keyboard. The figures follow from heemod 1.1.0's
 * totals for the hip model: £97.88 more for 0.044511 more QALYs. The prosthesis is paid for at time 0, so £100 on its
 * price is £100 on the extra cost.
 */
class FirstVisitTest extends WindowTestBase {
    @Test
    void changesAParameterFollowsTheResultsAndSaves() {
        openWelcome();
        clickOn(named("Hip replacement"));
        settle();
        assertThat(textsIn("#answer-strip")).contains("£2,199 per QALY");

        raiseThePrice();
        watchTheTornadoFollow();
        runTenThousandDraws();
        exploreAcceptability();

        Path file = folder.resolve("hip.sojourn");
        dialogs.willChoose(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        Project saved = ProjectFiles.read(file).orElseThrow();
        assertThat(saved).isEqualTo(project());
        assertThat(Named.find(saved.parameters(), "c_np1").orElseThrow().value())
                .isEqualTo(Formula.of(679));
        assertThat(saved.psa().draws()).isEqualTo(10_000);
        assertThat(dialogs.said()).isEmpty();
    }

    private void raiseThePrice() {
        turnTo("Parameters");
        enter(named("Search parameters"), "c_np1");
        write("679", 0).push(KeyCode.ENTER);
        settle();
        assertThat(textsIn("#answer-strip")).contains("£4,446 per QALY");
    }

    private void watchTheTornadoFollow() {
        turnTo("Tornado");
        assertThat(textsIn("#tornado")).anyMatch(text -> text.contains("base case: £692"));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(textsIn("#tornado")).anyMatch(text -> text.contains("base case: £792"));
        push(KeyCode.SHORTCUT, KeyCode.Y);
        settle();
    }

    private void runTenThousandDraws() {
        turnTo("Settings");
        onFx(() -> workspace().navigator().goTo(Place.of(Place.Part.PSA).at("draws")));
        enter(named("Probabilistic draws"), "10000");

        // Looked for within the click itself, as the run may be over before this thread could look.
        AtomicBoolean progressShown = new AtomicBoolean();
        Scene scene = desktop.window().stage().getScene();
        onFx(() -> scene.addEventFilter(
                MouseEvent.MOUSE_CLICKED,
                click -> progressShown.set(scene.lookup("#probabilistic .progress-bar") != null)));
        turnTo("Probabilistic");
        assertThat(progressShown).isTrue();
        assertThat(textsIn("#status-bar"))
                .anyMatch(text -> text.startsWith("10,000 draws") && text.endsWith("current"));
    }

    private void exploreAcceptability() {
        clickOn(lookup(".page-tab")
                .match((ToggleButton tab) -> tab.getText().equals("Acceptability"))
                .<Node>query());
        settle();
        Object run = SharedPsa.of(workspace()).analysis().result().get();

        enter(named("Willingness to pay amount"), "1000");
        assertThat(chanceThatTheNewProsthesisIsBest()).isLessThan(0.1);
        enter(named("Willingness to pay amount"), "50000");
        assertThat(chanceThatTheNewProsthesisIsBest()).isGreaterThan(0.9);
        assertThat(SharedPsa.of(workspace()).analysis().result().get())
                .as("no new run")
                .isSameAs(run);
    }

    private double chanceThatTheNewProsthesisIsBest() {
        List<String> texts = textsIn("#probabilistic");
        String percent = texts.get(texts.lastIndexOf("New prosthesis") + 1);
        return Double.parseDouble(percent.replaceAll("[<>%]", "")) / 100;
    }

    private void turnTo(String page) {
        clickOn(lookup(".page-list-item")
                .match((ToggleButton item) -> item.getText().equals(page))
                .<Node>query());
        settle();
    }
}

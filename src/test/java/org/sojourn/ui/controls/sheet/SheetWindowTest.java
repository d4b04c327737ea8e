package org.sojourn.ui.controls.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.SheetTestBase;
import org.sojourn.ui.testing.TestDesktop;

/** The sheet and the formula field under a real mouse and keyboard, on the pages that use them most. */
class SheetWindowTest extends SheetTestBase {
    @BeforeEach
    void openParameters() {
        open(Starters.of(ModelType.COHORT));
        goTo("Parameters");
    }

    @Test
    void whatIsTypedCanBeSeenIsCommittedOnLeavingAndDroppedByEscape() {
        clickOn(cellAt(1, 2));
        keys("c_sick / 4");
        Node editor = named("Cell Value");
        assertThat(editor.getLayoutBounds().getWidth()).isGreaterThan(80);
        assertThat(textsIn(".formula-input.sheet-editor")).contains("c_sick");
        clickOn(cellAt(2, 2));
        keys("9");
        push(KeyCode.ESCAPE).push(KeyCode.DOWN);
        keys("55%");
        push(KeyCode.RIGHT);
        settle();
        assertThat(values().subList(1, 4)).containsExactly("c_sick / 4", "4000", "55%");
        assertThat(sheet().selection().get()).isEqualTo(Selection.of(3, 3));
        assertThat(textsIn(".sheet")).anyMatch(text -> text.endsWith("1,000"));
    }

    @Test
    void aBlockIsCopiedClearedAndPastedEachAsOneEdit() {
        List<String> before = values();
        moveTo(cellAt(1, 2))
                .press(MouseButton.PRIMARY)
                .moveTo(cellAt(2, 3))
                .release(MouseButton.PRIMARY)
                .push(KeyCode.SHORTCUT, KeyCode.C);
        assertThat(TestDesktop.onFx(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo("1200\tbase * 0.8\n4000\tbase * 0.8\n");
        push(KeyCode.DELETE);
        settle();
        assertThat(values().subList(1, 3)).containsExactly("", "");
        assertThat(lookup(".sheet-cell.error").queryAll()).isNotEmpty();
        clickOn(cellAt(2, 2)).push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(values().subList(1, 4)).containsExactly("", "1200", "4000");
        push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(values()).isEqualTo(before);
    }

    @Test
    void aNameThatClashesStaysOpenWithTheReason() {
        clickOn(cellAt(1, 0));
        keys("c_sick\n");
        assertThat(textsIn(".sheet-refusal")).singleElement().asString().contains("already a parameter named c_sick");
        keys("er\n");
        assertThat(project().states().get(0).values().get("cost").text()).contains("= c_sicker)");
    }

    @Test
    void typingInTheInspectorGoesToTheParameterThatItBeganOn() {
        clickOn(cellAt(1, 2));
        settle();
        clickOn(".inspector .formula-input").push(KeyCode.SHORTCUT, KeyCode.A);
        keys("£1,500");
        clickOn(cellAt(2, 2));
        settle();
        assertThat(values().subList(1, 3)).containsExactly("1500", "4000");
        enter(named("Standard error"), "400");
        assertThat(project().parameters().get(2).distribution().text()).isEqualTo("gamma(sd = 400)");
        // R 4.2: qgamma(c(0.025, 0.975), 100, 1 / 40)
        assertThat(textsIn(".inspector")).contains("Mean 4,000, 95% interval 3,255 to 4,821");
    }

    @Test
    void aNewStrategyIsNamedOnTheSpotAndCanBecomeTheReference() {
        goTo("Costs and effects");
        clickOn("Strategies");
        settle();
        clickOn("Strategy");
        keys("surgery\t");
        clickOn(named("Move up")).clickOn(named("Move up"));
        settle();
        assertThat(Named.names(project().strategies())).containsExactly("surgery", "usual_care", "new_treatment");
        assertThat(workspace().problems().get()).isEmpty();
    }

    @Test
    void onlyTheRowsInViewAreDrawnAndAJumpScrollsToItsCell() {
        edit(project -> project.withParameters(Stream.concat(
                        project.parameters().stream(),
                        IntStream.range(0, 2000).mapToObj(i -> Parameter.of("x" + i, Formula.of(i))))
                .toList()));
        onFx(() -> workspace().navigator().goTo(new Place(Part.PARAMETER, 1507, "x1500", "high")));
        assertThat(sheet().selection().get()).isEqualTo(Selection.of(1507, 4));
        assertThat(textsIn(".sheet")).contains("x1500").doesNotContain("x1400");
        assertThat(lookup(".sheet-cell").queryAll()).hasSizeLessThan(300);
    }

    @Test
    void longLabelsAndFormulasAreShownWholeAndInsideTheirCells() {
        String label = "Yearly cost of monitoring in secondary care, with scans and blood tests, after progression";
        String formula = "rate_to_prob(prob_to_rate(p_die_well) * 1.5 + prob_to_rate(p_die_well) * 0.25) * c_sick";
        edit(project -> project.changeParameter(
                1, old -> old.withAbout(old.about().withLabel(label)).withValue(Formula.of(formula))));
        assertThat(textsIn(".sheet").stream().map(text -> text.replaceAll("\\s", "")))
                .contains(label.replace(" ", ""), formula.replace(" ", ""));
        assertThat(TestDesktop.onFx(() -> sheet().lookupAll(".sheet-cell > .label").stream()
                        .map(Label.class::cast)
                        .filter(words -> words.getParent().isVisible()
                                && !words.getText().isEmpty())
                        .filter(words -> words.getWidth() < words.prefWidth(-1)
                                || !words.getParent().getLayoutBounds().contains(words.getBoundsInParent()))
                        .map(Label::getText)
                        .toList()))
                .isEmpty();
        clickOn(cellAt(2, 2));
        assertThat(sheet().selection().get()).isEqualTo(Selection.of(2, 2));
    }

    @Test
    void wholeRowsCanBeTypedThoughTheirGroupsMoveThem() {
        int before = project().parameters().size();
        clickOn(cellAt(0, 0)).push(KeyCode.SHORTCUT, KeyCode.DOWN);
        for (String name : List.of("a", "b", "c")) {
            keys(name + "\t\t1\t\t\t\t\tPrices\tList " + name + "\n");
        }
        assertThat(project().parameters().subList(before, project().parameters().size()))
                .extracting(one ->
                        one.name() + ", " + one.group() + ", " + one.about().source())
                .containsExactly("a, Prices, List a", "b, Prices, List b", "c, Prices, List c");
        assertThat(textsIn(".sheet-header")).contains("Label");
    }

    @Test
    void draggingAHeadingsEdgeWidensItsColumnAndUnwrapsItsRows() {
        Rectangle2D before = TestDesktop.onFx(() -> sheet().boundsOf(0, 1));
        moveTo(TestDesktop.onFx(() -> sheet().localToScreen(before.getMaxX(), 15)))
                .press(MouseButton.PRIMARY)
                .moveBy(200, 0)
                .release(MouseButton.PRIMARY);
        settle();
        assertThat(TestDesktop.onFx(() -> sheet().boundsOf(0, 1)).getWidth()).isEqualTo(before.getWidth() + 200);
        assertThat(textsIn(".sheet"))
                .containsAll(
                        project().parameters().stream().map(Parameter::title).toList());
    }

    @Test
    void theKeyboardCanLeaveTheSheetAndTheFormulaField() {
        clickOn(cellAt(1, 2)).push(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(sheet().isFocusWithin()).isFalse();
        assertThat(sheet().selection().get()).isEqualTo(Selection.of(1, 2));
        clickOn(".inspector .formula-input").push(KeyCode.TAB);
        assertThat(named("Value differs by strategy").isFocused()).isTrue();
    }

    @Test
    void aFormulaIsSteppedThroughAndFollowedToItsParameter() {
        edit(project ->
                project.changeState(1, state -> state.withValues(Map.of("cost", Formula.of("1 + c_sick * u_sick")))));
        goTo("Costs and effects");
        clickOn(cellAt(1, 1));
        settle();
        clickOn(named("Step into c_sick * u_sick"));
        settle();
        assertThat(textsIn(".made-of"))
                .containsExactly("Uses", "c_sick * u_sick", "2,400", "c_sick", "4,000", "u_sick", "0.6");
        clickOn(from(lookup(".made-of").<Node>query()).lookup("u_sick").<Node>query());
        settle();
        assertThat(textsIn(".inspector-title")).containsExactly("Utility when sick");
    }

    private List<String> values() {
        return project().parameters().stream()
                .map(parameter -> parameter.value().text())
                .toList();
    }

    @Test
    void inASmallSheetAChoiceIsFoundByItsStartAndARefusalLeavesTheCellInSight() {
        edit(project -> project.withPsa(project.psa().withJoint(List.of(new Joint.Dirichlet(List.of(), List.of())))));
        onFx(() -> desktop.window().workspace().navigator().goTo(Place.numbered(Part.JOINT, 0)));
        settle();
        push(KeyCode.F2);
        keys("p_die\n");
        Node sheet = named("Dirichlet group 1");
        Node refusal = TestDesktop.onFx(() -> sheet.lookup(".sheet-refusal"));
        assertThat(refusal.isVisible()).isTrue();
        Bounds covered = refusal.getBoundsInParent();
        assertThat(covered.getMaxY() <= RowLayout.LEAST || covered.getMinY() >= 2 * RowLayout.LEAST)
                .as("%s lies clear of the first row", covered)
                .isTrue();
        keys("_w\n");
        assertThat(((Joint.Dirichlet) project().psa().joint().get(0)).parameters())
                .containsExactly("p_die_well");
    }
}

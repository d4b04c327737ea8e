package org.sojourn.ui.controls.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

/** The searchable controls, by mouse and keyboard. */
class SearchTest extends WindowTestBase {
    private static final List<String> COLUMNS =
            List.of("age", "arm", "centre", "cost_drug", "cost_ward", "died", "months", "sex", "stage", "weight");

    private final List<String> chosen = new ArrayList<>();

    @Test
    void aPickerReportsOnlyTheOptionThatASearchEndsOn() {
        Picker<String> picker = picker();
        clickOn(picker).write("cost", 0).write(" wa", 0).push(KeyCode.ENTER);
        settle();
        assertThat(chosen).containsExactly("cost_ward");
        assertThat(picker.getValue()).isEqualTo("cost_ward");
        assertThat(picker.isFocused()).isTrue();

        push(KeyCode.DOWN).write("w", 0);
        settle();
        clickOn("weight");
        settle();
        assertThat(chosen).containsExactly("cost_ward", "weight");
        assertThat(picker.getValue()).isEqualTo("weight");
    }

    @Test
    void aSearchThatIsGivenUpKeepsTheValue() {
        Picker<String> picker = picker();
        clickOn(picker).write("cost", 0).push(KeyCode.DOWN).push(KeyCode.ESCAPE);
        settle();
        clickOn(picker).write("nothing", 0).push(KeyCode.ENTER);
        settle();
        clickOn(picker).write("cost", 0).clickOn("#answer-strip");
        settle();
        assertThat(chosen).isEmpty();
        assertThat(picker.getValue()).isEqualTo("sex");
    }

    @Test
    void aShortcutPassesAPicker() {
        Picker<String> picker = picker();
        edit(project -> project.withTitle("Changed"));
        onFx(picker::requestFocus);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(picker.isShowing()).isFalse();
        assertThat(project().title()).isNotEqualTo("Changed");
    }

    @Test
    void aLongMenuIsSearched() {
        Choice<String> choice = shown(() -> new Choice<>("Column", COLUMNS, name -> name));
        onFx(choice::requestFocus);
        push(KeyCode.SPACE);
        settle();
        write("COST ", 0).push(KeyCode.DOWN).push(KeyCode.ENTER);
        settle();
        assertThat(choice.getText()).isEqualTo("Column: cost_ward");
        assertThat(lookup(".menu-search").queryAll()).isEmpty();
    }

    @Test
    void checksOutlastASearch() {
        SearchMenu menu = shown(() -> {
            SearchMenu columns = new SearchMenu("Covariates");
            for (String column : COLUMNS) {
                CheckMenuItem item = new CheckMenuItem(column);
                item.setSelected(column.equals("arm"));
                item.setOnAction(event -> chosen.add(column + " " + item.isSelected()));
                columns.getItems().add(item);
            }
            return columns;
        });
        clickOn(menu);
        settle();
        write("sta", 0).push(KeyCode.ENTER).eraseText(3);
        settle();
        clickOn("arm")
                .clickOn("stage")
                .clickOn(lookup(".menu-search .check-box").<Node>query());
        settle();
        assertThat(chosen).hasSize(4).startsWith("stage true", "arm false", "stage false");
    }

    private Picker<String> picker() {
        return shown(() -> {
            Picker<String> picker = new Picker<>("Column", chosen::add);
            picker.show(COLUMNS, name -> name, "sex");
            return picker;
        });
    }

    private <N extends Node> N shown(Callable<N> make) {
        open(Starters.of(ModelType.COHORT));
        N control = TestDesktop.onFx(make);
        onFx(() -> ((Pane) desktop.window().stage().getScene().lookup(".page-tools"))
                .getChildren()
                .add(control));
        return control;
    }
}

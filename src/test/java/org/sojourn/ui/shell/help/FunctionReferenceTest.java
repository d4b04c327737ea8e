package org.sojourn.ui.shell.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.ui.testing.WindowTestBase;

class FunctionReferenceTest extends WindowTestBase {
    @Test
    void everyNameOfEveryFunctionCanBeFound() {
        List<ReferenceEntry> entries = ReferenceEntry.all(List.of());
        assertThat(Functions.names()).isNotEmpty().allMatch(name -> entries.stream()
                .anyMatch(entry -> entry.matches(name)));
    }

    @Test
    void opensOnceFromTheKeyboardAndNarrowsAsTheUserTypes() {
        openWelcome();
        push(KeyCode.SHIFT, KeyCode.F1);
        onFx(() -> FunctionReference.show(List.of()));
        assertThat(lookup("#function-reference").<Node>queryAll()).hasSize(1);

        onFx(() -> ((TextField) named("Search the functions")).setText("HR_TO_PROB"));
        assertThat(lookup(".code").queryAllAs(Label.class))
                .extracting(Label::getText)
                .containsExactly("hr_to_prob(hr, p)");
    }
}

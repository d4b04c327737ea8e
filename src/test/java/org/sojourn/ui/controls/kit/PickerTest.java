package org.sojourn.ui.controls.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.testing.WindowTestBase;

class PickerTest extends WindowTestBase {
    @Test
    void aStepDownFromThePromptChoosesTheFirstOption() {
        List<String> chosen = new ArrayList<>();
        onFx(() -> {
            Picker<String> picker = new Picker<>("Column", chosen::add);
            picker.show(List.of("arm", "months"), name -> name.isEmpty() ? "Choose…" : name, "");
            picker.getSelectionModel().selectNext();
        });
        settle();
        assertThat(chosen).containsExactly("arm");
    }
}

package org.sojourn.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Named;
import org.sojourn.ui.testing.WindowTestBase;

class ModelImportTest extends WindowTestBase {
    @Test
    void theWelcomePageImportsAModelAndListsWhatChanged() {
        openWelcome();
        dialogs.willChoose(Path.of("src/test/resources/heemod/clinic/states.csv"));
        clickOn(named(ModelImport.TITLE));
        settle();
        assertThat(dialogs.said().toString()).contains("states.csv could not be imported", "usually REFERENCE.csv");

        dialogs.willChoose(Path.of("src/test/resources/heemod/clinic/REFERENCE.csv"));
        clickOn(named(ModelImport.TITLE));
        settle();
        assertThat(Named.names(project().states())).containsExactly("well", "sick", "dead");
        assertThat(dialogs.said().toString())
                .contains("2 things to check", "parameters.csv, row 4: years has a meaning of its own");
    }
}

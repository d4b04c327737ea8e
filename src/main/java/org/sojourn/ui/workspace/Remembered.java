package org.sojourn.ui.workspace;

import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** The user's own choices, which belong to no project and last between launches. */
public interface Remembered {
    ObservableValue<Theme> theme();

    Optional<String> recall(String key);

    void remember(String key, String text);
}

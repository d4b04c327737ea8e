package org.sojourn.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Everything that stops to ask the user. Tests answer in the user's place. */
public interface Dialogs {
    /** A filter of a file chooser. Extensions have no dot. */
    record FileKind(String description, List<String> extensions) {
        public static FileKind of(String description, String... extensions) {
            return new FileKind(description, List.of(extensions));
        }
    }

    Optional<Path> chooseFileToOpen(String title, FileKind... kinds);

    /** The chosen name always has an extension of one of the kinds. */
    Optional<Path> chooseFileToSave(String title, String suggestedName, FileKind... kinds);

    /** Offers a button for each answer, the first being the default, and Cancel, which gives none. */
    Optional<String> choose(String question, String detail, String... answers);

    /** Asks before an action, whose name (such as {@code Delete}) is on the button. */
    default boolean confirm(String question, String detail, String action) {
        return choose(question, detail, action).isPresent();
    }

    void showError(String headline, String detail);

    void showInformation(String headline, String detail);

    /** Where the next file chooser opens, until the user chooses somewhere else. */
    default void startBeside(Path file) {}
}

package org.sojourn.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.stage.Stage;
import org.sojourn.ui.shell.storage.RecoveryFolder;
import org.sojourn.ui.shell.storage.UserPreferences;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.MenuEntry;
import org.sojourn.ui.workspace.PageEntry;
import org.sojourn.ui.workspace.Tasks;

/**
 * What all windows share, and what a test replaces.
 *
 * @param writes does one thing at a time, in order
 * @param dialogs makes the dialogs of a window
 */
public record Environment(
        Path userFolder,
        Tasks tasks,
        Tasks writes,
        UserPreferences preferences,
        Function<Stage, Dialogs> dialogs,
        List<PageEntry> pages,
        List<MenuEntry> menuEntries) {

    public RecoveryFolder recoveryFolder() {
        return new RecoveryFolder(userFolder);
    }
}

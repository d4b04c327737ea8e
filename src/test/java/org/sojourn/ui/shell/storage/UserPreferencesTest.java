package org.sojourn.ui.shell.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.ui.testing.TestTasks;
import org.sojourn.ui.workspace.Theme;

class UserPreferencesTest {
    @TempDir
    Path folder;

    @Test
    void recentFilesAreTheLatestEightEachOnce() {
        UserPreferences preferences = new UserPreferences(folder, TestTasks.sameThread());
        IntStream.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 5)
                .forEach(number -> preferences.addRecentFile(Path.of("model " + number)));

        assertThat(new UserPreferences(folder, TestTasks.sameThread())
                        .recentFiles()
                        .get())
                .containsExactlyElementsOf(IntStream.of(5, 9, 8, 7, 6, 4, 3, 2)
                        .mapToObj(number -> Path.of("model " + number))
                        .toList());
    }

    @Test
    void nonsenseMeansTheDefaults() throws IOException {
        Files.writeString(folder.resolve("preferences.properties"), "theme=PINK\nwidth=wide\nrecent=\\u00");
        UserPreferences preferences = new UserPreferences(folder, TestTasks.sameThread());

        assertThat(preferences.theme().get()).isEqualTo(Theme.LIGHT);
        assertThat(preferences.windowSize().width()).isEqualTo(1440);
    }

    @Test
    void eachPlatformHasItsUsualFolder() {
        Path home = Path.of("home");
        assertThat(UserFolder.locate("Linux", home, Map.of())).isEqualTo(Path.of("home/.config/sojourn"));
        assertThat(UserFolder.locate("Linux", home, Map.of("XDG_CONFIG_HOME", "config")))
                .isEqualTo(Path.of("config/sojourn"));
        assertThat(UserFolder.locate("Mac OS X", home, Map.of()))
                .isEqualTo(Path.of("home/Library/Application Support/Sojourn"));
        assertThat(UserFolder.locate("Windows 11", home, Map.of("APPDATA", "roaming")))
                .isEqualTo(Path.of("roaming/Sojourn"));
    }

    @Test
    void twoRunningAtOnceKeepEachOthersChanges() {
        UserPreferences one = new UserPreferences(folder, TestTasks.sameThread());
        UserPreferences other = new UserPreferences(folder, TestTasks.sameThread());
        one.remember("presets", "mine");
        one.addRecentFile(folder.resolve("a.sojourn"));
        other.addRecentFile(folder.resolve("b.sojourn"));

        UserPreferences next = new UserPreferences(folder, TestTasks.sameThread());
        assertThat(next.recall("presets")).contains("mine");
        assertThat(next.recentFiles().get()).containsExactly(folder.resolve("b.sojourn"), folder.resolve("a.sojourn"));
    }
}

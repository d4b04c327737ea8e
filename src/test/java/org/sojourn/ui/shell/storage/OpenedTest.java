package org.sojourn.ui.shell.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenedTest {
    @TempDir
    Path folder;

    @Test
    void aFileOfAnotherKindIsNotCalledBrokenJson() throws IOException {
        assertThat(Opened.read(Files.writeString(folder.resolve("trial.csv"), "\"id\",\"arm\"\n1,A"))
                        .problems()
                        .get(0)
                        .message())
                .startsWith("This is not a Sojourn project");
        assertThat(Opened.read(Files.writeString(folder.resolve("cut.sojourn"), "{\"format\": 1,"))
                        .problems()
                        .get(0)
                        .place()
                        .field())
                .startsWith("line 1");
    }
}

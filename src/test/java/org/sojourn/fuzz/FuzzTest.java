package org.sojourn.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first few hundred seeds of {@link Fuzz}. */
class FuzzTest {
    @Test
    void everyDamagedFileGetsAResultOrAMessage(@TempDir Path folder) throws IOException {
        Fuzz fuzz = new Fuzz(folder);
        for (int seed = 0; seed < 300; seed++) {
            assertThat(fuzz.faults(seed)).as("seed %d", seed).isEmpty();
        }
        assertThat(fuzz.results()).as("runs that reached a result").isGreaterThan(60);
    }
}

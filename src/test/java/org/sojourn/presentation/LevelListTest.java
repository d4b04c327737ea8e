package org.sojourn.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Level;

class LevelListTest {
    @Test
    void readsNumbersOrElseTexts() {
        assertThat(LevelList.read(" 0, 1.5 ,-2")).contains(List.of(Level.of(0), Level.of(1.5), Level.of(-2)));
        assertThat(LevelList.read("1, 2 or more")).contains(List.of(Level.of("1"), Level.of("2 or more")));
        assertThat(LevelList.read(" ")).contains(List.of());
        assertThat(LevelList.read("a,, b")).isEmpty();
        assertThat(LevelList.read("\"a, b")).isEmpty();
    }

    @Test
    void readsBackWhatItWrites() {
        List<Level> odd = Stream.of("1", "a, b", " x", "", "say \"no\"", "plain")
                .map(Level::of)
                .toList();
        assertThat(LevelList.read(LevelList.written(odd))).contains(odd);
    }
}

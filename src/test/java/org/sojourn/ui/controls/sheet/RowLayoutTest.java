package org.sojourn.ui.controls.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RowLayoutTest {
    private final Set<Integer> measured = new HashSet<>();
    private final RowLayout rows = new RowLayout(row -> {
        measured.add(row);
        return row % 2 == 0 ? 30 : 60;
    });

    @Test
    void pixelsAndPositionsAgreeOverRowsOfDifferentHeights() {
        rows.reset(10);
        assertThat(rows.moved(0, 60)).isEqualTo(1.5);
        assertThat(rows.moved(1.5, -500)).isZero();
        assertThat(rows.top(3, 1.5)).isEqualTo(60);
        assertThat(rows.at(59, 1.5)).isEqualTo(2);
        assertThat(rows.at(60, 1.5)).isEqualTo(3);
        assertThat(rows.ending(9, 120)).isEqualTo(7.5);
    }

    @Test
    void theEndOfAMillionRowsIsFoundWithoutMeasuringTheRest() {
        rows.reset(1_000_000);
        assertThat(rows.top(999_999, rows.ending(999_999, 600))).isEqualTo(540);
        assertThat(measured).hasSizeLessThan(20);
    }
}

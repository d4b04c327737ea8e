package org.sojourn.ui.controls.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class ZoomAxisTest {
    private final ZoomAxis axis = new ZoomAxis(0, 10);

    @Test
    void aZoomedViewStaysInsideTheChart() {
        axis.setRange(8, 12);
        assertThat(axis.getRange()).isEqualTo(new Range(6, 10));
        axis.pan(-5);
        assertThat(axis.getRange()).isEqualTo(new Range(0, 4));
        axis.resizeRange(3);
        assertThat(axis.getRange()).isEqualTo(new Range(0, 10));
        assertThat(axis.isZoomed()).isFalse();
    }

    @Test
    void zoomingStopsWhileTheEndsStillDiffer() {
        for (int i = 0; i < 500; i++) {
            axis.resizeRange(0.5);
        }
        assertThat(axis.getRange().getLength()).isBetween(1e-9, 1e-7);
        axis.resizeRange(0);
        assertThat(axis.getRange()).isEqualTo(new Range(0, 10));
    }
}

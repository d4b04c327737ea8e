package org.sojourn.ui.controls.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnLayoutTest {
    private final ColumnLayout columns = new ColumnLayout();

    @ParameterizedTest
    @CsvSource({"1000, 300, 900", "600, 200, 600", "300, 100, 300", "299, 150, 450"})
    void cellsWrapBeforeTheSheetScrolls(double available, double each, double total) {
        fit(available);
        assertThat(columns.width(1)).isEqualTo(each);
        assertThat(columns.total()).isEqualTo(total);
    }

    @Test
    void aColumnIsNeverHalfHiddenOnTheLeft() {
        columns.setWidth(0, 50);
        fit(250);
        assertThat(columns.toEdge(0, 250)).isZero();
        assertThat(columns.left(2, columns.toEdge(10, 250))).isEqualTo(columns.frozenWidth());
    }

    @ParameterizedTest
    @CsvSource({"900, 300, 900", "300, 100, 300", "260, 130, 410", "190, 100, 350"})
    void essentialColumnsWrapToStayInViewWhileTheRestScroll(double available, double each, double total) {
        SheetColumn plain = SheetColumn.of("", 60);
        columns.fit(
                List.of(plain.keptInView(), plain.keptInView(), plain),
                Collections.nCopies(3, new ColumnLayout.Need(100, 150, 300)),
                1,
                available);
        assertThat(columns.width(1)).isEqualTo(each);
        assertThat(columns.total()).isEqualTo(total);
    }

    @Test
    void shortFormulasAreTheLastToWrap() {
        SheetColumn kept = SheetColumn.of("", 60).keptInView();
        columns.fit(
                List.of(kept, kept, SheetColumn.of("", 60)),
                List.of(
                        new ColumnLayout.Need(100, 200, 300),
                        new ColumnLayout.Need(60, 90, 90),
                        new ColumnLayout.Need(60, 60, 60)),
                1,
                200);
        assertThat(columns.width(1)).isEqualTo(90);
        assertThat(columns.left(2, 0)).isEqualTo(200);
    }

    private void fit(double available) {
        columns.fit(
                Collections.nCopies(3, SheetColumn.of("", 60)),
                Collections.nCopies(3, new ColumnLayout.Need(100, 150, 300)),
                1,
                available);
    }
}

package org.sojourn.ui.controls.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ResultTable;

class SavingTest {
    private static final Display POUNDS = new Display("£", "QALYs", "QALY");
    private static final ResultTable TABLE = ResultTable.titled("")
            .text("Strategy")
            .number("Cost")
            .interval("QALYs")
            .row(
                    Cell.of("Dose 2.5"),
                    Cell.of(1_220_507, POUNDS::money),
                    Cell.interval(1.25, 0.56, 2, Display::quantity))
            .build();

    @Test
    void copiedNumbersHaveTheDecimalMarkOfTheComputer() {
        assertThat(Saving.block(TABLE, List.of(), DecimalMark.POINT))
                .contains("Dose 2.5\t£1,220,507\t1.25 (0.560 to 2.00)");
        assertThat(Saving.block(TABLE, List.of(), DecimalMark.COMMA))
                .contains("Dose 2.5\t£1220507\t1,25 (0,560 to 2,00)");
    }
}

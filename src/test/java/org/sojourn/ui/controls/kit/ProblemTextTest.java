package org.sojourn.ui.controls.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.PlaceWords;

class ProblemTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "PRESENT; ''; inputs.2.parameter; Present, slider 2",
                "SENSITIVITY; ''; one_way.parameter; Sensitivity, one-way curve",
                "SENSITIVITY; ''; thresholds.3.from; Sensitivity, threshold 3, from",
                "CALIBRATION; ''; parameters.1.parameter; Calibration, parameter 1",
                "BUDGET_IMPACT; ''; years.2.new_mix.new_drug; Budget impact, year 2, new mix, new_drug",
                "SCENARIO; low; parameters.c_drug; Scenario low, c_drug",
                "STATE; sick; entry_values.drug_cost; State sick, drug_cost on entry",
                "FILE; a.csv; line 3, column my_x; File a.csv, line 3, column my_x"
            })
    void placesReadAsWordsAndNamesStayAsTheyAre(Place.Part part, String name, String field, String words) {
        assertThat(PlaceWords.of(new Place(part, -1, name, field))).isEqualTo(words);
    }
}

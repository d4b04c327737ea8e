package org.sojourn.ui.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.model.Formula;

class AbridgedTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta(30, 170); 0.104 to 0.203; 300; beta(30, 170); 0.104 to 0.203",
                "beta(30, 170); 0.104 to 0.203; 168; beta(30, 170); ''",
                "lognormal(lower = 0.365, upper = 0.71); 0.365 to 0.71; 168; lognormal; 0.365 to 0.71",
                "rate_to_prob(r_sick * hr_treated); 0.0149; 104; ''; = 0.0149",
                "rate_to_prob(r_sick * hr_treated); 0.0149; 220; rate_to_prob(r_sick * hr_treated); 0.0149",
                "\"male\"; \"male\"; 200; \"male\"; ''",
                "apply_hr(overall, hr); a curve; 104; apply_hr(overall, hr); ''"
            })
    void oneGivesWayToTheOther(String formula, String value, double width, String formulaShown, String valueShown) {
        assertThat(Abridged.of(formula, value, width)).isEqualTo(new Abridged(formulaShown, valueShown));
    }

    @Test
    void aFormulaForEachStrategyIsShownInTheirOrder() {
        assertThat(ByStrategy.inBrief(Formula.of("by_strategy(b = x | y, default = 1)"), List.of("a", "b")))
                .isEqualTo("1 | (x | y)");
        assertThat(ByStrategy.inBrief(Formula.of("2 * by_strategy(default = 1)"), List.of("a")))
                .isEqualTo("2 * by_strategy(default = 1)");
    }
}

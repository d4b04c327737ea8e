package org.sojourn.ui.controls.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

class RowsAndFunctionsTest {
    private final Project project = Projects.workedCase("language-sums");

    @Test
    void aSumIsMadeOfItsRows() {
        // By hand: 0.1 × 190 and 0.5 × 990.
        assertThat(Ingredient.of(
                        new Evaluator(project), Formula.of("sum_over(ae, old * cost)"), Expectation.ANYTHING, Set.of()))
                .map(line -> line.text() + " = " + line.value())
                .containsExactly("Row 1: Rash = 19", "Row 2: Colitis = 495");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"bur|burden(", "burden(sca|scale =", "sum_over(ae, shi|shift", "sum_over(ae, 2 * max(1, shi|shift"
            })
    void completionKnowsFunctionsArgumentsAndColumns(String typed, String first) {
        assertThat(Completion.at(typed, typed.length(), project, Expectation.ANYTHING, false)
                        .get(0)
                        .inserted()
                        .strip())
                .isEqualTo(first);
    }
}

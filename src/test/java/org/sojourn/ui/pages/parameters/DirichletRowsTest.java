package org.sojourn.ui.pages.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;

class DirichletRowsTest {
    private final Project hiv = Samples.named("hiv").open().orElseThrow();

    @Test
    void fractionsOfOneTotalGiveTheirCounts() {
        assertThat(DirichletRows.countsBehind(hiv, List.of("p_BB", "p_BC", "p_BD")))
                .map(Formula::text)
                .containsExactly("731", "512", "15");
    }

    @Test
    void nothingIsGuessedFromSomeOfTheShares() {
        assertThat(DirichletRows.countsBehind(hiv, List.of("p_BB", "p_BC")))
                .containsExactly(Formula.NONE, Formula.NONE);
        assertThat(DirichletRows.countsBehind(hiv, List.of("p_CC", "p_CD", "rr")))
                .containsOnly(Formula.NONE);
    }
}

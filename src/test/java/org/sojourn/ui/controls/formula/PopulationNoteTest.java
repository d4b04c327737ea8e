package org.sojourn.ui.controls.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.Things;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;

class PopulationNoteTest {
    private final Project project = Samples.named("hip-subgroups").open().orElseThrow();
    private final Evaluator evaluator = new Evaluator(project);

    @Test
    void aValueThatRestsOnAColumnSaysSo() {
        assertThat(evaluator.read(Formula.of("age0 + 1"), Expectation.ANYTHING).sentence())
                .endsWith("The results use each population row's own age0.");
        assertThat(evaluator.read(Formula.of("1 + 1"), Expectation.ANYTHING).sentence())
                .isEqualTo("= 2");
    }

    @Test
    void soDoesTheParameterThatAColumnReplaces() {
        Place age = Things.named(project, Place.Part.PARAMETER, "age0")
                .orElseThrow()
                .at("value");
        assertThat(evaluator.read(Formula.of(60), Expectation.at(project, age)).sentence())
                .endsWith("age0 instead.");
    }
}

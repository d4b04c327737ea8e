package org.sojourn.ui.pages.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.presentation.diagram.CycleValues;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.sheet.SheetModel;

class MatrixPasteTest {
    private static final Project EMPTY = Projects.cohort(
            "'settings': {'horizon': 1, 'counting': 'end'}, 'states': [{'name': 'well'}, {'name': 'very ill', 'values': {'cost': 1}}, {'name': 'dead'}]");

    private static Project pasted(String... cells) {
        Matrix matrix = new Matrix(() -> EMPTY, () -> CycleValues.NONE);
        assertThat(matrix.rowCount()).isEqualTo(3);
        return matrix.write(
                        EMPTY,
                        IntStream.range(0, cells.length)
                                .mapToObj(i -> new SheetModel.Entry(i / 3, 2 + i % 3, cells[i]))
                                .toList())
                .orElseThrow();
    }

    @Test
    void countsBecomeTransitionsAndDirichletGroups() {
        Project project = pasted("80", "15", "5", "0", "30", "10", "", "", "7");
        assertThat(project.psa().joint())
                .containsExactly(
                        new Joint.Dirichlet(
                                List.of("p_well_well", "p_well_very_ill", "p_well_dead"),
                                List.of(Formula.of(80), Formula.of(15), Formula.of(5))),
                        new Joint.Dirichlet(
                                List.of("p_very_ill_very_ill", "p_very_ill_dead"),
                                List.of(Formula.of(30), Formula.of(10))));
        assertThat(project.transitions()).hasSize(6);
        assertThat(Projects.problems(project)).isEmpty();
        assertThat(Projects.run(project).incremental().of(0).cost()).isCloseTo(0.15, within(1e-12));
    }

    @Test
    void probabilitiesBecomeTransitionsAndZerosDrawNoArrow() {
        Project project = pasted("0.8", "0.2", "0", "0", "0.5", "0.5", "0", "0", "1");
        assertThat(project.transitions())
                .map(move -> move.formula().text())
                .containsExactly("0.8", "0.2", "0.5", "0.5", "1");
        assertThat(project.parameters()).isEmpty();
    }
}

package org.sojourn.ui.pages.partitioned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.survival.Partition;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class PartitionedViewModelTest {
    private final Workspace workspace = Workspaces.of(Starters.of(ModelType.PARTITIONED_SURVIVAL));
    private final PartitionedViewModel model = new PartitionedViewModel(workspace);

    @Test
    void aNewStateStandsBeforeTheLastAndHoldsNobody() {
        assertThat(model.add(2)).isEqualTo(2);
        assertThat(Named.names(model.states())).containsExactly("well", "sick", "state", "dead");
        assertThat(Partition.of(workspace.project(), 0).orElseThrow().share(2, 30))
                .isZero();
    }

    @Test
    void everyEditLeavesAModelThatRuns() {
        workspace.document().edit("", project -> project.changeState(0, state -> state.withInitial(Formula.of(500))));
        Random random = new Random(3);
        for (int edit = 0; edit < 40; edit++) {
            int row = random.nextInt(model.rowCount());
            switch (model.rowCount() <= 2 ? 0 : random.nextInt(3)) {
                case 0 -> model.add(row);
                case 1 -> model.swapWithNext(Math.min(row, model.rowCount() - 2));
                default -> model.delete(row);
            }
            assertThat(Projects.errors(workspace.project())).isEmpty();
            assertThat(model.states().get(0).initial()).isEqualTo(Formula.of(500));
        }
    }

    @Test
    void theChartHasTheEnginesTraceAndItsCrossing() {
        Project project = Projects.workedCase("survival-oncology");
        Partition partition = Partition.of(project, 1).orElseThrow();
        Breakdown engine = Projects.run(project).breakdown(1);
        for (int state = 0; state < 3; state++) {
            for (int cycle = 0; cycle < partition.years().size(); cycle++) {
                assertThat(partition.share(state, cycle)).isCloseTo(engine.members(state, cycle), within(1e-10));
            }
        }
        assertThat(partition.crossings()).hasSize(1);
        assertThat(Projects.problems(project))
                .anyMatch(problem -> problem.contains(
                        "from cycle " + partition.crossings().get(0).index() + " "));
    }

    @Test
    void aBrokenCurveIsExplainedInPlaceOfTheChart() {
        Project broken = workspace.project().changeState(1, state -> state.withCurve(Formula.of("weibull(-1, 2)")));
        assertThat(PartitionedViewModel.figure(broken, 0).gap()).asString().contains("shape of weibull", "-1");
    }
}

package org.sojourn.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.model.setup.InformationSetup.Group;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;

/** The set-ups of the value of information, the checks and the presentation outlast saving, renaming and deleting. */
class AppraisalSetupsTest {
    private static final Project SAMPLE = Samples.named("sick-sicker").open().orElseThrow();

    @Test
    void theyAreSavedAndReadBack() {
        Project project = SAMPLE.changeSetups(setups -> setups.withInformation(new InformationSetup(
                        Formula.of(500), 3, Formula.of("2%"), List.of(new Group("empty", List.of()))))
                .withChecks(setups.checks().with(ChecksSetup.Limit.MEAN_SHIFT, 0.1)));
        assertThat(ProjectFiles.parse(ProjectFiles.toJson(project), "test").orElseThrow())
                .isEqualTo(project);
    }

    @Test
    void theyFollowARename() {
        Project renamed = Rename.of(SAMPLE, parameter("c_Trt"), "price")
                .then(project -> Rename.of(project, parameter("u_Trt"), "utility"))
                .then(project -> Rename.of(project, equalScenario(), "placebo"))
                .orElseThrow();
        assertThat(renamed.setups().present().inputs().get(0).parameter()).isEqualTo("price");
        assertThat(renamed.setups().information().groups().get(1).members()).containsExactly("u_S1", "utility");
        assertThat(renamed.setups().checks().equalScenario()).isEqualTo("placebo");
    }

    @Test
    void aFitsCoefficientsFollowItsRename() {
        Project oncology = Samples.named("oncology").open().orElseThrow();
        Fit fit = oncology.fits().get(0);
        Project grouped = oncology.changeSetups(setups -> setups.withInformation(
                InformationSetup.NONE.withGroups(List.of(new Group("g", List.of(fit.name(), fit.name() + "$shape"))))));
        assertThat(Rename.of(grouped, Place.of(Place.Part.FIT, 0, fit), "pfs")
                        .orElseThrow()
                        .setups()
                        .information()
                        .groups()
                        .get(0)
                        .members())
                .containsExactly("pfs", "pfs$shape");
    }

    @Test
    void whatIsDeletedLeavesThem() {
        assertThat(Removal.of(SAMPLE, parameter("c_Trt")).setups().present().inputs())
                .extracting(PresentSetup.Input::key)
                .containsExactly("age", "[draws]");
        assertThat(Removal.of(SAMPLE, parameter("u_Trt"))
                        .setups()
                        .information()
                        .groups()
                        .get(1)
                        .members())
                .containsExactly("u_S1");
        assertThat(Removal.of(SAMPLE, equalScenario()).setups().checks().equalScenario())
                .isEmpty();
    }

    private static Place parameter(String name) {
        int index = Named.indexOf(SAMPLE.parameters(), name);
        return Place.of(Place.Part.PARAMETER, index, SAMPLE.parameters().get(index));
    }

    private static Place equalScenario() {
        int index = Named.indexOf(SAMPLE.scenarios(), "no_effect");
        return Place.of(Place.Part.SCENARIO, index, SAMPLE.scenarios().get(index));
    }
}

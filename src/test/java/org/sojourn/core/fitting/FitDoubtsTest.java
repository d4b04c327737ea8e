package org.sojourn.core.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.Fits;
import org.sojourn.testing.Projects;

/** Each doubt about a fit is told, and its fix gives the fit that was meant. */
class FitDoubtsTest {
    private static List<Problem> doubts(Project project) {
        return Fits.make(project, 0).problems();
    }

    private static Project fixed(Project project) {
        Project mended =
                Fixes.of(project, doubts(project).get(0)).get(0).change().apply(project);
        assertThat(doubts(mended)).isEmpty();
        return mended;
    }

    private static Project linear(String keys) {
        return Projects.cohort(
                """
 'tables': [{'name': 't', 'columns': ['y', 'sex', 'arm', 'dose'], 'rows': [
   [1, 'male', 'a', 0], [3, 'male', 'b', 1], [10, 'female', 'a', 0], [20, 'female', 'b', 1]]}],
 'fits': [{'name': 'f', 'kind': 'linear', 'table': 't', 'response': 'y', %s}]"""
                        .formatted(keys));
    }

    @Test
    void numberedArmsBecomeGroups() {
        Estimates groups = Fits.make(fixed(Projects.workedCase("fault-numbered-arms")), 0)
                .orElseThrow()
                .estimates()
                .orElseThrow();
        // Three events in each arm, in 6, 18 and 6 years.
        assertThat(groups.values()).containsExactly(new double[] {Math.log(0.5), Math.log(1.0 / 3), 0}, within(1e-6));
    }

    @Test
    void twoValuesAreGroupsAlready() {
        assertThat(doubts(linear("'covariates': ['dose']"))).isEmpty();
    }

    @Test
    void anUnsettledQIsOfferedItsSpecialCases() {
        Project project = Projects.workedCase("fault-flat-likelihood");
        assertThat(doubts(project)).singleElement().asString().contains("do not settle Q");
        assertThat(FamilyChoice.of(fixed(project).fits().get(0))).contains(FamilyChoice.of(Family.WEIBULL));
    }

    @Test
    void covariatesThatNearlyRepeatEachOtherAreUnsettled() {
        assertThat(doubts(
                                Projects.cohort(
                                        """
 'tables': [{'name': 't', 'columns': ['time', 'event', 'age', 'years_old'], 'rows': [[1, 1, 50, 50.1], [2, 1, 55, 55],
   [4, 1, 60, 60.1], [3, 1, 65, 64.9], [2, 1, 70, 70], [5, 1, 75, 75.1], [1, 1, 80, 79.9]]}],
 'fits': [{'name': 'f', 'kind': 'survival', 'table': 't', 'time': 'time', 'event': 'event',
   'distribution': 'exponential', 'covariates': ['age', 'years_old']}]"""))
                        .toString())
                .contains("settle age", "settle years_old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sex == ~Male~", "~male ~ == sex", "sex != ~Female~", "sex == ~Male~ | arm == ~a~ & y < 0"})
    void aTextThatNoRowHasIsMended(String where) {
        Project project = linear("'where': '" + where + "'");
        Problem warning = doubts(project).stream()
                .filter(problem -> !problem.isError())
                .findFirst()
                .orElseThrow();
        assertThat(warning.message()).contains("sex is never", "\"male\", \"female\"");
        Checked<Fitted> mended =
                Fits.make(Fixes.of(project, warning).get(0).change().apply(project), 0);
        assertThat(mended.problems()).isEmpty();
        assertThat(mended.orElseThrow().coefficients()[0])
                .as("the mean of 1 and 3")
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void anotherColumnsTextDoesNotCount() {
        assertThat(doubts(linear("'where': 'arm == ~a~ | arm == ~male~ | sex == ~male~'"))
                        .toString())
                .contains("arm is never");
    }
}

package org.sojourn.core.analysis.traps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.edit.fix.Fix;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;

/** Each trap is warned of, and its fix both silences the warning and gives the answer worked out by hand. */
class TrapsTest {
    private static Project model(String settings, String well, String sick, String parameters) {
        return Projects.cohort("'settings': {'horizon': 2" + settings + "}, 'parameters': [" + parameters + "],"
                + "'states': [{'name': 'well'" + well + "}, {'name': 'sick'" + sick
                + "}], 'transitions': [{'from': 'well', 'to': 'sick', 'probability': 0.5}]");
    }

    private static String cost(String formula) {
        return ", 'values': {'cost': '" + formula + "'}";
    }

    private static List<Problem> traps(Project project) {
        return Review.check(project, Work.ONE_THREAD).stream()
                .filter(problem -> problem.trap() != null)
                .toList();
    }

    private static Project fixed(Project project, Trap trap, String title) {
        List<Problem> found = traps(project);
        assertThat(found).map(Problem::trap).containsExactly(trap);
        Fix fix = Fixes.of(project, found.get(0)).stream()
                .filter(one -> one.title().equals(title))
                .findFirst()
                .orElseThrow();
        Project mended = fix.change().apply(project);
        assertThat(Projects.problems(mended)).isEmpty();
        return mended;
    }

    private static double costOf(Project project) {
        return Projects.run(project).incremental().of(0).cost();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ifelse(state_time == 1, 100, 0)",
                "100 * (state_time <= 1)",
                "(1 == state_time) * (60 + 40)",
                "by_strategy(only = IF(state_years == 0, 200, 0)) / 2"
            })
    void aOneOffForThoseWhoStartIsHalvedUntilItMovesToEntry(String formula) {
        Project project = model("", cost(formula), "", "");
        assertThat(costOf(project)).isEqualTo(50);
        assertThat(costOf(fixed(project, Trap.ONE_OFF_AS_VALUE, "Count it once, on entry")))
                .isEqualTo(100);
    }

    @Test
    void aOneOffBehindAParameterIsTakenOutOfASum() {
        Project project = model("", "", cost("8 + 100 * first"), "{'name': 'first', 'value': 'state_time == 1'}");
        Problem warning = traps(project).get(0);
        Project mended = Fixes.of(project, warning).get(0).change().apply(project);
        // Three quarters fall sick, and spend 0.25 + 0.625 years so.
        assertThat(costOf(mended)).isEqualTo(75 + 8 * 0.875);
    }

    @Test
    void aFirstCycleCostMovesToTheStart() {
        Project project = model(", 'counting': 'end'", cost("ifelse(model_time == 1, 100, 0)"), "", "");
        assertThat(costOf(project)).isEqualTo(50);
        assertThat(costOf(fixed(project, Trap.ONE_OFF_AS_VALUE, "Count it once, at the start")))
                .isEqualTo(100);
        Project later = model("", "", cost("ifelse(model_time == 1, 100, 0)"), "");
        assertThat(costOf(fixed(later, Trap.ONE_OFF_AS_VALUE, "Count it once, on entry in cycle 1")))
                .isEqualTo(50);
    }

    @Test
    void whatIsCountedWholeOrIsNoOneOffIsLeftInPeace() {
        assertThat(traps(model(", 'counting': 'start'", cost("ifelse(model_time == 1, 100, 0)"), "", "")))
                .isEmpty();
        assertThat(traps(model("", "", cost("ifelse(state_time == 1, 100, 20)"), "")))
                .isEmpty();
        assertThat(traps(model(
                        ", 'counting': 'start', 'cycle_length': 0.25",
                        cost("ifelse(model_time == 1, 100, 0)"),
                        "",
                        "")))
                .singleElement()
                .asString()
                .contains("cycle length, 0.25");
    }

    @ParameterizedTest
    @CsvSource({
        "state_time < 4, 4",
        "state_time <= 4, 5",
        "4 < state_time, 5",
        "4 <= state_time, 4",
        "state_time == 4, 5",
        "state_years >= 3, 4",
        "state_time > 2, 3"
    })
    void aLimitIsRaisedUntilItCostsTheSameAsNone(String test, int needed) {
        Project project = model(
                        ", 'counting': 'start'",
                        "",
                        cost("ifelse(" + test + ", 10, 3)") + ", 'state_time_limit': 2",
                        "")
                .withSetting(Setting.HORIZON, "12");
        Project mended = fixed(project, Trap.LOW_STATE_TIME_LIMIT, "Raise the limit");
        assertThat(mended.states().get(1).stateTimeLimit()).isEqualTo(needed);
        assertThat(costOf(mended))
                .isCloseTo(costOf(project.changeState(1, state -> state.withStateTimeLimit(0))), within(1e-9));
    }

    @Test
    void aLabelThatSoundsLikeAnotherTrapDoesNotChangeTheFix() {
        Project project = model("", "", "", "");
        State lost = State.named("lost").withAbout(About.NONE.withLabel("After a one-off dose"));
        assertThat(fixed(
                        project.withStates(Edits.added(project.states(), lost)),
                        Trap.UNREACHED_STATE,
                        "Delete the state"))
                .isEqualTo(project);
    }

    @Test
    void unreachedStatesAndUnusedParametersCanBeDeleted() {
        Project project = model("", "", "", "");
        assertThat(fixed(
                        project.withStates(Edits.added(project.states(), State.named("lost"))),
                        Trap.UNREACHED_STATE,
                        "Delete the state"))
                .isEqualTo(project);
        assertThat(fixed(
                        model("", "", "", "{'name': 'idle', 'value': 1, 'low': 'idle / 2', 'high': 2}"),
                        Trap.UNUSED_PARAMETER,
                        "Delete the parameter"))
                .isEqualTo(project);
    }

    @Test
    void rangesAndDistributionsAreBroughtBackToTheValue() {
        Function<String, Project> with = keys -> model("", cost("x"), "", "{'name': 'x', 'value': 100, " + keys + "}");
        assertThat(fixed(with.apply("'low': 20, 'high': 60"), Trap.RANGE_WITHOUT_VALUE, "Extend the range to the value")
                        .parameters()
                        .get(0)
                        .high()
                        .text())
                .isEqualTo("base");
        Project off = with.apply("'distribution': 'gamma(shape = 100, scale = 2)'");
        assertThat(fixed(off, Trap.DISTRIBUTION_OFF_VALUE, "Set the value to the mean")
                        .parameters()
                        .get(0)
                        .value()
                        .text())
                .isEqualTo("200");
        assertThat(fixed(off, Trap.DISTRIBUTION_OFF_VALUE, "Centre it on the value")
                        .parameters()
                        .get(0)
                        .distribution()
                        .text())
                .isEqualTo("gamma(sd = 20)");
        assertThat(traps(with.apply("'distribution': 'lognormal(meanlog = log(100), sdlog = 1)'")))
                .isEmpty();
    }

    @Test
    void theSamplesFallIntoNoneButTheRangesThatThePaperItselfGives() {
        assertThat(Samples.ALL.stream().flatMap(sample -> Traps.in(sample.open().orElseThrow()).stream()
                        .map(problem -> sample.name() + ": " + problem.place())))
                .isSubsetOf("heemod-paper: parameter p_cured, low", "heemod-paper: parameter cost_surg, high");
    }

    private static Project drawnTogether(String first, String second, Joint joint) {
        Project project = model(
                "",
                cost("a"),
                cost("b"),
                "{'name': 'a', 'value': " + first + "}, {'name': 'b', 'value': " + second + "}");
        return project.withPsa(project.psa().withDraws(3).withJoint(List.of(joint)))
                .withTables(List.of(
                        DataTable.of("draws", Column.ofNumbers("a", 1, 2, 9), Column.ofNumbers("b", 10, 20, 30))));
    }

    @Test
    void dirichletCountsThatDisagreeWithTheValues() {
        Joint counts = new Joint.Dirichlet(List.of("a", "b"), List.of(Formula.of(30), Formula.of(70)));
        assertThat(traps(drawnTogether("0.31", "0.69", counts))).isEmpty();
        Project swapped = drawnTogether("0.7", "0.3", counts);
        assertThat(traps(swapped).get(0).message()).contains("a is 0.7, but its draws average 0.3");
        assertThat(fixed(swapped, Trap.JOINT_DRAW_OFF_VALUES, "Set the values to the means")
                        .parameters())
                .map(parameter -> parameter.value().text())
                .containsExactly("0.3", "0.7");
    }

    @Test
    void samplesThatDisagreeWithTheValues() {
        Joint samples = new Joint.Samples("draws");
        assertThat(traps(drawnTogether("2", "20", samples)))
                .as("a value at the median is no mistake")
                .isEmpty();
        assertThat(fixed(drawnTogether("2", "200", samples), Trap.JOINT_DRAW_OFF_VALUES, "Set the values to the means")
                        .parameters())
                .map(parameter -> parameter.value().text())
                .containsExactly("4", "20");
    }

    @Test
    void anUnknownNameBecomesAParameter() {
        Project project = model("", cost("c_well * 2"), "", "");
        Problem unknown = Review.check(project, Work.ONE_THREAD).get(0);
        Fix fix = Fixes.of(project, unknown).get(0);
        assertThat(fix.title()).isEqualTo("Make it a parameter");
        assertThat(Named.names(fix.change().apply(project).parameters())).containsExactly("c_well");
    }
}

package org.sojourn.core.engine.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.engine.Model;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** Expected values are worked out by hand, from the rules in the manual's Methods. */
class OwnEventsTest {
    private static Project individual(String states, String transitions, String trackers) {
        return Projects.of(
                "individual",
                "'settings': {'horizon': 10, 'patients': 40000}, 'strategies': [{'name': 'a'}, {'name': 'b'}], 'states': [{'name': 'alive', 'values': {"
                        + states + "}}, {'name': 'dead'}], 'transitions': [" + transitions + "], 'trackers': ["
                        + trackers + "]");
    }

    private static String within(String keys) {
        return "{'from': 'alive', 'to': 'alive', 'stay': true, " + keys + "}";
    }

    private static String death(String keys) {
        return "{'from': 'alive', 'to': 'dead', " + keys + "}";
    }

    private static List<History> histories(Project project, int patients) {
        return Model.compile(project)
                .then(model -> model.histories(patients, Progress.NONE))
                .orElseThrow();
    }

    private static double meanEffect(Project project) {
        return histories(project, 40000).stream()
                .mapToDouble(History::effect)
                .average()
                .orElseThrow();
    }

    private static List<Double> eventTimes(String transitions, String trackers) {
        return histories(individual("", transitions, trackers), 1).get(0).events().stream()
                .map(event -> Math.rint(event.at() * 1e6) / 1e6)
                .toList();
    }

    @Test
    void aScheduledEventHappensOnceAndNeverInThePast() {
        assertThat(eventTimes(within("'at': 2"), "")).containsExactly(2.0);
        assertThat(eventTimes(within("'at': 0"), "")).containsExactly(0.0);
        assertThat(eventTimes(within("'at': -1") + "," + within("'at': 'NEVER'") + "," + within("'at': 10"), ""))
                .isEmpty();
        assertThat(eventTimes(
                        within("'at': 2, 'set': {'due': 1}") + "," + within("'at': 'due'"),
                        "{'name': 'due', 'initial': 5}"))
                .containsExactly(2.0);
        assertThat(eventTimes("{'from': 'alive', 'to': 'alive', 'at': 2}", "")).containsExactly(2.0);
    }

    @Test
    void roundingNeitherLosesAnEventNorAddsOne() {
        assertThat(eventTimes(within("'at': '0.1 + 0.2'") + "," + within("'at': 0.3"), ""))
                .containsExactly(0.3, 0.3);
        assertThat(eventTimes(within("'at': 'due', 'set': {'due': 'due + 0.1'}"), "{'name': 'due'}"))
                .hasSize(100);
    }

    @Test
    void anEventWithinTheStayIsDrawnAgainOnItsOwnClock() {
        String dies = "," + death("'time': 'fixed_time(7)'");
        assertThat(eventTimes(within("'time': 'fixed_time(3)'") + dies, "")).containsExactly(3.0, 6.0);
        assertThat(eventTimes(within("'time': 'fixed_time(3)', 'clock': 'forward'") + dies, ""))
                .containsExactly(3.0);
        assertThat(eventTimes(within("'time': 'fixed_time(1 + state_years)'"), ""))
                .containsExactly(1.0, 3.0, 7.0);
    }

    @Test
    void eventsWithinTheStayThatDoNothingChangeNoPatient() {
        Random random = new Random(15);
        for (int trial = 0; trial < 12; trial++) {
            String values = "'qaly': '1 / state_time', 'cost': 'state_years * model_time'";
            String dies = death("'time': 'weibull(shape = " + (0.5 + 2 * random.nextDouble()) + ", scale = 6)'");
            String idle = "," + within("'time': 'exponential(" + 3 * random.nextDouble() + ")'") + ","
                    + within("'at': " + random.nextInt(6));
            UnaryOperator<Project> discounted = project -> project.withSetting(Setting.DISCOUNT_EFFECTS, "5%");
            List<History> plain = histories(discounted.apply(individual(values, dies, "")), 30);
            List<History> busy = histories(discounted.apply(individual(values, dies + idle, "")), 30);
            for (int i = 0; i < plain.size(); i++) {
                assertThat(busy.get(i).stays()).isEqualTo(plain.get(i).stays());
                assertThat(busy.get(i).effect()).isCloseTo(plain.get(i).effect(), offset(1e-9));
                assertThat(busy.get(i).cost()).isCloseTo(plain.get(i).cost(), offset(1e-9));
            }
        }
    }

    /** The hazard is 0.1 for two years and 0.5 after: (1 - e^-0.2) / 0.1 + e^-0.2 (1 - e^-4) / 0.5 years. */
    @Test
    void aCurveThatReadsAChangedTrackerIsDrawnAgain() {
        assertThat(meanEffect(individual(
                        "'qaly': 1",
                        within("'at': 2, 'set': {'rate': 0.5}") + "," + death("'time': 'exponential(rate)'"),
                        "{'name': 'rate', 'initial': 0.1}")))
                .isCloseTo(3.4202, offset(0.04));
        assertThat(meanEffect(individual(
                        "'qaly': 1",
                        within("'at': 2, 'set': {'due': 7}") + "," + death("'time': 'fixed_time(due - years)'"),
                        "{'name': 'due', 'initial': 4}")))
                .isCloseTo(7, offset(1e-9));
    }

    @Test
    void eachReadingDrawsAnewAndAlikeUnderEveryStrategy() {
        String visits =
                within("'time': 'fixed_time(4)', 'set': {'x': 'random(uniform(0, 1))'}, 'values': {'qaly': 'x'}");
        String extra = within("'at': 'by_strategy(a = 1, b = NEVER)', 'set': {'y': 'random(normal(0, 1))'}");
        List<History> all =
                histories(individual("'cost': 'x'", visits + "," + extra, "{'name': 'x'}, {'name': 'y'}"), 50);
        for (int i = 0; i < all.size(); i += 2) {
            History a = all.get(i);
            assertThat(all.get(i + 1).cost()).isCloseTo(a.cost(), offset(1e-9));
            assertThat(Math.abs(a.cost() - 6 * a.effect())).isGreaterThan(1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "random(bernoulli(0.3)) | 0.3",
                "(random(normal(0, 1)) - random(normal(0, 1)))^2 / 4 | 0.5",
                "random(gamma(mean = 0.4, sd = 0.2)) | 0.4",
                "random(lognormal(-1, 0.5)) | 0.41686",
                "random(mix(exponential(1), exponential(0), weights = c(0.75, 0.25))) == NEVER | 0.25"
            })
    void aDrawHasItsMean(String formula, double mean) {
        assertThat(meanEffect(individual("'qaly': 'x / 10'", "", "{'name': 'x', 'initial': '" + formula + "'}")))
                .isCloseTo(mean, offset(0.012));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "random(uniform(0, 1)) | 0 | can stand only in a tracker",
                "1 | random(3) | a distribution or a curve",
                "1 | random(normal(sd = 1)) | needs its mean",
                "x | random(bernoulli(2)) | The p is 2",
                "1 | x + 1 | listed before it",
                "x | NEVER | x = NEVER",
                "1 | 1 / 0 | divides by zero"
            })
    void aMistakeIsNamed(String value, String initial, String message) {
        assertThat(Projects.errors(individual(
                                "'qaly': '" + value + "'", "", "{'name': 'x', 'initial': '" + initial + "'}"))
                        .toString())
                .contains(message);
    }

    @Test
    void onlyALoopOfAnIndividualModelIsWithinTheStay() {
        assertThat(Projects.errors(individual("", death("'at': 1, 'stay': true"), ""))
                        .toString())
                .contains("leads to dead");
    }

    @Test
    void aHistoryListsEachEventAfterItsStay() {
        Project project = individual("", within("'at': 2, 'label': 'Scan'") + "," + death("'at': 5"), "");
        assertThat(histories(project, 1).get(0).events()).containsExactly(new History.Event(0, 0, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "by_strategy(a = random(uniform(0, 1)), b = random(uniform(1, 2)) - 1)",
                "ifelse(strategy == ~a~, random(uniform(0, 1)), random(uniform(1, 2)) - 1)"
            })
    void aPatientKeepsTheirRankInEachStrategysOwnDistribution(String formula) {
        List<History> all = histories(individual("'qaly': 'x'", "", "{'name': 'x', 'initial': '" + formula + "'}"), 20);
        for (int i = 0; i < all.size(); i += 2) {
            assertThat(all.get(i + 1).effect()).isCloseTo(all.get(i).effect(), offset(1e-9));
        }
    }

    @Test
    void aFunctionDrawsAtEachCallButMayNotReadADrawTwice() {
        String keys =
                "'settings': {'horizon': 1}, 'states': [{'name': 'alive', 'values': {'qaly': 'x'}}], 'functions': [{'name': 'coin', 'arguments': ['p'], 'value': 'random(bernoulli(p))'}, {'name': 'square', 'arguments': ['y'], 'value': 'y * y'}], 'trackers': [{'name': 'x', 'initial': '%s'}]";
        assertThat(meanEffect(Projects.of("individual", keys.formatted("coin(0.5) * coin(0.5)"))))
                .isCloseTo(0.25, offset(0.02));
        assertThat(Projects.errors(Projects.of("individual", keys.formatted("square(coin(0.5))")))
                        .toString())
                .contains("more than once");
    }

    @Test
    void aNameOfTheUsersOwnWinsOverNever() {
        assertThat(eventTimes(within("'at': 'NEVER'"), "{'name': 'NEVER', 'initial': 4}"))
                .containsExactly(4.0);
    }
}

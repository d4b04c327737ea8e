package org.sojourn.ui.controls.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** What the field says of a formula, and what it offers, without a window. Values are by hand. */
class ReadingTest {
    private static final Project PROJECT = Projects.cohort(
            """
            'settings': {'horizon': 10}, 'strategies': [{'name': 'a', 'label': 'Usual'}, {'name': 'b'}],
            'parameters': [{'name': 'p_die', 'value': 0.1}, {'name': 'p_twice', 'value': '2 * (p_die + 0.05)'}],
            'states': [{'name': 'well'}, {'name': 'dead'}], 'transitions': [{'from': 'well', 'to': 'dead', 'probability': 'p_die'}]""");
    private static final Expectation PROBABILITY =
            Expectation.at(PROJECT, Place.of(0, PROJECT.transitions().get(0)).at("probability"));

    private final Evaluator evaluator = new Evaluator(PROJECT);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "hr_to_prob(2, p_die); = 0.19 in every cycle",
                "0.99999; = 0.99999 in every cycle",
                "C; = what the others leave of 1",
                "state_time / 20; = 0.05 in cycle 1, 0.5 in cycle 10 in the state",
                "model_time / 4; In cycle 5: This is 1.25, but a probability lies between 0 and 1.",
                "p_dei; Nothing is named p_dei. Did you mean p_die?"
            })
    void aProbabilityIsDescribed(String formula, String said) {
        Reading reading = evaluator.read(Formula.of(formula), PROBABILITY);
        assertThat(reading.worst().map(Finding::message).orElse(reading.sentence()))
                .isEqualTo(said);
    }

    @Test
    void aStrategyWhoseValueStaysIsPlottedBesideOneWhoseValueChanges() {
        Reading reading = evaluator.read(Formula.of("by_strategy(a = 3, b = model_time)"), Expectation.ANYTHING);
        assertThat(reading.lines()).extracting(Reading.Line::strategy).containsExactly(0, 1);
        assertThat(reading.lines().get(0).y()).hasSize(10).containsOnly(3.0);
    }

    @Test
    void strategiesCurvesAndBaseAreDescribed() {
        assertThat(evaluator
                        .read(Formula.of("by_strategy(a = 1200, b = 0)"), Expectation.ANYTHING)
                        .sentence())
                .isEqualTo("Usual: 1,200\nb: 0");
        Reading curve = evaluator.read(Formula.of("exponential(log(2) / 3)"), Expectation.ANYTHING);
        assertThat(curve.sentence()).isEqualTo("= a curve with a median of 3 years");
        assertThat(curve.lines()).hasSize(1);
        Place first = Place.of(Part.PARAMETER, 0, PROJECT.parameters().get(0));
        assertThat(evaluator
                        .read(Formula.of("base / 2"), Expectation.at(PROJECT, first.at("low")))
                        .brief())
                .isEqualTo("0.05");
        assertThat(evaluator
                        .read(Formula.of("p_twice"), Expectation.at(PROJECT, first.at("value")))
                        .worst())
                .get()
                .asString()
                .contains("depend on itself");
        assertThat(evaluator.read(Formula.COMPLEMENT, Expectation.ANYTHING).failed())
                .isTrue();
    }

    @Test
    void aValueOpensIntoWhatItIsMadeOf() {
        assertThat(Ingredient.of(
                        evaluator,
                        Formula.of("1 + p_twice + (p_die + 1) * 2"),
                        Expectation.ANYTHING,
                        Set.of("\np_twice")))
                .map(line -> " ".repeat(line.depth()) + line.text() + ": " + line.value())
                .containsExactly("p_twice: 0.3", " p_die + 0.05: 0.15", "(p_die + 1) * 2: 2.2");
    }

    @Test
    void completionOffersNamesFunctionsAndStrategies() {
        assertThat(offered("1 + p_")).startsWith("p_die", "p_twice");
        assertThat(offered("hr_to")).containsExactly("hr_to_prob(");
        assertThat(offered("by_strategy(a = 1, b")).startsWith("b = ");
        assertThat(offered("C")).startsWith("C");
        assertThat(OpenCall.at("min(1, hr_to_prob((2), ", 23)
                        .orElseThrow()
                        .help(Project.empty(ModelType.COHORT), PROBABILITY))
                .startsWith("hr_to_prob(hr, p)");
    }

    @Test
    void onlyAWholeByStrategyIsSplit() {
        List<String> names = List.of("a", "b c");
        Map<String, Formula> split = ByStrategy.split(
                        Formula.of("by_strategy(a = (1 + 2) * max(3, 4), default = C)"), names)
                .orElseThrow();
        assertThat(ByStrategy.join(split).text()).isEqualTo("by_strategy(a = (1 + 2) * max(3, 4), `b c` = C)");
        assertThat(ByStrategy.split(Formula.of("by_strategy(a = 1) * f(2)"), names))
                .isEmpty();
        assertThat(ByStrategy.split(Formula.of("by_strategy(z = 1)"), names)).isEmpty();
    }

    private static List<String> offered(String text) {
        return Completion.at(text, text.length(), PROJECT, PROBABILITY, false).stream()
                .map(Completion::inserted)
                .toList();
    }

    @Test
    void rowsAndColumnsAreOfferedInSquareBrackets() {
        Project cells = Projects.workedCase("language-cells");
        Function<String, List<String>> offered =
                text -> Completion.at(text, text.length(), cells, PROBABILITY, false).stream()
                        .map(Completion::inserted)
                        .toList();
        assertThat(offered.apply("2 * ae[")).containsExactly("\"Rash\", ", "\"Low blood count\", ", "\"Colitis\", ");
        assertThat(offered.apply("ae[max(1, 2), \"cos")).containsExactly("\"cost\"]", "\"cost_se\"]");
        assertThat(offered.apply("ae[\"Rash\", strat")).contains("strategy");
    }
}

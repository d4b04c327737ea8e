package org.sojourn.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;

/** The expected answer of a renamed or copied model is that of the model before. */
class RenameTest {
    private static final Project TABLES = Projects.cohort(
            """
            'settings': {'horizon': 3}, 'strategies': [{'name': 'a'}, {'name': 'b'}],
            'tables': [
              {'name': 'prices', 'columns': ['arm', 'age', 'value'], 'rows': [['a', 0, 10], ['b', 0, 20], ['b', 2, 70]]},
              {'name': 'wide', 'columns': ['k', 'a', 'b'], 'rows': [[1, 300, 500]]},
              {'name': 'life', 'columns': ['age', 'qx'], 'rows': [[0, 0.1]]},
              {'name': 'people', 'columns': ['p', 'w'], 'rows': [[0.1, 1], [0.3, 3]]}],
            'population': {'table': 'people', 'weight': 'w'},
            'parameters': [{'name': 'p', 'value': 0.2}, {'name': 's', 'value': 'strategy'}, {'name': 'age', 'value': 1},
              {'name': 'exp', 'value': 'exp(1)'}],
            'states': [{'name': 'well', 'values': {
                'cost': 'look_up(prices, arm = strategy, age = age + years, bin = \\"age\\") + look_up(wide, k = 1, value = strategy) + look_up(prices, arm = \\"b\\", age = 0)',
                'qaly': '(\\"b\\" == s) * exp + (strategy != \\"a\\") + by_strategy(a = 1, b = by_strategy(b = 2, default = 3)) + survival_at(life_table(life, 5), 1)'}},
              {'name': 'dead'}],
            'transitions': [{'from': 'well', 'to': 'dead', 'probability': 'p'}]""");

    static Stream<Project> models() {
        return Stream.concat(
                Stream.of(TABLES),
                Samples.ALL.stream()
                        .map(sample -> sample.open().orElseThrow())
                        .map(sample ->
                                sample.type().isSimulated() ? sample.withSetting(Setting.PATIENTS, "40") : sample));
    }

    @ParameterizedTest(name = "model {index}")
    @MethodSource("models")
    void renamingEverythingChangesNoResultAndNoDraw(Project before) {
        Project after = before;
        for (Part part : Part.values()) {
            for (int i = 0; i < before.named(part).size(); i++) {
                Named thing = after.named(part).get(i);
                after = Rename.of(after, Place.of(part, i, thing), "new `" + thing.name() + "\" é")
                        .orElseThrow();
            }
        }
        for (DataTable table : after.tables()) {
            for (String column : table.columnNames()) {
                after = column.startsWith("new ")
                        ? after
                        : Rename.column(after, table.name(), column, column + " 2")
                                .value()
                                .orElse(after);
            }
        }
        assertThat(Projects.errors(after)).isEmpty();
        assertThat(totals(after)).isEqualTo(totals(before));
        // A fit's draws go by its name.
        if (before.fits().isEmpty()
                && !Sampler.of(before).orElseThrow().sources().isEmpty()) {
            assertThat(Sampler.of(after).orElseThrow().draw(0, 3))
                    .isDeepEqualTo(Sampler.of(before).orElseThrow().draw(0, 3));
        }
    }

    @ParameterizedTest(name = "model {index}")
    @MethodSource("models")
    void aCopyOfAStrategyHasItsResultsAndOutlivesIt(Project before) {
        int last = before.strategies().size() - 1;
        List<List<Double>> expected = totals(before);
        Project copied = Strategies.duplicated(before, last);
        assertThat(totals(copied)).isEqualTo(Edits.added(expected, expected.get(last)));
        assertThat(totals(Removal.of(
                        copied,
                        Place.of(Part.STRATEGY, last, copied.strategies().get(last)))))
                .isEqualTo(expected);
        assertThat(totals(Strategies.added(before, "fresh"))).isEqualTo(Edits.added(expected, expected.get(0)));
        assertThat(totals(Outcomes.duplicated(before, 0))).isEqualTo(expected);
        assertThat(totals(Outcomes.moved(before, before.outcomes().size() - 1, 0))
                        .get(0)
                        .get(1))
                .isEqualTo(expected.get(0).get(1));
    }

    @Test
    void onlyTheNameItselfIsRewrittenEvenInABrokenFormula() {
        Project project =
                TABLES.changeParameter(0, p -> p.withValue(Formula.of("age  +f(age = age_2, \"age\", age) * (")));
        Project renamed = Rename.of(project, named(project, Part.PARAMETER, "age"), "years old")
                .orElseThrow();
        assertThat(renamed.parameters().get(0).value().text())
                .isEqualTo("`years old`  +f(age = age_2, \"age\", `years old`) * (");
    }

    @Test
    void namesThatWouldChangeTheMeaningAreRefused() {
        Place age = named(TABLES, Part.PARAMETER, "age");
        assertThat(refusal(Rename.of(TABLES, age, "prices"))).contains("already a table named prices");
        assertThat(refusal(Rename.of(TABLES, age, "years"))).contains("meaning of its own");
        assertThat(refusal(Rename.of(TABLES, age, " "))).contains("needs a name");
        assertThat(refusal(Rename.of(TABLES, age, "w"))).contains("column named w");
        assertThat(refusal(Rename.of(TABLES, named(TABLES, Part.STRATEGY, "a"), "default")))
                .contains("meaning of its own");
        assertThat(refusal(Rename.column(TABLES, "life", "age", "x"))).contains("life_table()");
        assertThat(refusal(Rename.column(TABLES, "prices", "arm", "bin"))).contains("own argument");
    }

    @Test
    void aNewParameterDoesNotShareTheDrawsThatARenamedOneKept() {
        Parameter drawn = Parameter.of("x", Formula.of(1)).withDistribution(Formula.of("normal(sd = 1)"));
        Project project = Parameters.added(TABLES, drawn);
        Project renamed =
                Rename.of(project, named(project, Part.PARAMETER, "x"), "y").orElseThrow();
        assertThat(Parameters.added(renamed, drawn).parameters())
                .extracting(Parameter::streamName)
                .contains("x")
                .doesNotHaveDuplicates();
        assertThat(Rename.of(renamed, named(renamed, Part.PARAMETER, "age"), "x")
                        .orElseThrow()
                        .parameters())
                .extracting(Parameter::streamName)
                .doesNotHaveDuplicates();
        assertThat(Rename.of(renamed, named(renamed, Part.PARAMETER, "y"), "x").orElseThrow())
                .isEqualTo(project);
    }

    @Test
    void usesAreListedAndDeletingTakesWhatCannotStay() {
        assertThat(Uses.of(TABLES, named(TABLES, Part.PARAMETER, "p")))
                .map(Place::toString)
                .containsExactly("transition well → dead, probability", "population");
        assertThat(Removal.of(TABLES, named(TABLES, Part.STATE, "dead")).transitions())
                .isEmpty();
        assertThat(Removal.of(TABLES, named(TABLES, Part.OUTCOME, "cost"))
                        .states()
                        .get(0)
                        .values())
                .containsOnlyKeys("qaly");
        Project joint = TABLES.withPsa(TABLES.psa()
                .withJoint(List.of(
                        new Joint.Multinormal(List.of("age", "exp"), List.of(List.of(1.0, 2.0), List.of(2.0, 9.0))))));
        assertThat(Removal.of(joint, named(joint, Part.PARAMETER, "age")).psa().joint())
                .containsExactly(new Joint.Multinormal(List.of("exp"), List.of(List.of(9.0))));
    }

    @ParameterizedTest(name = "model {index}")
    @MethodSource("models")
    void everyFormulaOfTheModelCanBeReadAndWrittenAtItsPlace(Project project) {
        Formulas.of(project.changeSetups(setups -> Setups.NONE)).forEach((place, formula) -> {
            assertThat(FormulaPlaces.get(project, place)).isEqualTo(formula);
            assertThat(Formulas.of(FormulaPlaces.set(project, place, Formula.of("marker"))))
                    .containsEntry(place, Formula.of("marker"));
        });
    }

    private static Place named(Project project, Part part, String name) {
        return Things.named(project, part, name).orElseThrow();
    }

    private static String refusal(Checked<Project> attempt) {
        return attempt.failed() ? attempt.problems().get(0).message() : "accepted";
    }

    private static List<List<Double>> totals(Project project) {
        Incremental results = Projects.run(project).incremental();
        return IntStream.range(0, project.strategies().size())
                .mapToObj(i -> List.of(results.of(i).cost(), results.of(i).effect()))
                .toList();
    }

    @Test
    void aLabelThatOnlySpellsOutTheNameGoesWithIt() {
        Project project = Samples.named("hiv").open().orElseThrow().changeState(3, state -> state.withName("dead"));
        Project renamed = Rename.of(
                        project, Place.of(Place.Part.STATE, 3, project.states().get(3)), "Death")
                .orElseThrow();
        assertThat(renamed.states().get(3).title()).isEqualTo("Death");
        Project labelled = Rename.of(
                        project, Place.of(Place.Part.STATE, 2, project.states().get(2)), "third")
                .orElseThrow();
        assertThat(labelled.states().get(2).title()).isEqualTo("AIDS");
    }
}

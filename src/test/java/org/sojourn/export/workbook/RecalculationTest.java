package org.sojourn.export.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.engine.RandomCohorts;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.workbook.cell.Names;
import org.sojourn.testing.Projects;

/** LibreOffice works out each workbook from its formulas alone. The expected totals are the engine's. */
class RecalculationTest {
    private static final List<String> OF_FORMULAS =
            List.of("cohort-formulas", "survival-curves", "survival-fits", "everything");

    private record Trial(String name, Spreadsheet workbook, Consumer<List<List<String>>> check) {}

    private final List<Trial> trials = new ArrayList<>();

    @TestFactory
    Stream<DynamicTest> workbooksComeToSojournsTotals(@TempDir Path folder) throws IOException, InterruptedException {
        LibreOffice.require();
        Map<String, Project> models = Models.all();
        assertThat(models).hasSizeGreaterThan(20).containsKeys(OF_FORMULAS.toArray(String[]::new));
        OF_FORMULAS.forEach(
                name -> models.computeIfPresent(name, (key, project) -> Models.countingParameters(project)));
        IntStream.range(0, 3).forEach(seed -> models.put("random " + seed, RandomCohorts.of(seed)));
        for (Map.Entry<String, Project> model : models.entrySet()) {
            Spreadsheet workbook = Spreadsheet.of(model.getValue());
            expect(model.getKey(), workbook, model.getValue());
            if (model.getValue().type().hasStates()
                    || !model.getValue().parameters().isEmpty()) {
                changeInputs(model.getKey(), workbook, model.getValue());
            }
        }
        changeShape();
        trials.add(new Trial("hostile labels", Spreadsheet.of(Models.hostile()), sheet -> {
            assertThat(sheet.get(0).get(0)).isEqualTo("=1+1");
            assertThat(sheet.stream().map(row -> row.get(0))).containsSequence(Models.HOSTILE);
            assertTotals(sheet, Models.hostile());
        }));
        List<List<List<String>>> sheets =
                LibreOffice.firstSheets(trials.stream().map(Trial::workbook).toList(), folder);
        return IntStream.range(0, trials.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        trials.get(i).name(), () -> trials.get(i).check().accept(sheets.get(i))));
    }

    /** Lowers every parameter that the model can still run without, and turns every setting. */
    private void changeInputs(String name, Spreadsheet original, Project before) {
        Spreadsheet workbook = original;
        Project project = before;
        Names names = new Names(Named.names(before.parameters()));
        for (int i = 0; i < before.parameters().size(); i++) {
            Parameter parameter = before.parameters().get(i);
            String cell = names.of(parameter.name(), parameter.name());
            if (parameter.value().text().matches("-?[0-9.]+") && workbook.hasInput(cell)) {
                double value = Double.parseDouble(parameter.value().text());
                double lower = value == 0 ? -0.07 : 0.93 * value;
                Project changed = project.changeParameter(i, old -> old.withValue(Formula.of(lower)));
                if (Models.runs(changed)) {
                    project = changed;
                    workbook = workbook.with(cell, lower);
                }
            }
        }
        for (Setting setting : Setting.values()) {
            List<String> choices = setting.choices();
            if (!choices.isEmpty() && workbook.hasInput(setting.key())) {
                String next = choices.get((choices.indexOf(before.settings().text(setting)) + 1) % choices.size());
                project = project.withSetting(setting, next);
                workbook = workbook.with(setting.key(), next);
            }
        }
        for (Setting rate : List.of(Setting.DISCOUNT_COSTS, Setting.DISCOUNT_EFFECTS)) {
            if (workbook.hasInput(rate.key())) {
                project = project.withSetting(rate, "0.047");
                workbook = workbook.with(rate.key(), 0.047);
            }
        }
        assertThat(project).as(name + " has an input to change").isNotEqualTo(before);
        expect(name + ", changed", workbook, project);
    }

    private void changeShape() throws IOException {
        Project project = Projects.cohort("'settings': {'horizon': 9, 'counting': 'simpson'},"
                + " 'parameters': [{'name': 'p', 'value': 0.1}, {'name': 'r', 'value': 0.2}, {'name': 'price', 'value': 5}],"
                + " 'states': [{'name': 'well', 'values': {'cost': 'max(price, 1)', 'qaly': 1}}, {'name': 'dead'}], 'transitions':"
                + " [{'from': 'well', 'to': 'dead', 'probability': 'p * state_time + rate_to_prob(r) / 100'}]");
        Spreadsheet workbook = Spreadsheet.of(project);
        expect("a shorter horizon", workbook.with("horizon", 4.5), project.withSetting(Setting.HORIZON, "4.5"));
        expect("longer cycles", workbook.with("cycle_length", 2), project.withSetting(Setting.CYCLE_LENGTH, "2"));
        expect(
                "impossible only past the horizon",
                workbook.with("horizon", 3).with("p", 0.3),
                project.withSetting(Setting.HORIZON, "3").changeParameter(0, p -> p.withValue(Formula.of(0.3))));
        refuse("a longer horizon", workbook.with("horizon", 10), "The number of cycles must be at most 9");
        refuse("an impossible probability", workbook.with("p", 0.12), "Probabilities out of well");
        refuse("a negative rate", workbook.with("_r", -0.1), "Probabilities out of well");
        refuse("text for a number", workbook.with("price", "five"), "none may be empty or text");
        refuse("an unknown setting", workbook.with("counting", "trapezoid"), "counting must be one of");
        refuse(
                "huge rates",
                Spreadsheet.of(Objects.requireNonNull(Models.all().get("changing-rates")))
                        .with("back", 1e4),
                "must stay small enough");
    }

    private void expect(String name, Spreadsheet workbook, Project project) {
        trials.add(new Trial(name, workbook, sheet -> assertTotals(sheet, project)));
    }

    private void refuse(String name, Spreadsheet workbook, String complaint) {
        trials.add(new Trial(name, workbook, sheet -> {
            assertThat(sheet.get(2).get(0)).startsWith("No results.").contains(complaint);
            assertThat(row(sheet, "For one person, discounted", 0).subList(1, 4))
                    .containsOnly("#N/A");
        }));
    }

    private static void assertTotals(List<List<String>> sheet, Project project) {
        BaseCase base = Projects.run(project);
        assertThat(sheet.get(2).get(0)).isEmpty();
        for (int strategy = 0; strategy < project.strategies().size(); strategy++) {
            assertComparison(row(sheet, "For one person, discounted", strategy), base, strategy);
            List<String> totals = row(sheet, "For all the people, by outcome", strategy);
            assertClose("people", totals.get(1), base.people());
            for (int outcome = 0; outcome < project.outcomes().size(); outcome++) {
                String name = project.outcomes().get(outcome).name();
                assertClose(
                        name,
                        totals.get(2 + 2 * outcome),
                        base.breakdown(strategy).total(outcome, Breakdown.Basis.DISCOUNTED));
                assertClose(
                        name,
                        totals.get(3 + 2 * outcome),
                        base.breakdown(strategy).total(outcome, Breakdown.Basis.UNDISCOUNTED));
            }
            for (BaseCase.Group group : base.groups()) {
                List<String> own = row(sheet, "For one person of the group " + group.name(), strategy);
                assertClose(
                        group.name(),
                        own.get(1),
                        group.incremental().of(strategy).cost());
                assertClose(
                        group.name(),
                        own.get(2),
                        group.incremental().of(strategy).effect());
            }
        }
    }

    private static void assertComparison(List<String> row, BaseCase base, int strategy) {
        Incremental.Entry entry = base.incremental().of(strategy);
        assertClose("cost", row.get(1), entry.cost());
        assertClose("effect", row.get(2), entry.effect());
        assertClose(
                "net benefit",
                row.get(3),
                entry.netMonetaryBenefit(base.project().settings().wtp()));
        if (base.project().strategies().size() > 1) {
            assertThat(row.get(6))
                    .isEqualTo(
                            switch (base.incremental().standing(strategy)) {
                                case DOMINANT, CHEAPEST, EFFICIENT -> "On the frontier";
                                case SAME -> "Same as one above";
                                case DOMINATED -> "Dominated";
                                case EXTENDED -> "Extendedly dominated";
                            });
            entry.step()
                    .ifPresentOrElse(step -> assertClose("ICER", row.get(7), step.icer()), () -> assertThat(row.get(7))
                            .isEqualTo("–"));
        }
    }

    static List<String> row(List<List<String>> sheet, String heading, int strategy) {
        List<String> firstCells = sheet.stream().map(row -> row.get(0)).toList();
        assertThat(firstCells).contains(heading);
        return sheet.get(firstCells.indexOf(heading) + 2 + strategy);
    }

    private static void assertClose(String what, String cell, double expected) {
        assertThat(cell).as(what).matches("[-+.\\dE]+");
        assertThat(Double.parseDouble(cell)).as(what).isCloseTo(expected, within(1e-8 * Math.abs(expected) + 1e-12));
    }
}

package org.sojourn.export.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.ExportSource;
import org.sojourn.export.r.RProcess;
import org.sojourn.export.r.RScript;
import org.sojourn.testing.Projects;

/** Random tests of time in the engine, LibreOffice and R. What is expected comes from counting cycles in whole numbers. */
class TestsOfTimeTest {
    private static final List<Integer> CYCLES_A_YEAR = List.of(12, 52, 365);
    private static final int ROUNDS = 2;

    /** A formula, and its exact value when so many cycles have passed. */
    private record Trial(String formula, IntUnaryOperator exact) {
        static Trial test(String formula, IntPredicate holds) {
            return new Trial("ifelse(" + formula + ", 1, 0)", passed -> holds.test(passed) ? 1 : 0);
        }
    }

    /** Each strategy costs what one trial comes to, weighted by the cycle so that a shift in time shows. */
    private record Model(Project project, List<Trial> trials, int cycles) {
        void check(String who, IntToDoubleFunction cost) {
            for (int s = 0; s < trials.size(); s++) {
                Trial trial = trials.get(s);
                int expected = IntStream.range(0, cycles)
                        .map(passed -> trial.exact().applyAsInt(passed) * (passed + 1))
                        .sum();
                assertThat(cost.applyAsDouble(s))
                        .as("%s: %s", who, trial.formula())
                        .isCloseTo(expected, within(1e-4));
            }
        }
    }

    @TempDir
    Path folder;

    private final List<Model> models = IntStream.range(0, ROUNDS * CYCLES_A_YEAR.size())
            .mapToObj(seed -> model(CYCLES_A_YEAR.get(seed % CYCLES_A_YEAR.size()), new Random(seed)))
            .toList();

    @Test
    void theEngineCountsExactly() {
        for (Model model : models) {
            BaseCase base = Projects.run(model.project());
            model.check("engine", s -> base.incremental().of(s).cost());
        }
    }

    @Test
    void soDoesLibreOffice() throws Exception {
        LibreOffice.require();
        List<Spreadsheet> workbooks = new ArrayList<>();
        for (Model model : models) {
            workbooks.add(Spreadsheet.of(model.project()));
        }
        Iterator<List<List<String>>> sheets =
                LibreOffice.firstSheets(workbooks, folder).iterator();
        for (Model model : models) {
            List<List<String>> sheet = sheets.next();
            model.check(
                    "LibreOffice",
                    s -> Double.parseDouble(RecalculationTest.row(sheet, "For one person, discounted", s)
                            .get(1)));
        }
    }

    @Test
    void soDoesR() throws Exception {
        RProcess.requireR();
        String scripts = models.stream()
                .map(model -> RScript.text(ExportSource.of(model.project())).orElseThrow()
                        + "file.append('all.csv', 'results.csv')\n")
                .collect(Collectors.joining("", "", "file.rename('all.csv', 'results.csv')\n"));
        Iterator<RProcess.Row> rows =
                RProcess.of(scripts, folder, "C").rowsOf("base").iterator();
        models.forEach(model -> model.check("R", s -> rows.next().cost()));
    }

    private static Model model(int n, Random random) {
        int cycles = Math.max(n, 120);
        int a = 1 + random.nextInt(cycles - 2);
        int b = 2 + random.nextInt(9);
        List<Trial> trials = trials(n, a, b);
        String rows = IntStream.range(0, cycles)
                .mapToObj(k -> "[" + k + ", " + (double) k / n + ", 'x', " + k % 7 + "]")
                .collect(Collectors.joining(", "));
        String costs = IntStream.range(0, trials.size())
                .mapToObj(s -> "s" + s + " = " + trials.get(s).formula())
                .collect(Collectors.joining(", "));
        Project project = Projects.cohort(
                """
                'settings': {'horizon': '%d/%d', 'cycle_length': '1/%d', 'values_per': 'cycle', 'counting': 'start'},
                'parameters': [{'name': 'start', 'value': '%d/%d'}, {'name': 'since', 'value': '(years - start) * %d'}],
                'tables': [{'name': 'doses', 'columns': ['cycle', 'year', 'kind', 'value'], 'rows': [%s]}],
                'states': [{'name': 'alive', 'values': {'cost': 'model_time * by_strategy(%s)', 'qaly': 1}}]"""
                        .formatted(cycles, n, n, a, n, n, rows, costs));
        return new Model(
                project.withStrategies(IntStream.range(0, trials.size())
                        .mapToObj(s -> Strategy.named("s" + s))
                        .toList()),
                trials,
                cycles);
    }

    /** With n cycles a year, about the cycle a and a period of b cycles. */
    private static List<Trial> trials(int n, int a, int b) {
        String at = a + "/" + n;
        String period = "(" + b + "/" + n + ")";
        String passed = "years * " + n;
        return List.of(
                Trial.test("years < " + at, k -> k < a),
                Trial.test("years <= start", k -> k <= a),
                Trial.test(at + " < years", k -> k > a),
                Trial.test(passed + " >= " + a, k -> k >= a),
                Trial.test("years == " + at, k -> k == a),
                Trial.test("years != start", k -> k != a),
                Trial.test("years - " + at + " >= 0", k -> k >= a),
                Trial.test("-" + at + " + years < 0", k -> k < a),
                Trial.test("max(0, years - start) > 0", k -> k > a),
                Trial.test("years - start", k -> k != a),
                Trial.test("since >= 0 & mod(since, " + b + ") == 0", k -> k >= a && (k - a) % b == 0),
                Trial.test("mod(" + passed + ", " + b + ") == 1", k -> k % b == 1),
                Trial.test("years %% " + period + " == 0", k -> k % b == 0),
                Trial.test("0.1 + 0.2 - 0.3 == 0 & 1e13 + model_time > 1e13 & mod(1e13 - 1, 10) == 9", k -> true),
                Trial.test("years * (1 + 1e-13) > years | years * (1 + 1e-11) <= years", k -> k == 0),
                new Trial("years %/% " + period, k -> k / b),
                new Trial("floor(" + passed + ")", k -> k),
                new Trial("ceiling(since / " + b + ")", k -> -Math.floorDiv(a - k, b)),
                new Trial("trunc(since / " + b + ")", k -> (k - a) / b),
                new Trial("look_up(doses, cycle = " + passed + ")", k -> k % 7),
                new Trial("look_up(doses, year = years, kind = ~x~)", k -> k % 7),
                new Trial("look_up(doses, year = years, bin = TRUE)", k -> k % 7),
                new Trial("look_up(doses, cycle = abs(since), kind = ~x~, bin = TRUE)", k -> Math.abs(k - a) % 7),
                new Trial("look_up(doses, cycle = " + passed + ", interpolate = TRUE)", k -> k % 7));
    }
}

package org.sojourn.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Check;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.io.project.ProjectFiles;

/** Cohorts with trackers, against the same models written out by hand and against their microsimulations. */
class RememberingCohortTest {
    private static final List<String> DRUGS = List.of("a", "b", "none");
    private static final int LIMIT = 3;

    /** The formulas use n, drug and state_time. */
    private record Move(int from, int to, String amount, int step, boolean counts, int drug, int cost) {}

    private record Drawn(String kind, String counting, List<Move> moves, int highest) {
        static Drawn at(Random random, boolean steps) {
            String kind = List.of("probability", "log_odds", "rate").get(random.nextInt(3));
            List<String> factors = List.of(
                    "(1 + n) / 8",
                    "ifelse(drug == 'a', 0.3, 1)",
                    "(drug != 'b')",
                    "1 / model_time",
                    kind.equals("rate") ? "1" : "state_time / 3");
            List<Move> moves = new ArrayList<>();
            for (int from = 0; from < 2; from++) {
                for (int i = 0; i < 4; i++) {
                    int to = i < 2 && !kind.equals("log_odds") ? from : (from + 1 + random.nextInt(2)) % 3;
                    String amount = "0." + (10 + random.nextInt(14)) + " * p * " + factors.get(random.nextInt(5))
                            + " * " + factors.get(random.nextInt(5));
                    moves.add(new Move(
                            from,
                            to,
                            amount,
                            steps && !kind.equals("rate") ? 1 + i % 2 : 1,
                            random.nextBoolean(),
                            random.nextInt(5) - 2,
                            random.nextInt(50)));
                }
                for (int step = 1; step <= (steps ? 2 : 1) && kind.equals("probability"); step++) {
                    moves.add(new Move(from, from, "C", step, false, -1, 1));
                }
            }
            return new Drawn(
                    kind, List.of("start", "end", "half_cycle").get(random.nextInt(3)), moves, 1 + random.nextInt(6));
        }

        String value() {
            return "'cost':'10 * n + (drug == @a@) * 7 + " + (kind.equals("rate") ? "1" : "state_time")
                    + "', 'qaly':'0.9^n'";
        }

        Project withTrackers(String type) {
            StringJoiner states = new StringJoiner(",");
            for (int state = 0; state < 2; state++) {
                states.add("{'name':'s%d', 'state_time_limit':%d, 'values':{%s}, 'entry_values':{'cost':'100 * n'}}"
                        .formatted(state, LIMIT, value()));
            }
            StringJoiner written = new StringJoiner(",");
            for (Move move : moves) {
                StringJoiner set = new StringJoiner(",");
                if (move.counts) {
                    set.add("'n':'min(n + 1, " + highest + ")'");
                }
                if (move.drug >= 0) {
                    set.add("'drug':'@" + DRUGS.get(move.drug) + "@'");
                }
                written.add("{'from':'s%d', 'to':'s%d', '%s':'%s', 'step':%d, 'values':{'cost':'%d + n'}, 'set':{%s}}"
                        .formatted(
                                move.from, move.to, kind, move.amount.replace('\'', '@'), move.step, move.cost, set));
            }
            return project(
                    type,
                    "'counting':'" + counting + "'",
                    states + ",{'name':'s2'}",
                    written.toString(),
                    "{'name':'n', 'levels':[0,1,2,3,4,5,6]}, {'name':'drug', 'initial':'strategy', 'levels':['a','b','none']}");
        }

        /** A state for each level and each state_time, with the entry values on the transitions. */
        Project byHand() {
            StringJoiner states = new StringJoiner(",");
            StringJoiner written = new StringJoiner(",");
            int stays = kind.equals("rate") ? 1 : LIMIT;
            for (int cell = 0; cell < 2 * (highest + 1) * 3 * stays; cell++) {
                int state = cell % 2;
                int drug = cell / 2 % 3;
                int stay = 1 + cell / 6 % stays;
                int n = cell / 6 / stays;
                UnaryOperator<String> fixed = formula -> formula.replaceAll("\\bn\\b", "" + n)
                        .replace("drug", "@" + DRUGS.get(drug) + "@")
                        .replace("state_time", "" + stay);
                String name = name(state, n, drug, stay);
                String initial =
                        state == 0 && n == 0 && stay == 1 && drug < 2 ? "strategy == @" + DRUGS.get(drug) + "@" : "0";
                states.add(
                        "{'name':'%s', 'initial':'%s', 'values':{%s}}".formatted(name, initial, fixed.apply(value())));
                List<Move> leaving =
                        moves.stream().filter(move -> move.from == state).toList();
                List<String> amounts = leaving.stream()
                        .map(move -> fixed.apply(move.amount.replace('\'', '@')))
                        .toList();
                String odds = amounts.stream()
                        .map(amount -> " + exp(" + amount + ")")
                        .collect(Collectors.joining("", "(1", ")"));
                String key = kind.equals("rate") ? kind : "probability";
                for (int i = 0; i < leaving.size(); i++) {
                    Move move = leaving.get(i);
                    int after = move.counts ? Math.min(n + 1, highest) : n;
                    String to = name(
                            move.to,
                            after,
                            move.drug < 0 ? drug : move.drug,
                            move.to == state ? Math.min(stays, stay + 1) : 1);
                    written.add("{'from':'%s', 'to':'%s', '%s':'%s', 'values':{'cost':%d}}"
                            .formatted(
                                    name,
                                    to,
                                    key,
                                    kind.equals("log_odds") ? "exp(" + amounts.get(i) + ") / " + odds : amounts.get(i),
                                    move.cost + n + (move.to != state && move.to < 2 ? 100 * after : 0)));
                }
                if (kind.equals("log_odds")) {
                    written.add("{'from':'%s', 'to':'%s', 'probability':'C'}"
                            .formatted(name, name(state, n, drug, Math.min(stays, stay + 1))));
                }
            }
            return project(
                    "cohort", "'counting':'" + counting + "'", states + ",{'name':'s2'}", written.toString(), "");
        }

        private static String name(int state, int n, int drug, int stay) {
            return state == 2 ? "s2" : "s" + state + "_" + n + "_" + drug + "_" + stay;
        }
    }

    /** In the parts, ' is a quote of the file and @ one inside a formula. */
    private static Project project(String type, String settings, String states, String transitions, String trackers) {
        String json =
                """
            {'format':2, 'type':'%s', 'settings':{'horizon':6, 'discount_costs':0.03, 'patients':20000, %s},
             'strategies':[{'name':'a'}, {'name':'b'}], 'outcomes':[{'name':'cost', 'role':'cost'}, {'name':'qaly', 'role':'effect'}],
             'parameters':[{'name':'p', 'value':1, 'low':0, 'high':1}, {'name':'never', 'value':0}],
             'states':[%s], 'transitions':[%s], 'trackers':[%s]}"""
                        .formatted(type, settings, states, transitions, trackers);
        return ProjectFiles.parse(json.replace('\'', '"').replace("@", "\\\""), "test")
                .orElseThrow();
    }

    private static Project falls(String type, String probability, String set, String value) {
        return project(
                type,
                "'counting':'end'",
                "{'name':'alive', 'values':{'qaly':'" + value + "'}}",
                "{'from':'alive', 'to':'alive', 'probability':'" + probability + "', 'set':{'falls':'" + set
                        + "'}}, {'from':'alive', 'to':'alive', 'probability':'C'}",
                "{'name':'falls', 'levels':[0, 1, 2]}");
    }

    private static Checked<BaseCase> run(Project project) {
        return BaseCase.run(project, Work.ONE_THREAD);
    }

    private static Totals varied(Project project, String parameter, double... values) {
        return Model.compile(project, Variation.ofValues(List.of(parameter)))
                .orElseThrow()
                .run(ParameterSets.of(values.length, new double[][] {values}, set -> ""), Work.ONE_THREAD);
    }

    private static String errors(Project project) {
        return run(project).problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .collect(Collectors.joining(" "));
    }

    @Test
    void equalsItsHandExpandedTwin() {
        for (int seed = 0; seed < 30; seed++) {
            Drawn drawn = Drawn.at(new Random(seed * 7919L), false);
            Totals twin = varied(drawn.byHand(), "p", 1, 0.4, 0);
            Totals found = varied(drawn.withTrackers("cohort"), "p", 1, 0.4, 0);
            BaseCase base = run(drawn.withTrackers("cohort")).orElseThrow();
            for (int set = 0; set < 3; set++) {
                assertThat(found.faults(set)).isEmpty();
                assertThat(found.costs(set)).as("seed " + seed).containsExactly(twin.costs(set), within(1e-8));
                assertThat(found.effects(set)).as("seed " + seed).containsExactly(twin.effects(set), within(1e-10));
            }
            assertThat(base.breakdown(1).total(0, Breakdown.Basis.DISCOUNTED)).isCloseTo(twin.cost(1, 0), within(1e-8));
        }
    }

    @Test
    void agreesWithItsMicrosimulation() {
        for (int seed = 0; seed < 12; seed++) {
            Drawn drawn = Drawn.at(new Random(seed * 104729L), true);
            BaseCase cohort = run(drawn.withTrackers("cohort")).orElseThrow();
            BaseCase simulated = run(drawn.withTrackers("microsimulation")).orElseThrow();
            ToDoubleFunction<BaseCase> cost = base -> base.breakdown(0).total(0, Breakdown.Basis.DISCOUNTED);
            assertThat(cost.applyAsDouble(cohort))
                    .as("seed " + seed)
                    .isCloseTo(cost.applyAsDouble(simulated), within(4.5 * simulated.errorOf(cost)));
            // A share of 20,000 has a standard error of 0.0035 at most.
            for (int i = 0; i < 3; i++) {
                assertThat(cohort.breakdown(1).members(i))
                        .containsExactly(simulated.breakdown(1).members(i), within(0.016));
                assertThat(cohort.breakdown(1).atLevel(0, i))
                        .containsExactly(simulated.breakdown(1).atLevel(0, i), within(0.016));
                assertThat(cohort.breakdown(1).atLevel(1, i))
                        .containsExactly(simulated.breakdown(1).atLevel(1, i), within(0.016));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cohort", "microsimulation"})
    void judgesOnlyWhatSomeoneMeets(String type) {
        assertThat(errors(falls(type, "0.2", "falls + 1", "1"))).contains("falls would be 3");
        assertThat(errors(falls(type, "0.2", "7", "1"))).contains("falls would be 7");
        assertThat(errors(falls(type, "0", "7", "1"))).isEmpty();
        assertThat(errors(falls(type, "0.2 * (model_time <= 2)", "falls + 1", "1")))
                .isEmpty();
        assertThat(errors(falls(type, "0.2 * (model_time == 1)", "falls + 1", "1 / (2 - falls)")))
                .isEmpty();
        assertThat(errors(falls(type, "0.2 * (model_time <= 2)", "falls + 1", "1 / (2 - falls)")))
                .contains("falls = 2");
        assertThat(errors(falls(type, "0.2 + falls * (model_time == 1)", "1", "1")))
                .isEmpty();
        assertThat(errors(falls(type, "0.2 + falls * (model_time == 2)", "1", "1")))
                .contains("1.2", "cycle 2");
    }

    @Test
    void reachDiffersFromRunToRun() {
        Totals totals = varied(falls("cohort", "never", "falls + 1", "1 / (2 - falls)"), "never", 0, 0.1);
        assertThat(totals.effect(0, 0)).isEqualTo(3);
        assertThat(totals.faults(0)).isEmpty();
        assertThat(totals.failed(1)).isTrue();
    }

    @Test
    void setsByTime() {
        // Half fall in each cycle, and keep the parity of the last cycle in which they did.
        BaseCase base = run(falls("cohort", "0.5", "1 + model_time %% 2", "1")).orElseThrow();
        assertThat(base.breakdown(0).atLevel(0, 2)).startsWith(0, 0.5, 0.25, 0.625);
    }

    @Test
    void refusesAnUncertainValue() {
        assertThat(errors(falls("cohort", "0.5", "p", "1"))).contains("cannot rest on p");
        Project joint = falls("cohort", "0.5", "q", "1");
        assertThat(errors(joint.withParameters(Edits.added(joint.parameters(), Parameter.of("q", Formula.of(1))))
                        .withPsa(joint.psa()
                                .withJoint(List.of(new Joint.Multinormal(List.of("q"), List.of(List.of(0.1))))))))
                .contains("cannot rest on q");
    }

    @Test
    void refusesTooManyCombinations() {
        String levels = IntStream.rangeClosed(0, 50).mapToObj(Integer::toString).collect(Collectors.joining(","));
        Function<String, String> each = pattern ->
                Stream.of("x", "y", "z").map(name -> pattern.replace("#", name)).collect(Collectors.joining(","));
        Project project = project(
                "cohort",
                "'counting':'end'",
                "{'name':'alive'}",
                each.apply("{'from':'alive', 'to':'alive', 'rate':1, 'set':{'#':'min(# + 1, 50)'}}"),
                each.apply("{'name':'#', 'levels':[" + levels + "]}"));
        assertThat(errors(project)).contains("100,000", "microsimulation");
    }

    @Test
    void renamingAStrategyThatIsALevelChangesNoResult() {
        Project project = Drawn.at(new Random(1), false).withTrackers("cohort");
        Project renamed = Rename.of(project, project.placeOf(Place.Part.STRATEGY, 0), "first")
                .orElseThrow();
        assertThat(varied(renamed, "p", 1).costs(0))
                .containsExactly(varied(project, "p", 1).costs(0));
        Project flagged = project.withTrackers(Edits.added(
                project.trackers(), new Tracker("on", About.NONE, Formula.of("strategy == \"a\""), List.of())));
        assertThat(Rename.of(flagged, project.placeOf(Place.Part.STRATEGY, 0), "first")
                        .orElseThrow()
                        .trackers()
                        .get(2)
                        .initial()
                        .text())
                .isEqualTo("strategy == \"first\"");
    }

    @Test
    void checksCompareTheTwoTypes() {
        Model model = Model.compile(Drawn.at(new Random(2), true).withTrackers("cohort"))
                .orElseThrow();
        Verdict verdict = Audit.run(model, Double::toString, Work.ONE_THREAD)
                .orElseThrow()
                .of(Check.SIMULATION_AGREES);
        assertThat(verdict.status()).isEqualTo(Verdict.Status.PASSED);
        assertThat(verdict.detail()).contains("20,000 simulated patients", "standard errors");
    }

    @ParameterizedTest
    @ValueSource(strings = {"300", "1e12"})
    void followsHighRatesThroughManyLevels(String rate) {
        String levels = IntStream.rangeClosed(0, 30).mapToObj(Integer::toString).collect(Collectors.joining(","));
        Project project = project(
                "cohort",
                "'counting':'end'",
                "{'name':'alive', 'values':{'qaly':'n'}}",
                "{'from':'alive', 'to':'alive', 'rate':'" + rate
                        + " * (n < 30)', 'set':{'n':'n + 1'}, 'values':{'cost':1}}",
                "{'name':'n', 'levels':[" + levels + "]}");
        // Everyone has all 30 events in the first cycle.
        Breakdown found = run(project).orElseThrow().breakdown(0);
        assertThat(found.total(0, Breakdown.Basis.UNDISCOUNTED)).isCloseTo(30, within(1e-8));
        assertThat(found.total(1, Breakdown.Basis.UNDISCOUNTED)).isCloseTo(180, within(1e-8));
    }
}

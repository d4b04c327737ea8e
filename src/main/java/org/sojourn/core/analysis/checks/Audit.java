package org.sojourn.core.analysis.checks;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.core.model.setup.ChecksSetup.Limit;

/** The checks' verdicts on a project, in the order of {@link Check}. Only one with trackers is compared with its other type. */
public record Audit(Map<Check, Verdict> verdicts) {
    /** The details write their amounts with {@code money}. */
    public static Checked<Audit> run(Model model, DoubleFunction<String> money, Work work) {
        return run(model, money, own -> Psa.run(model, own), work);
    }

    /** For a caller that has this project's PSA already, or needs it too. */
    public static Checked<Audit> run(
            Model model, DoubleFunction<String> money, Function<Work, Checked<Psa>> psa, Work work) {
        Problems problems = new Problems();
        checkSetup(model.project(), problems);
        Work quiet = work.silent();
        Optional<BaseCase> found = problems.take(BaseCase.run(model, quiet));
        if (found.isEmpty() || problems.hasErrors()) {
            return problems.failure();
        }
        BaseCase base = found.get();
        Headcount people = new Headcount(base, quiet);
        TimeSteps steps = new TimeSteps(base, money, quiet);
        Map<Check, Verdict> verdicts = new EnumMap<>(Check.class);
        BiConsumer<Check, Verdict> note = (check, verdict) -> {
            verdicts.put(check, verdict);
            work.progress().stopIfCancelled();
            // The PSA is taken as half of the work.
            work.progress().report(verdicts.size(), 2L * Check.values().length);
        };
        note.accept(Check.PEOPLE_CONSERVED, people.conserved());
        note.accept(Check.ABSORBING_STATES, people.absorbing());
        note.accept(Check.ALIVE_AT_HORIZON, people.aliveAtHorizon());
        note.accept(Check.NO_DISCOUNTING, Sums.withoutDiscounting(base, quiet));
        note.accept(Check.PARTS_ADD_UP, Sums.ofParts(base));
        note.accept(Check.EQUAL_INPUTS, EqualInputs.check(model.project(), quiet));
        note.accept(Check.CYCLE_LENGTH, steps.halvedCycle());
        note.accept(Check.COUNTING_METHOD, steps.otherCounting());
        OtherType.check(base, quiet).ifPresent(verdict -> note.accept(Check.SIMULATION_AGREES, verdict));
        verdicts.putAll(Sampling.check(model, base, money, psa, new Work(work.threads(), secondHalf(work.progress()))));
        return problems.around(new Audit(Collections.unmodifiableMap(verdicts)));
    }

    public Verdict of(Check check) {
        return Objects.requireNonNull(verdicts.get(check));
    }

    public int count(Verdict.Status status) {
        return (int) verdicts.values().stream()
                .filter(verdict -> verdict.status() == status)
                .count();
    }

    /** {@code 9 passed, 1 failed, 1 not applicable}. */
    public String summary() {
        return Stream.of(Verdict.Status.values())
                .map(status -> count(status) + " " + status.title().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }

    private static void checkSetup(Project project, Problems problems) {
        ChecksSetup setup = project.setups().checks();
        for (Limit limit : Limit.values()) {
            if (!(setup.limit(limit) > 0 && setup.limit(limit) < 1)) {
                problems.error(
                        limit.place(),
                        "The limit is " + Numbers.brief(100 * setup.limit(limit))
                                + "%. Give one above 0 and below 100%, such as 0.05 for 5%.");
            }
        }
        String scenario = setup.equalScenario();
        if (!scenario.isEmpty() && Named.indexOf(project.scenarios(), scenario) < 0) {
            problems.error(
                    ChecksSetup.EQUAL_SCENARIO,
                    project.lacking(Place.Part.SCENARIO, scenario) + " Choose another, or none.");
        }
    }

    private static Progress secondHalf(Progress whole) {
        return whole.step((done, total) -> whole.report(total + done, 2 * total));
    }
}

package org.sojourn.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.engine.cohort.CycleEngine;
import org.sojourn.core.engine.patients.History;
import org.sojourn.core.engine.patients.PatientEngine;
import org.sojourn.core.engine.plan.ExpandedPlan;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Engine;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.engine.run.RuleChecker;
import org.sojourn.core.engine.run.Tally;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/** A project compiled for running. It never changes, and many threads may run it at once. */
public final class Model {
    /** How many parameter sets make a task worth handing to a thread. */
    private static final int BLOCK = 512;

    private static final int MOST_FAULTS = 100;

    private final Plan plan;
    private final Engine engine;
    private final RuleChecker judge;

    private Model(ExpandedPlan expansion) {
        plan = expansion.drawn();
        judge = new RuleChecker(expansion);
        engine = plan.project().type().isSimulated() ? new PatientEngine(plan, judge) : new CycleEngine(expansion);
    }

    /** For the base case. */
    public static Checked<Model> compile(Project project) {
        return compile(project, Variation.NONE);
    }

    /** For runs in which some parameters vary. A project that cannot run gets all its problems at once, those of its values too. */
    public static Checked<Model> compile(Project project, Variation variation) {
        if (project.states().size() > Limits.STATES) {
            return Checked.error(
                    Place.of(Place.Part.STATE),
                    "The model has " + Numbers.count(project.states().size()) + " states; the limit is "
                            + Numbers.count(Limits.STATES) + ". Use state_time in place of tunnel states.");
        }
        Problems problems = new Problems();
        Plan plan = Plan.of(project, variation, problems);
        if (!problems.hasErrors()) {
            return ExpandedPlan.of(plan, problems)
                    .map(expansion -> problems.around(new Model(expansion)))
                    .orElseGet(problems::failure);
        }
        if (variation.names().isEmpty()) {
            for (Lanes lanes : new Batches(
                            plan, ParameterSets.BASE, cycles -> 1, (faults, set) -> problems.addAll(faults))
                    .of(0, 1)
                    .batches()) {
                problems.addAll(new RuleChecker(ExpandedPlan.none(plan)).faults(lanes, 0, MOST_FAULTS, Progress.NONE));
            }
        }
        return problems.failure();
    }

    /** The same project, compiled for other parameter sets. */
    public Checked<Model> varying(Variation variation) {
        return compile(project(), variation);
    }

    public Project project() {
        return plan.project();
    }

    /** How many parameter sets to give {@link #run} at a time. Results do not depend on it. */
    public int blockSize() {
        return project().type().isSimulated() ? 1 : BLOCK;
    }

    /** Runs some parameter sets. One that the model cannot run with fails alone. */
    public Totals run(ParameterSets sets, Work work) {
        Totals totals = new Totals(plan.arms().size(), sets.count());
        new Batches(plan, sets, engine::width, (faults, set) -> totals.fail(set, faults)).forEach(rows -> {
            Finished finished = new Finished(plan.arms().size(), rows.firstRow(), rows.endRow(), sets.count());
            for (Lanes lanes : rows.batches()) {
                Tally tally = engine.run(lanes, null, work);
                for (int i = tally.nextDoubtful(0); i < lanes.count(); i = tally.nextDoubtful(i + 1)) {
                    List<Problem> faults = totals.failed(lanes.set(i)) ? List.of() : faults(lanes, tally, i, 1, work);
                    if (!faults.isEmpty()) {
                        totals.fail(lanes.set(i), faults);
                    }
                }
                finished.add(lanes, tally);
            }
            for (int row = rows.firstRow(); row < rows.endRow(); row++) {
                finished.addRow(row, plan.population().weight(row), totals, 0);
            }
        });
        totals.requirePeople(set -> nobody(sets.describe(set)));
        return totals;
    }

    /** Runs the base case of a model in which nothing varies, and writes everything down. */
    public Checked<Details> runInDetail(Work work) {
        return runInDetail(List.of(), work);
    }

    /** As {@link #runInDetail(Work)}, with a value for each of the model's varied names. */
    public Checked<Details> runInDetail(List<Double> values, Work work) {
        ParameterSets set = ParameterSets.of(
                1, values.stream().map(value -> new double[] {value}).toArray(double[][]::new), only -> "");
        Problems problems = new Problems();
        List<Lanes> batches = new ArrayList<>();
        new Batches(plan, set, engine::width, (faults, only) -> {
                    if (!problems.hasErrors()) {
                        problems.addAll(faults);
                    }
                })
                .forEach(rows -> batches.addAll(rows.batches()));
        if (!problems.hasErrors() && values.isEmpty()) {
            problems.addAll(judge.faults(batches.get(0), 0, MOST_FAULTS, work.progress()));
        }
        if (problems.hasErrors()) {
            return problems.failure();
        }
        Ledger ledger =
                new Ledger(plan, batches.stream().mapToInt(Lanes::cycles).max().orElseThrow());
        Finished finished =
                new Finished(plan.arms().size(), 0, plan.population().count(), 1);
        int rowsDone = 0;
        for (Lanes lanes : batches) {
            Ledger part = lanes.cycles() == ledger.cycles() && batches.size() == 1
                    ? ledger
                    : new Ledger(plan, lanes.cycles());
            Tally tally = engine.run(lanes, part, batches.size() == 1 ? work : work.silent());
            for (int i = 0; i < lanes.count() && !problems.hasErrors(); i++) {
                problems.addAll(faults(lanes, tally, i, MOST_FAULTS, work));
            }
            if (problems.hasErrors()) {
                return problems.failure();
            }
            if (part != ledger) {
                ledger.add(part, 1);
            }
            finished.add(lanes, tally);
            rowsDone += lanes.count();
            work.progress().report(rowsDone, plan.population().count());
        }
        problems.addAll(ledger.warnings());
        Details details = details(finished, ledger, batches.get(0).probe(0, 1, 1));
        if (!(details.overall().people(0) > 0)) {
            problems.add(nobody(""));
        }
        return problems.around(details);
    }

    /** The base case's first patients under each strategy, shared among the population's rows; none unless the model is a simulation. */
    public Checked<List<History>> histories(int count, Progress progress) {
        Problems problems = new Problems();
        List<History> histories = new ArrayList<>();
        if (engine instanceof PatientEngine simulation) {
            new Batches(plan, ParameterSets.BASE, engine::width, (faults, set) -> problems.addAll(faults))
                    .forEach(rows -> {
                        for (Lanes lanes : rows.batches()) {
                            if (!problems.hasErrors()) {
                                problems.take(simulation.histories(lanes, count, progress))
                                        .ifPresent(histories::addAll);
                            }
                        }
                    });
        }
        histories.sort(Comparator.comparingInt(History::patient));
        return problems.around(List.copyOf(histories));
    }

    private Details details(Finished finished, Ledger ledger, Probe start) {
        PopulationRows population = plan.population();
        int strategies = plan.arms().size();
        Totals overall = new Totals(strategies, 1);
        Totals byGroup = new Totals(strategies, Math.max(1, population.groups().size()));
        Totals byRow = new Totals(strategies, population.count());
        for (int row = 0; row < population.count(); row++) {
            finished.addRow(row, population.weight(row), overall, 0);
            finished.addRow(row, population.weight(row), byGroup, population.group(row));
            finished.addRow(row, population.weight(row), byRow, row);
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (Parameter parameter : TableInputs.allParameters(project())) {
            if (plan.arms().get(0).scope().parameter(parameter.name()) instanceof Term.Amount amount
                    && Double.isFinite(start.number(amount.node()))) {
                parameters.put(parameter.name(), start.number(amount.node()));
            }
        }
        return new Details(
                overall,
                population.groups(),
                byGroup,
                byRow,
                IntStream.range(0, strategies).mapToObj(ledger::breakdown).toList(),
                Collections.unmodifiableMap(parameters),
                ledger.cycles(),
                start.number(plan.timing().cycleLength()),
                start.number(plan.timing().horizon()));
    }

    /** A parameter's value in one set, in cycle 1 of the first population row, under each strategy; NaN where it is no number. */
    public double[] valuesOf(String parameter, ParameterSets sets, int set) {
        double[] inputs = new double
                [plan.variation().names().size() + plan.population().columns().size()];
        int varied = plan.variation().names().size();
        Arrays.setAll(
                inputs,
                slot -> slot < varied
                        ? sets.value(slot, set)
                        : plan.population().value(slot - varied, 0));
        Probe probe = new Probe(inputs, 1, 1);
        return plan.arms().stream()
                .mapToDouble(arm -> arm.scope().parameter(parameter) instanceof Term.Amount amount
                        ? probe.number(amount.node())
                        : Double.NaN)
                .toArray();
    }

    private List<Problem> faults(Lanes lanes, Tally tally, int lane, int most, Work work) {
        if (!tally.faults(lane).isEmpty() || (!tally.suspect()[lane] && tally.isFinite(lane))) {
            return tally.faults(lane);
        }
        List<Problem> faults = judge.faults(lanes, lane, most, work.progress());
        if (faults.isEmpty() && !tally.isFinite(lane)) {
            return List.of(Problem.error(
                    Place.of(Place.Part.PROJECT),
                    "The totals are too large to hold. Check the values and the discount rates."
                            + foundIn(lanes.describe(lane))));
        }
        return faults;
    }

    private static Problem nobody(String set) {
        return Problem.error(
                Place.of(Place.Part.STATE).at("initial"),
                "Nobody starts in any state or joins later. Give a state an initial above 0." + foundIn(set));
    }

    private static String foundIn(String where) {
        return where.isEmpty() ? "" : " Found in " + where + ".";
    }
}

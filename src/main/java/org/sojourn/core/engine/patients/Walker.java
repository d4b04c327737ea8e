package org.sojourn.core.engine.patients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.plan.Charge;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Levels;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.sampling.RandomStream;

/** Takes patients through one parameter set's model, one at a time. This is what both kinds of simulation do alike. */
abstract class Walker {
    /** More than this in one life is a loop that does not end. */
    static final int MOST_EVENTS = 1_000_000;

    /** A {@link SimulationProgram#discount}, and the point of a cycle at which it is taken. */
    record Discounting(Node node, Settings.DiscountAt at) {}

    final Plan plan;
    final PatientFormulas panel;
    final RandomStream random;
    final int cycles;
    final double cycleLength;
    final int[] stayLimits;
    final Course[] courses;

    /** Those of the script's outcomes, each once. */
    final List<Discounting> discounts = new ArrayList<>();

    /** By discount, the factor of a one-off value at this moment. */
    final double[] factors;

    private final int effectSign;
    private final @Nullable Ledger ledger;
    private final double[] assigned;
    private final List<List<Double>> levels;
    private @Nullable List<History.Stay> stays;
    private final List<History.Event> events = new ArrayList<>();
    private int lives;
    private double cost;
    private double effect;

    Walker(SimulationProgram script, Lanes lanes, @Nullable Ledger ledger) {
        this.ledger = ledger;
        plan = script.plan();
        levels = plan.project().trackers().stream()
                .map(tracker -> Levels.codes(plan.graph(), tracker))
                .toList();
        panel = new PatientFormulas(script, lanes);
        random = new RandomStream(plan.project().psa().seed(), "the patients");
        effectSign = plan.project().effectSign();
        cycles = lanes.cycles();
        cycleLength = panel.fixed(plan.timing().cycleLength());
        stayLimits = new int[plan.stateCount()];
        Arrays.setAll(stayLimits, plan::stayLimit);
        assigned = new double[script.trackers().size()];
        courses = new Course[plan.arms().size()];
        Arrays.setAll(
                courses,
                strategy -> new Course(
                        script, strategy, panel, cycles, (source, index) -> meters(script, strategy, source, index)));
        factors = new double[discounts.size()];
    }

    /** Without a ledger, only those of the outcomes that decide. */
    private Accumulator[] meters(SimulationProgram script, int strategy, Item.Source source, int index) {
        List<Accumulator> meters = new ArrayList<>();
        for (Charge charge : script.charges(strategy, source, index)) {
            if (ledger != null || plan.decides(charge.item().outcome())) {
                Discounting discount = new Discounting(
                        script.discount(strategy, charge.item().outcome()),
                        plan.discountAt(charge.item().outcome()));
                if (!discounts.contains(discount)) {
                    discounts.add(discount);
                }
                meters.add(new Accumulator(
                        plan,
                        strategy,
                        charge.item(),
                        panel.gauge(charge.value()),
                        discounts.indexOf(discount),
                        ledger));
            }
        }
        return meters.toArray(new Accumulator[0]);
    }

    /** From the entrance to the horizon. Spot 0 of the random stream has been used. */
    abstract void live(Course course, Entrances.Entrance entrance);

    /** The years at which a life ends. */
    abstract double horizon();

    /** How many patients have been begun, which tells one from the next. */
    final int lives() {
        return lives;
    }

    /** Whether each move is written down, in a ledger or a history. */
    final boolean isRecorded() {
        return ledger != null || stays != null;
    }

    private void begin(int patient) {
        lives++;
        panel.setPatient(patient);
        panel.startStream(random);
    }

    /** Writes the patient's discounted cost and effect under each strategy in turn. All strategies see the same random numbers. */
    final void walk(int patient, double[] results) {
        begin(patient);
        for (Course course : courses) {
            walk(course);
            results[2 * course.strategy] = cost;
            results[2 * course.strategy + 1] = effect;
        }
    }

    final History history(int patient, int strategy, int shownAs) {
        List<History.Stay> kept = new ArrayList<>();
        stays = kept;
        events.clear();
        begin(patient);
        walk(courses[strategy]);
        stays = null;
        return new History(shownAs, strategy, kept, events, cost, effect);
    }

    private void walk(Course course) {
        cost = 0;
        effect = 0;
        panel.beginWalk();
        for (Assignment initial : course.initialTrackers) {
            panel.setTracker(initial.tracker, initial.read(1, 1));
        }
        live(course, course.entrances.pick(random));
    }

    /** Pays for joining, at the current factors, and puts the patient in the trace. */
    final void join(Course course, Entrances.Entrance entrance) {
        int cycle = entrance.cycle();
        pay(course.onStart, Math.max(1, cycle), 1, cycle);
        if (cycle == 0) {
            pay(course.inTree, 1, 1, 0);
        }
        if (entrance.state() != Entrances.NO_STATE) {
            pay(course.onEntry[entrance.state()], Math.max(1, cycle), 1, cycle);
            if (ledger != null) {
                ledger.members(course.strategy, entrance.state())[cycle]++;
                countLevels(course, cycle, 1);
            }
            if (stays != null) {
                stays.add(new History.Stay(entrance.state(), Math.max(0, cycle - 1) * cycleLength, horizon()));
            }
        }
    }

    /** Takes a transition at the current factors. The trace shows the new state from the end of the cycle {@code traced} on. */
    final void take(Course course, Course.Way way, int cycle, int stay, int traced, double years) {
        pay(way.meters, cycle, stay, cycle);
        for (int i = 0; i < way.assignments.length; i++) {
            assigned[i] = way.assignments[i].read(cycle, stay);
        }
        countLevels(course, traced, -1);
        for (int i = 0; i < way.assignments.length; i++) {
            panel.setTracker(way.assignments[i].tracker, assigned[i]);
        }
        countLevels(course, traced, 1);
        pay(way.entering, cycle, 1, cycle);
        if (ledger != null) {
            ledger.moves(course.strategy, way.edge.index())[cycle]++;
            ledger.members(course.strategy, way.edge.from())[traced]--;
            ledger.members(course.strategy, way.edge.to())[traced]++;
        }
        if (stays != null) {
            record(stays, way, years);
        }
    }

    private void countLevels(Course course, int cycle, int change) {
        for (int i = 0; ledger != null && i < levels.size(); i++) {
            int level = Levels.indexOf(levels.get(i), panel.tracker(i));
            if (level >= 0) {
                ledger.levels(course.strategy, i)[level][cycle] += change;
            }
        }
    }

    private void record(List<History.Stay> kept, Course.Way way, double years) {
        if (!way.edge.isStay()) {
            History.Stay left = kept.remove(kept.size() - 1);
            Collections.addAll(
                    kept,
                    new History.Stay(left.state(), left.from(), years),
                    new History.Stay(way.edge.to(), years, horizon()));
        } else if (way.edge.transition().kind().isTimed()) {
            events.add(new History.Event(way.index, kept.size() - 1, years));
        }
    }

    private void pay(Accumulator[] meters, int cycle, int stay, int writtenAt) {
        for (Accumulator meter : meters) {
            double amount = meter.value.read(cycle, stay);
            add(meter, amount * factors[meter.discount]);
            meter.write(writtenAt, amount * factors[meter.discount], amount);
        }
    }

    final void add(Accumulator meter, double discounted) {
        if (meter.isCost) {
            cost += discounted;
        }
        if (meter.isEffect) {
            effect += effectSign * discounted;
        }
    }

    /** While patients walk, the ledger's trace holds only the changes. This adds them up. */
    final void closeLedger() {
        for (int strategy = 0; ledger != null && strategy < courses.length; strategy++) {
            for (int tracker = 0; tracker < levels.size(); tracker++) {
                for (double[] trace : ledger.levels(strategy, tracker)) {
                    addUp(trace);
                }
            }
            for (int state = 0; state < stayLimits.length; state++) {
                addUp(ledger.members(strategy, state));
            }
        }
    }

    final SimulationFault endlessLoop(Course course, Collection<Integer> states, String what) {
        String names = states.stream()
                .map(state -> plan.project().states().get(state).name())
                .collect(Collectors.joining(" → "));
        int first = states.iterator().next();
        return new SimulationFault(Problem.error(
                plan.project().placeOf(Place.Part.STATE, first),
                "A patient goes round " + names + " " + what + panel.foundIn(course.strategy)));
    }

    private static void addUp(double[] trace) {
        for (int cycle = 1; cycle < trace.length; cycle++) {
            trace[cycle] += trace[cycle - 1];
        }
    }
}

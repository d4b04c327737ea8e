package org.sojourn.core.engine.patients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.core.engine.plan.Levels;
import org.sojourn.core.engine.plan.Rule;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.sampling.RandomStream;
import org.sojourn.core.survival.Curve;

/** Reads one parameter set's formulas for the patient at hand. What patients have in common is computed once and kept. */
final class PatientFormulas {
    /** How many values one node may keep. */
    private static final int MOST_CELLS_KEPT = 250_000;

    /** Values are kept for so many different sets of trackers: enough for counts and flags, and no burden where each patient's differ. */
    private static final int MOST_PROFILES = 64;

    private static final int NO_PROFILE = -1;
    private static final int UNKNOWN_PROFILE = -2;
    private static final double[] NOTHING_KEPT = {};

    private final SimulationProgram script;
    private final Lanes lanes;
    private final Frame frame;
    private final Register[] trackers;
    private final Register years;
    private final Register stateYears;
    private final Map<Node, Gauge> gauges = new HashMap<>();
    private final List<double[]> profiles = new ArrayList<>();
    private final double[] carried;
    private int profile = UNKNOWN_PROFILE;
    private int currentCycle;
    private int patient;
    private int walks;

    PatientFormulas(SimulationProgram script, Lanes lanes) {
        this.script = script;
        this.lanes = lanes;
        frame = lanes.frame(script.program());
        trackers = frame.registersOf(script.trackers());
        carried = new double[trackers.length];
        years = frame.register(script.years());
        stateYears = frame.register(script.stateYears());
    }

    Gauge gauge(Node node) {
        return gauges.computeIfAbsent(node, wanted -> new Gauge(wanted, true));
    }

    /** For a node that draws random numbers, and so differs at each reading. */
    Gauge unkept(Node node) {
        return new Gauge(node, false);
    }

    Register[] registersOf(List<Node> nodes) {
        return frame.registersOf(nodes);
    }

    /** Starts the patient at hand's own sequence of a stream. */
    void startStream(RandomStream random) {
        random.startDraw(lanes.draw(0), ((long) lanes.row(0) << Integer.SIZE) + patient);
    }

    /** A walk is one patient's life under one strategy. */
    void beginWalk() {
        walks++;
    }

    int walks() {
        return walks;
    }

    double tracker(int tracker) {
        return carried[tracker];
    }

    /** For a node that does not change. */
    double fixed(Node node) {
        return frame.register(node).at(0);
    }

    void setPatient(int number) {
        patient = number;
    }

    void setTracker(int tracker, double value) {
        trackers[tracker].numbers()[0] = value;
        carried[tracker] = value;
        profile = UNKNOWN_PROFILE;
    }

    /** A number for the trackers' present values, shared by all patients who have them. */
    private int profile() {
        for (int i = 0; profile == UNKNOWN_PROFILE && i < profiles.size(); i++) {
            if (Arrays.equals(profiles.get(i), carried)) {
                profile = i;
            }
        }
        if (profile == UNKNOWN_PROFILE) {
            profile = profiles.size() < MOST_PROFILES ? profiles.size() : NO_PROFILE;
            if (profile != NO_PROFILE) {
                profiles.add(carried.clone());
            }
        }
        return profile;
    }

    void setExactTimes(double sinceStart, double inState) {
        years.numbers()[0] = sinceStart;
        stateYears.numbers()[0] = inState;
    }

    /** The last sentence of a message. */
    String foundIn(int strategy) {
        return " Found in " + who() + ", strategy "
                + script.plan().arms().get(strategy).scope().strategy() + ".";
    }

    private String who() {
        return (lanes.describe(0).isEmpty() ? "" : lanes.describe(0) + ", ") + "patient " + (patient + 1);
    }

    /** The fault of the first of these rules that the patient at hand breaks. */
    private SimulationFault breach(List<Rule> candidates, int cycle, int stay) {
        Probe probe = lanes.probe(0, cycle, stay);
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < trackers.length; i++) {
            probe.set(script.trackers().get(i), trackers[i].at(0));
            shown.append(i == 0 ? " (" : ", ")
                    .append(Levels.shown(
                            script.plan().arms().get(0).scope(),
                            script.plan().project().trackers().get(i),
                            trackers[i].at(0)))
                    .append(i == trackers.length - 1 ? ")" : "");
        }
        script.randoms().forEach(uniform -> probe.set(uniform, fixed(uniform)));
        probe.set(script.years(), years.at(0));
        probe.set(script.stateYears(), stateYears.at(0));
        return new SimulationFault(candidates.stream()
                .flatMap(rule -> script.judge().word(rule, probe, who() + shown, cycle, stay).stream())
                .findFirst()
                .orElseGet(() -> Problem.error(
                        Place.of(Place.Part.PROJECT),
                        "A value is not a finite number in cycle " + cycle + ", for " + who() + ".")));
    }

    /** The rules of a row that depend on the patient. The judge has seen to the others. */
    Guard guard(List<Rule> rules) {
        List<Rule> personal = new ArrayList<>(rules);
        personal.removeIf(rule -> !rule.node().variesWith(Varies.PATIENT));
        return new Guard(personal);
    }

    /** Some rules, to be tested whenever a patient meets their formulas. */
    final class Guard {
        private final List<Rule> rules;
        private final Gauge[] values;

        private Guard(List<Rule> rules) {
            this.rules = rules;
            values = new Gauge[rules.size()];
            Arrays.setAll(values, i -> gauge(rules.get(i).node()));
        }

        void check(int cycle, int stay) {
            for (int i = 0; i < values.length; i++) {
                if (!rules.get(i).kind().holds(values[i].recalled(cycle, stay))) {
                    throw breach(List.of(rules.get(i)), cycle, stay);
                }
            }
        }
    }

    /** One node, at any cycle and stay. */
    final class Gauge {
        private final Node node;
        private final Register register;
        private final Frame.Cursor cursor;
        private final boolean byCycle;
        private final boolean byStay;
        private final boolean isFixed;

        private final boolean byPatient;
        private final int rows;

        /** By profile and cycle, then by stay, at 0 for what it does not change with; NaN where not yet known. */
        private final double[][] kept;

        private Gauge(Node node, boolean mayKeep) {
            this.node = node;
            register = frame.register(node);
            cursor = frame.cursor(script.cell(node));
            byCycle = node.variesWith(Varies.CYCLE);
            byStay = node.variesWith(Varies.STAY);
            isFixed = !node.variesWith(Varies.TIME);
            byPatient = node.variesWith(Varies.PATIENT);
            rows = byCycle ? lanes.cycles() + 1 : 1;
            int copies = byPatient ? MOST_PROFILES : 1;
            long cells = (long) copies * rows * (byStay ? lanes.cycles() : 1);
            boolean keeps =
                    mayKeep && !isFixed && cells <= MOST_CELLS_KEPT && !(byPatient && script.usesExactTimes(node));
            kept = new double[keeps ? copies * rows : 0][];
            Arrays.fill(kept, NOTHING_KEPT);
        }

        boolean variesWith(int bits) {
            return node.variesWith(bits);
        }

        /** A value that is not finite is a {@link SimulationFault}. */
        double read(int cycle, int stay) {
            if (isFixed) {
                return register.at(0);
            }
            return finite(recalled(cycle, stay), cycle, stay);
        }

        /** As {@link #read}, but NEVER is a value too. */
        double readOrNever(int cycle, int stay) {
            double value = isFixed ? register.at(0) : recalled(cycle, stay);
            return value == Double.POSITIVE_INFINITY ? value : finite(value, cycle, stay);
        }

        private double recalled(int cycle, int stay) {
            int copy = kept.length == 0 ? NO_PROFILE : byPatient ? profile() : 0;
            if (copy == NO_PROFILE) {
                return compute(cycle, stay);
            }
            int row = copy * rows + (byCycle ? cycle : 0);
            if (kept[row].length == 0) {
                kept[row] = new double[byStay ? (byCycle ? cycle : lanes.cycles()) + 2 : 1];
                Arrays.fill(kept[row], Double.NaN);
            }
            int column = byStay ? stay : 0;
            if (Double.isNaN(kept[row][column])) {
                kept[row][column] = compute(cycle, stay);
            }
            return kept[row][column];
        }

        Curve curve(int cycle, int stay) {
            if (!isFixed) {
                finite(compute(cycle, stay), cycle, stay);
            }
            return Objects.requireNonNull(register.curveAt(0));
        }

        private double finite(double value, int cycle, int stay) {
            if (!Double.isFinite(value)) {
                throw breach(
                        script.plan().rules().stream()
                                .filter(rule -> rule.node() == node)
                                .toList(),
                        cycle,
                        stay);
            }
            return value;
        }

        private double compute(int cycle, int stay) {
            if (byCycle && cycle != currentCycle) {
                frame.moveToCycle(cycle);
                currentCycle = cycle;
            }
            cursor.moveTo(stay);
            return register.at(0);
        }
    }
}

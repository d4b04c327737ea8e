package org.sojourn.core.formula.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A program running on one block. Making it computes all that is fixed for the block; {@link #moveToCycle} and
 * {@link Cursor#moveTo} compute the rest when it is due. It belongs to one thread at a time.
 */
public final class Frame {
    private static final double ALARM_LEVEL = 1e-9;
    private static final StayTable NO_TABLE = new StayTable(new Register[0]);

    private static final class Step {
        final Op op;
        final Register out;
        final Register[] in;

        Step(Op op, Register out, Register... in) {
            this.op = op;
            this.out = out;
            this.in = in;
        }
    }

    /** The values at one {@code state_time}, and the block that they were computed for. */
    private static final class StayTable {
        final Register[] values;
        int block = -1;

        StayTable(Register[] values) {
            this.values = values;
        }
    }

    private final Program program;
    private final int lanes;
    private final Register[] registers;
    private final Register alarmByLane;
    private final Register alarmForAll = new Register(1, false);
    private final List<Node> inputNodes = new ArrayList<>();
    private final Step[] byBlock;
    private final Step[] byCycleAlone;
    private final Step[] byCycle;
    private final Step[] byStay;
    private final Register[] keptByCycle;
    private final Register[] tabledByStay;
    private StayTable[] stayTables = {};
    private int block;
    private Register modelTime = new Register(1, false);
    private Register stateTime = new Register(1, false);

    /** The inputs are by slot, each with a value a lane. */
    public Frame(Program program, double[][] inputs, int lanes) {
        Graph.assertInBackground();
        this.program = program;
        this.lanes = lanes;
        registers = new Register[program.nodes.size()];
        alarmByLane = new Register(lanes, false);
        List<Step> once = new ArrayList<>();
        List<Step> cycleAlone = new ArrayList<>();
        List<Step> cycle = new ArrayList<>();
        List<Step> stay = new ArrayList<>();
        for (int i = 0; i < registers.length; i++) {
            Node node = program.nodes.get(i);
            registers[i] = allocate(node);
            switch (node.varies & Varies.TIME) {
                case Varies.NEVER -> schedule(node, once, once);
                case Varies.CYCLE -> schedule(node, node.variesWith(Varies.SET) ? cycle : cycleAlone, cycle);
                case Varies.STAY -> schedule(node, stay, stay);
                default -> {} // each cursor schedules its own
            }
        }
        byCycleAlone = cycleAlone.toArray(Step[]::new);
        byCycle = cycle.toArray(Step[]::new);
        byStay = stay.toArray(Step[]::new);
        keptByCycle = registersOf(program.keptByCycle);
        tabledByStay = registersOf(program.tabledByStay);
        byBlock = once.toArray(Step[]::new);
        restart(inputs);
    }

    /** Starts again, on another block of as many lanes. Registers and cursors stay valid. */
    public void restart(double[][] inputs) {
        block++;
        for (Node node : inputNodes) {
            Vectors.copy(register(node).numbers, inputs[((Leaf.Input) node.op).slot()]);
        }
        Arrays.fill(alarmByLane.numbers, 0);
        alarmForAll.numbers[0] = 0;
        run(byBlock);
    }

    public int lanes() {
        return lanes;
    }

    /** Where a node of the program stands. Look it up once, before the loops. */
    public Register register(Node node) {
        return registers[Objects.requireNonNull(program.positions.get(node), "not in the program")];
    }

    public Register[] registersOf(List<Node> nodes) {
        Register[] found = new Register[nodes.size()];
        Arrays.setAll(found, i -> register(nodes.get(i)));
        return found;
    }

    /** Sets, by lane, whether a watched node has been out of bounds so far. */
    public void noteAlarms(boolean[] alarmed) {
        double[] byLane = alarmByLane.numbers;
        double forAll = alarmForAll.numbers[0];
        for (int lane = 0; lane < alarmed.length; lane++) {
            alarmed[lane] = !(byLane[lane] + forAll <= ALARM_LEVEL);
        }
    }

    public void moveToCycle(int cycle) {
        boolean hasHistory = cycle < program.history.length();
        double[] known = hasHistory ? program.history.get(cycle) : null;
        modelTime.numbers[0] = cycle;
        if (known != null) {
            for (int i = 0; i < known.length; i++) {
                keptByCycle[i].numbers[0] = known[i];
            }
        } else {
            run(byCycleAlone);
            if (hasHistory) {
                double[] computed = new double[keptByCycle.length];
                Arrays.setAll(computed, i -> keptByCycle[i].numbers[0]);
                program.history.set(cycle, computed);
            }
        }
        run(byCycle);
    }

    public Cursor cursor(Program.Cell cell) {
        return new Cursor(cell);
    }

    /** Brings the nodes of one cell to a {@code state_time}, in the frame's current cycle. */
    public final class Cursor {
        private final int[] tabled;
        private final Step[] steps;

        private Cursor(Program.Cell cell) {
            tabled = new int[cell.tabled().size()];
            Arrays.setAll(tabled, cell.tabled()::get);
            List<Step> computed = new ArrayList<>();
            for (Node node : cell.computed()) {
                schedule(node, computed, computed);
            }
            steps = computed.toArray(Step[]::new);
        }

        public void moveTo(int stay) {
            if (tabled.length > 0) {
                Register[] table = tableAt(stay);
                for (int position : tabled) {
                    tabledByStay[position].pointAt(table[position]);
                }
            }
            run(steps);
        }
    }

    private Register[] tableAt(int stay) {
        return stay < stayTables.length && stayTables[stay].block == block ? stayTables[stay].values : tabulate(stay);
    }

    private Register[] tabulate(int stay) {
        int known = stayTables.length;
        if (stay >= known) {
            stayTables = Arrays.copyOf(stayTables, Math.max(2 * known, stay + 1));
            Arrays.fill(stayTables, known, stayTables.length, NO_TABLE);
        }
        if (stayTables[stay] == NO_TABLE) {
            Register[] values = new Register[tabledByStay.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = new Register(tabledByStay[i].lanes(), tabledByStay[i].curves.length > 0);
            }
            stayTables[stay] = new StayTable(values);
        }
        StayTable table = stayTables[stay];
        for (int i = 0; i < tabledByStay.length; i++) {
            tabledByStay[i].pointAt(table.values[i]);
        }
        // Where state_time is itself tabled, its register has just been pointed at the table.
        stateTime.numbers[0] = stay;
        run(byStay);
        table.block = block;
        return table.values;
    }

    private Register allocate(Node node) {
        if (node.op instanceof Leaf.Input) {
            inputNodes.add(node);
        }
        if (node.op instanceof Screen) {
            return alarmByLane;
        }
        Register register = new Register(node.variesWith(Varies.SET) ? lanes : 1, node.op.yieldsCurve());
        if (node.op instanceof Leaf.Variable && node.varies == Varies.CYCLE) {
            modelTime = register;
        }
        if (node.op instanceof Leaf.Variable && node.varies == Varies.STAY) {
            stateTime = register;
        }
        return register;
    }

    private void schedule(Node node, List<Step> computing, List<Step> watching) {
        Register out = register(node);
        if (!(node.op instanceof Leaf.Input || node.op instanceof Leaf.Variable)) {
            computing.add(new Step(node.op, out, registersOf(node.arguments)));
        }
        for (Watch watch : program.watches.getOrDefault(node, Set.of())) {
            watching.add(new Step(watch, node.variesWith(Varies.SET) ? alarmByLane : alarmForAll, out));
        }
    }

    private static void run(Step[] steps) {
        for (Step step : steps) {
            step.op.apply(step.out, step.in);
        }
    }
}

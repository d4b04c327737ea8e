package org.sojourn.core.engine.run;

import java.util.Arrays;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Vectors;

/** Parameter sets, each for one population row, that have the same number of cycles and so run side by side. */
public final class Lanes {
    /** What the sets and rows stand for. */
    public interface Origin {
        /** The PSA draw, from 1; 0 outside a PSA. */
        long draw(int set);

        double weight(int row);

        /** Names a lane in messages, or gives a blank. */
        String describe(int set, int row);
    }

    private final Origin origin;
    private final int[] sets;
    private final int[] rows;
    private final double[][] inputs;
    private final int cycles;

    /** Each lane has a set, counted among those that were asked for, and a row. The inputs are by slot and then by lane. */
    public Lanes(Origin origin, int[] sets, int[] rows, double[][] inputs, int cycles) {
        this.origin = origin;
        this.sets = sets;
        this.rows = rows;
        this.inputs = inputs;
        this.cycles = cycles;
    }

    public int count() {
        return sets.length;
    }

    public int set(int lane) {
        return sets[lane];
    }

    public int row(int lane) {
        return rows[lane];
    }

    public long draw(int lane) {
        return origin.draw(sets[lane]);
    }

    public double weight(int lane) {
        return origin.weight(rows[lane]);
    }

    public int cycles() {
        return cycles;
    }

    public Frame frame(Program program) {
        return new Frame(program, inputs, count());
    }

    /** A frame of this lane alone. */
    public Frame frame(Program program, int lane) {
        double[][] own = new double[inputs.length][1];
        for (int slot = 0; slot < own.length; slot++) {
            own[slot][0] = inputs[slot][lane];
        }
        return new Frame(program, own, 1);
    }

    /** Makes a frame of as many other lanes the frame of these. */
    public void takeOver(Frame frame) {
        frame.restart(inputs);
    }

    public Probe probe(int lane, int cycle, int stay) {
        return new Probe(Arrays.stream(inputs).mapToDouble(slot -> slot[lane]).toArray(), cycle, stay);
    }

    public String describe(int lane) {
        return origin.describe(sets[lane], rows[lane]);
    }

    /** The lanes' values times their weights, added up. */
    public double weighted(double[] byLane) {
        double sum = 0;
        for (int lane = 0; lane < rows.length; lane++) {
            sum += weight(lane) * Vectors.at(byLane, lane);
        }
        return sum;
    }
}

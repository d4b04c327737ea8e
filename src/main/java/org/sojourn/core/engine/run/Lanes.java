package org.sojourn.core.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Vectors;

/** Parameter sets, each for one population row, that have the same number of cycles and so run side by side. */
public final class Lanes {
    /**
     * One lane.
     *
     * @param set its parameter set's position among those that were asked for
     * @param draw the PSA draw, from 1; 0 outside a PSA
     */
    public record Lane(int set, int row, long draw, double weight) {}

    private final List<Lane> lanes;
    private final double[][] inputs;
    private final int cycles;
    private final Function<Lane, String> describer;

    /** The inputs are by slot and then by lane. The describer names a lane in messages, or gives a blank. */
    public Lanes(List<Lane> lanes, double[][] inputs, int cycles, Function<Lane, String> describer) {
        this.lanes = lanes;
        this.inputs = inputs;
        this.cycles = cycles;
        this.describer = describer;
    }

    public int count() {
        return lanes.size();
    }

    public Lane get(int lane) {
        return lanes.get(lane);
    }

    public int cycles() {
        return cycles;
    }

    public Frame frame(Program program) {
        return new Frame(program, inputs, count());
    }

    /** A frame of this lane alone. */
    public Frame frame(Program program, int lane) {
        return new Frame(
                program,
                Arrays.stream(inputs).map(slot -> new double[] {slot[lane]}).toArray(double[][]::new),
                1);
    }

    public Probe probe(int lane, int cycle, int stay) {
        return new Probe(Arrays.stream(inputs).mapToDouble(slot -> slot[lane]).toArray(), cycle, stay);
    }

    public String describe(int lane) {
        return describer.apply(lanes.get(lane));
    }

    /** The lanes' values times their weights, added up. */
    public double weighted(double[] byLane) {
        double sum = 0;
        for (int i = 0; i < lanes.size(); i++) {
            sum += lanes.get(i).weight() * Vectors.at(byLane, i);
        }
        return sum;
    }
}

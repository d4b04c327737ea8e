package org.sojourn.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.ParameterSets;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/** Runs many parameter sets on a pool of threads, block by block: what a DSA, a curve or a map is made of. */
public final class Sweep {
    /** Gives the value of one of the model's varied names in one set. */
    @FunctionalInterface
    public interface Values {
        double of(int name, int set);
    }

    private Sweep() {}

    /** A result a set, in their order. The describer words a set for its error message, to follow "Found in". */
    public static List<Checked<Point>> run(
            Model model, int names, int count, Values values, IntFunction<String> describer, Work work) {
        int size = model.blockSize();
        int blocks = (count + size - 1) / size;
        List<List<Checked<Point>>> results = work.map(blocks, block -> {
            int first = block * size;
            double[][] columns = new double[names][Math.min(size, count - first)];
            for (int i = 0; i < names; i++) {
                int name = i;
                Arrays.setAll(columns[name], set -> values.of(name, first + set));
            }
            Totals totals = model.run(
                    ParameterSets.of(Math.min(size, count - first), columns, set -> describer.apply(first + set)),
                    blocks == 1 ? work.silent() : work.alone());
            return IntStream.range(0, totals.count())
                    .mapToObj(set -> result(model, totals, set))
                    .toList();
        });
        return results.stream().flatMap(List::stream).toList();
    }

    private static Checked<Point> result(Model model, Totals totals, int set) {
        return totals.failed(set)
                ? Checked.failure(totals.faults(set))
                : Checked.of(Point.of(totals, set), totals.crossed(set) ? List.of(crossed(model)) : List.of());
    }

    /** The same words for every run, so that they are said once. */
    private static Problem crossed(Model model) {
        List<String> states = model.project().states().stream()
                .filter(state -> state.curve().isPresent())
                .map(Named::title)
                .toList();
        return Problem.warning(
                Place.of(Place.Part.STATE).at("curve"),
                "The curves of " + String.join(", ", states)
                        + " cross in some or all of these runs. A curve that lies above a later one is capped at it.");
    }
}

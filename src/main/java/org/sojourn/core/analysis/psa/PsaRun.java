package org.sojourn.core.analysis.psa;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.ParameterSets;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.engine.run.Noise;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Checked;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Place;
import org.sojourn.core.model.Problem;
import org.sojourn.core.model.Problems;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.PsaSetup;
import org.sojourn.core.sampling.Resample;

/** Draws and runs the blocks of one PSA. Each block writes only its own stretch of the results, so they may run in any order. */
final class PsaRun {
    private final Model model;
    private final Project project;
    private final Sampler sampler;
    private final int count;
    private final int size;
    private final double[][] drawn;
    private final double[][] cost;
    private final double[][] effect;
    private final boolean[] crossed;
    private final AtomicReferenceArray<@Nullable Noise> noiseByBlock;
    private int firstFailed = Integer.MAX_VALUE;
    private List<Problem> firstFaults = List.of();

    PsaRun(Model model, Sampler sampler) {
        this.model = model;
        this.sampler = sampler;
        project = model.project();
        count = project.psa().draws();
        size = model.blockSize();
        drawn = new double[sampler.names().size()][count];
        cost = new double[project.strategies().size()][count];
        effect = new double[project.strategies().size()][count];
        crossed = new boolean[count];
        noiseByBlock = new AtomicReferenceArray<>((count + size - 1) / size);
    }

    Checked<Psa> run(Work work) {
        boolean drops = project.psa().invalidDraws() == PsaSetup.InvalidDraws.DROP;
        work.forEach(noiseByBlock.length(), block -> runBlock(block, work.alone()) || drops);
        int[] kept =
                IntStream.range(0, count).filter(i -> !Double.isNaN(cost[0][i])).toArray();
        Problems problems = new Problems();
        if (!firstFaults.isEmpty()) {
            Problem first = firstFaults.get(0);
            if (!drops) {
                problems.error(
                        first.place(),
                        first.message()
                                + " Choose distributions that cannot give this, or have invalid draws dropped.");
            } else if (kept.length == 0) {
                problems.error(first.place(), "Every draw is invalid. " + first.message());
            } else {
                problems.warning(
                        Place.of(Place.Part.PSA).at("invalid_draws"),
                        Numbers.count(count - kept.length) + " of " + Numbers.count(count)
                                + " draws were invalid and are left out. The first, at " + first.place() + ": "
                                + first.message());
            }
        }
        if (problems.hasErrors()) {
            return problems.failure();
        }
        int crossings = (int) Arrays.stream(kept).filter(i -> crossed[i]).count();
        if (crossings > 0) {
            problems.warning(
                    Place.of(Place.Part.PSA),
                    "Curves crossed in " + Numbers.count(crossings) + " of " + Numbers.count(kept.length) + " draws ("
                            + Numbers.brief(Math.round(1000.0 * crossings / kept.length) / 10.0)
                            + "%), and were capped.");
        }
        if (drawn.length == 0) {
            problems.warning(
                    Place.of(Place.Part.PSA),
                    "No parameter has a distribution, so the draws show no uncertainty. Give some a distribution.");
        }
        return problems.around(Psa.of(project, draws(kept), count - kept.length, crossings, meanNoise(kept.length)));
    }

    /** Whether all of the block's draws were valid. */
    private boolean runBlock(int block, Work work) {
        int first = block * size;
        int length = Math.min(size, count - first);
        double[][] values = sampler.draw(first + 1L, length);
        for (int name = 0; name < values.length; name++) {
            System.arraycopy(values[name], 0, drawn[name], first, length);
        }
        Totals totals = model.run(ParameterSets.ofDraws(first + 1L, length, values), work);
        boolean valid = true;
        Noise noise = null;
        for (int set = 0; set < length; set++) {
            for (int strategy = 0; strategy < cost.length; strategy++) {
                cost[strategy][first + set] = totals.cost(strategy, set);
                effect[strategy][first + set] = totals.effect(strategy, set);
            }
            crossed[first + set] = totals.crossed(set);
            if (totals.failed(set)) {
                valid = false;
                noteFailure(first + set, totals.faults(set));
            } else {
                noise = sum(noise, totals.noise(set).orElse(null));
            }
        }
        noiseByBlock.set(block, noise);
        return valid;
    }

    private synchronized void noteFailure(int index, List<Problem> faults) {
        if (index < firstFailed) {
            firstFailed = index;
            firstFaults = faults;
        }
    }

    private Optional<Noise> meanNoise(int kept) {
        Noise total = null;
        for (int block = 0; block < noiseByBlock.length(); block++) {
            total = sum(total, noiseByBlock.get(block));
        }
        return Optional.ofNullable(total).map(sum -> sum.times(1 / Math.sqrt(kept)));
    }

    private static @Nullable Noise sum(@Nullable Noise one, @Nullable Noise other) {
        return one == null ? other : other == null ? one : one.plus(other);
    }

    private Draws draws(int[] kept) {
        for (double[][] columns : List.of(drawn, cost, effect)) {
            if (kept.length < count) {
                Arrays.setAll(columns, i -> Arrays.stream(kept)
                        .mapToDouble(index -> columns[i][index])
                        .toArray());
            }
        }
        List<String> names = sampler.names();
        Map<String, double[]> bySampler = new LinkedHashMap<>();
        for (int i = 0; i < drawn.length; i++) {
            bySampler.put(names.get(i), drawn[i]);
        }
        bySampler.keySet().removeAll(PopulationRows.overriddenIn(project));
        // A resample's key is no quantity to report.
        project.fits().forEach(fit -> bySampler.remove(Resample.nameFor(fit)));
        Map<String, double[]> ordered = new LinkedHashMap<>();
        project.parameters().forEach(parameter -> Optional.ofNullable(bySampler.get(parameter.name()))
                .ifPresent(column -> ordered.put(parameter.name(), column)));
        ordered.putAll(bySampler);
        return new Draws(Arrays.stream(kept).map(index -> index + 1).toArray(), ordered, cost, effect);
    }
}

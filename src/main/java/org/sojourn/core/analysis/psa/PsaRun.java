package org.sojourn.core.analysis.psa;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.ParameterSets;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;

/** Draws and runs the blocks of one part. Each block writes only its own stretch of the results, so they may run in any order. */
final class PsaRun {
    private final Model model;
    private final Project project;
    private final Sampler sampler;
    private final DrawRange range;
    private final int drawn;
    private final double[][] columns;
    private int firstFailed = Integer.MAX_VALUE;
    private Optional<Problem> firstFault = Optional.empty();

    PsaRun(Model model, Sampler sampler, DrawRange range) {
        this.model = model;
        this.sampler = sampler;
        this.range = range;
        project = model.project();
        drawn = sampler.names().size();
        columns = new double[PsaPart.columnCount(project, drawn)][];
    }

    Checked<PsaPart> run(List<Problem> warnings, Work work) {
        // With millions of draws, getting the memory is itself work worth sharing.
        work.silent().forEach(columns.length, column -> {
            columns[column] = new double[range.count()];
            return true;
        });
        boolean drops = project.psa().invalidDraws() == PsaSetup.InvalidDraws.DROP;
        work.forEach(
                (range.count() - 1) / model.blockSize() + 1,
                block -> runBlock(block * model.blockSize(), work.alone()) || drops);
        if (firstFault.isPresent() && !drops) {
            return Checked.error(
                    firstFault.get().place(),
                    firstFault.get().message()
                            + " Choose distributions that cannot give this, or have invalid draws dropped.");
        }
        return Checked.of(new PsaPart(
                project,
                range,
                sampler.names(),
                columns,
                Stream.concat(warnings.stream(), firstFault.stream()).toList()));
    }

    /** Whether all of the block's draws were valid. */
    private boolean runBlock(int start, Work work) {
        int length = Math.min(model.blockSize(), range.count() - start);
        long firstDraw = (long) range.first() + start;
        double[][] values = sampler.draw(firstDraw, length);
        for (int name = 0; name < drawn; name++) {
            System.arraycopy(values[name], 0, columns[name], start, length);
        }
        Totals totals = model.run(ParameterSets.ofDraws(firstDraw, length, values), work);
        write(totals, start);
        totals.firstFailed()
                .ifPresent(set -> noteFailure(start + set, totals.faults(set).get(0)));
        return totals.firstFailed().isEmpty();
    }

    private void write(Totals totals, int start) {
        int column = drawn;
        for (int strategy = 0; strategy < totals.strategies(); strategy++) {
            totals.copyTo(strategy, columns[column++], columns[column++], start);
        }
        for (int set = 0; column < columns.length && set < totals.count(); set++) {
            if (project.type().isSimulated()) {
                double[] noise = totals.noise(set).map(MonteCarloError::packed).orElse(new double[0]);
                for (int i = 0; i < noise.length; i++) {
                    columns[column + i][start + set] = noise[i];
                }
            } else if (totals.crossed(set)) {
                columns[column][start + set] = 1;
            }
        }
    }

    private synchronized void noteFailure(int index, Problem fault) {
        if (index < firstFailed) {
            firstFailed = index;
            firstFault = Optional.of(fault);
        }
    }
}

package org.sojourn.core.engine.patients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Engine;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.engine.run.RuleChecker;
import org.sojourn.core.engine.run.Tally;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;

/**
 * Simulates one lane's patients. They are cut into chunks, which any thread may take and which are
 * added up in their order, so the results do not depend on the threads.
 */
public final class PatientEngine implements Engine {
    private static final int CHUNK = 2048;

    /** How many chunks are in memory at a time. */
    private static final int WAVE = 32;

    /** Each population row gets at least this many, so that it has a mean and a variance. */
    private static final int FEWEST_PATIENTS = 2;

    private record Chunk(int size, Moments moments, @Nullable Ledger ledger, double people, List<Problem> faults) {}

    private final SimulationProgram script;
    private final Plan plan;

    public PatientEngine(Plan plan, RuleChecker judge) {
        this.plan = plan;
        script = new SimulationProgram(plan, judge);
    }

    @Override
    public int width(int cycles) {
        return 1;
    }

    @Override
    public Tally run(Lanes lanes, @Nullable Ledger ledger, Work work) {
        Tally tally = new Tally(plan.arms().size(), 1);
        tally.fail(0, script.judge().faults(lanes, 0, 1, work.progress()));
        int patients =
                Math.max(FEWEST_PATIENTS, share(lanes, plan.project().settings().patients()));
        int size = ledger == null ? CHUNK : Math.min(CHUNK, (patients - 1) / BatchLedgers.COUNT + 1);
        int chunks = (patients - 1) / size + 1;
        BatchLedgers batches = new BatchLedgers(plan, lanes);
        Moments moments = new Moments(2 * plan.arms().size());
        for (int first = 0; first < chunks && tally.faults(0).isEmpty(); first += WAVE) {
            for (Chunk chunk :
                    wave(lanes, first * size, Math.min(WAVE, chunks - first), size, patients, ledger != null, work)) {
                if (!chunk.faults().isEmpty()) {
                    tally.fail(0, chunk.faults());
                    break;
                }
                moments.add(chunk.moments());
                tally.people()[0] = chunk.people();
                if (chunk.ledger() != null) {
                    batches.add(chunk.ledger(), chunk.size());
                }
            }
        }
        if (tally.faults(0).isEmpty()) {
            double people = tally.people()[0];
            for (int strategy = 0; strategy < plan.arms().size(); strategy++) {
                tally.cost(strategy)[0] = people * moments.mean(2 * strategy);
                tally.effect(strategy)[0] = people * moments.mean(2 * strategy + 1);
            }
            tally.setNoise(0, moments.noise().times(people));
            if (ledger != null) {
                batches.writeTo(ledger, lanes.weight(0) * people);
            }
        }
        return tally;
    }

    /** The histories of the lane's share of the first so many patients. */
    public Checked<List<History>> histories(Lanes lanes, int count, Progress progress) {
        int wanted = Math.min(count, plan.project().settings().patients());
        List<Problem> faults = script.judge().faults(lanes, 0, 1, progress);
        List<History> histories = new ArrayList<>();
        try {
            if (!faults.isEmpty()) {
                throw new SimulationFault(faults.get(0));
            }
            Walker walker = walker(lanes, null);
            int before = plan.population().patientsBefore(lanes.row(0), wanted);
            for (int patient = 0; patient < share(lanes, wanted); patient++) {
                progress.stopIfCancelled();
                for (int strategy = 0; strategy < plan.arms().size(); strategy++) {
                    histories.add(walker.history(patient, strategy, before + patient + 1));
                }
            }
        } catch (SimulationFault breach) {
            return new Checked<>(Optional.empty(), List.of(breach.problem()));
        }
        return Checked.of(histories);
    }

    private int share(Lanes lanes, int patients) {
        int row = lanes.row(0);
        return plan.population().patientsBefore(row + 1, patients)
                - plan.population().patientsBefore(row, patients);
    }

    /** After a chunk with a fault, the rest may be missing. */
    private List<Chunk> wave(
            Lanes lanes, int firstPatient, int count, int size, int patients, boolean inDetail, Work work) {
        Chunk[] chunks = new Chunk[count];
        AtomicLong done = new AtomicLong(firstPatient);
        work.silent().forEach(count, i -> {
            int from = firstPatient + i * size;
            chunks[i] = chunk(
                    lanes,
                    from,
                    Math.min(size, patients - from),
                    inDetail ? new Ledger(plan, lanes.cycles()) : null,
                    work.progress());
            work.progress().report(Math.min(patients, done.addAndGet(size)), patients);
            return chunks[i].faults().isEmpty();
        });
        return Arrays.asList(chunks);
    }

    private Chunk chunk(Lanes lanes, int from, int count, @Nullable Ledger ledger, Progress progress) {
        double[] results = new double[2 * plan.arms().size()];
        Moments moments = new Moments(results.length);
        try {
            Walker walker = walker(lanes, ledger);
            for (int i = 0; i < count; i++) {
                progress.stopIfCancelled();
                walker.walk(from + i, results);
                moments.add(results);
            }
            walker.closeLedger();
            return new Chunk(count, moments, ledger, walker.courses[0].entrances.people(), List.of());
        } catch (SimulationFault breach) {
            return new Chunk(count, moments, null, 0, List.of(breach.problem()));
        }
    }

    private Walker walker(Lanes lanes, @Nullable Ledger ledger) {
        return script.isContinuous()
                ? new ContinuousWalker(script, lanes, ledger)
                : new CycleWalker(script, lanes, ledger);
    }
}

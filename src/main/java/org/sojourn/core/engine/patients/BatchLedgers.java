package org.sojourn.core.engine.patients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;

/** Splits one lane's patients into batches, whose spread gives a standard error to every number of the ledger. */
final class BatchLedgers {
    static final int COUNT = 32;

    private final Plan plan;
    private final Lanes lanes;
    private final List<Ledger> batches = new ArrayList<>();
    private final int[] patients = new int[COUNT];
    private int chunks;

    BatchLedgers(Plan plan, Lanes lanes) {
        this.plan = plan;
        this.lanes = lanes;
    }

    void add(Ledger chunk, int size) {
        int batch = chunks++ % COUNT;
        patients[batch] += size;
        if (batch == batches.size()) {
            batches.add(chunk);
        } else {
            batches.get(batch).add(chunk, 1);
        }
    }

    /** Adds the mean patient, times so many people. There must be two batches or more. */
    void writeTo(Ledger ledger, double people) {
        double all = Arrays.stream(patients).sum();
        Ledger total = new Ledger(plan, lanes.cycles());
        batches.forEach(batch -> total.add(batch, 1));
        ledger.add(total, people / all);
        double unbiased = Math.sqrt(batches.size() / (batches.size() - 1.0));
        for (int batch = 0; batch < batches.size(); batch++) {
            Ledger own = batches.get(batch);
            own.add(total, -patients[batch] / all);
            // Rows of a few patients each would otherwise all fall into the first batches.
            ledger.deviation((2 * lanes.row(0) + batch) % COUNT).add(own, unbiased * people / all);
        }
    }
}

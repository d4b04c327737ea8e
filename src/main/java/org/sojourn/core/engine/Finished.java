package org.sojourn.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Tally;

/** Lanes that have run, to be added up in the order of their population rows, however they were batched. */
final class Finished {
    /** Takes one lane's results, which stand at a position of a tally. */
    @FunctionalInterface
    interface Taker {
        void take(Lanes.Lane lane, Tally tally, int position);
    }

    private record Entry(Lanes.Lane lane, Tally tally, int position) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(Lanes lanes, Tally tally) {
        for (int i = 0; i < lanes.count(); i++) {
            entries.add(new Entry(lanes.get(i), tally, i));
        }
    }

    int count() {
        return entries.size();
    }

    void inRowOrder(Taker taker) {
        entries.sort(Comparator.comparingInt(entry -> entry.lane().row()));
        entries.forEach(entry -> taker.take(entry.lane(), entry.tally(), entry.position()));
    }
}

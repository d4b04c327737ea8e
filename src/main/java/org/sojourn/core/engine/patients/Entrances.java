package org.sojourn.core.engine.patients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.engine.plan.Rule;
import org.sojourn.core.engine.plan.Start;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.sampling.RandomStream;

/** The ways into a model, each as likely as its share of all people: a state at time 0, an inflow in some cycle, or a tree's leaf that goes no further. */
final class Entrances {
    static final int NO_STATE = -1;

    /** Joining in cycle 0 is being there at the start. */
    record Entrance(int state, int cycle) {}

    private final List<Entrance> entrances = new ArrayList<>();
    private double[] upTo = new double[4];
    private double people;

    Entrances(Start start, PatientFormulas panel, int cycles) {
        for (int state = 0; state < start.initial().size(); state++) {
            add(state, 0, panel.fixed(start.initial().get(state)));
        }
        double outside = panel.fixed(start.starters()) - people;
        add(NO_STATE, 0, outside > Rule.TOLERANCE * people ? outside : 0);
        for (int state = 0; state < start.inflow().size(); state++) {
            Node inflow = start.inflow().get(state);
            for (int cycle = 1; cycle <= cycles && !inflow.is(0); cycle++) {
                add(state, cycle, panel.gauge(inflow).read(cycle, 1));
            }
        }
    }

    private void add(int state, int cycle, double count) {
        if (count > 0) {
            if (entrances.size() == upTo.length) {
                upTo = Arrays.copyOf(upTo, 2 * upTo.length);
            }
            people += count;
            upTo[entrances.size()] = people;
            entrances.add(new Entrance(state, cycle));
        }
    }

    double people() {
        return people;
    }

    /** With spot 0 of the patient's random numbers. */
    Entrance pick(RandomStream random) {
        if (entrances.size() <= 1) {
            return entrances.isEmpty() ? new Entrance(NO_STATE, 0) : entrances.get(0);
        }
        random.seek(0);
        int found = Arrays.binarySearch(upTo, 0, entrances.size() - 1, random.nextOpen() * people);
        return entrances.get(found >= 0 ? found : -found - 1);
    }
}

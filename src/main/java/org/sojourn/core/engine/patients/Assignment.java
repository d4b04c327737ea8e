package org.sojourn.core.engine.patients;

import java.util.List;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.sampling.RandomStream;

/** Gives a tracker a value, at the start or on a transition, with the patient's own random numbers for that place. */
final class Assignment {
    final int tracker;
    private final PatientFormulas panel;
    private final PatientFormulas.Gauge value;
    private final boolean mayBeNever;
    private final Register[] uniforms;
    private final RandomStream random;
    private int walk = -1;
    private int readings;

    /** The transition is -1 for the initial value. Streams go by positions, so that a renaming changes no result. */
    Assignment(
            SimulationProgram script,
            PatientFormulas panel,
            int transition,
            int tracker,
            Node node,
            List<Node> randoms) {
        this.tracker = tracker;
        this.panel = panel;
        value = randoms.isEmpty() ? panel.gauge(node) : panel.unkept(node);
        mayBeNever = script.mayBeNever(node);
        uniforms = panel.registersOf(randoms);
        random = new RandomStream(
                script.plan().project().psa().seed(),
                randoms.isEmpty() ? "" : "tracker " + tracker + " at " + transition);
    }

    double read(int cycle, int stay) {
        if (uniforms.length > 0) {
            draw();
        }
        return mayBeNever ? value.readOrNever(cycle, stay) : value.read(cycle, stay);
    }

    /** A patient's nth reading here has the same numbers under every strategy. */
    private void draw() {
        if (walk != panel.walks()) {
            walk = panel.walks();
            readings = 0;
            panel.startStream(random);
        }
        random.seek(readings++);
        for (Register uniform : uniforms) {
            uniform.numbers()[0] = random.nextOpen();
        }
    }
}

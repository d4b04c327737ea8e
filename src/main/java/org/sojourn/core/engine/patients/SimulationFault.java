package org.sojourn.core.engine.patients;

import org.sojourn.core.model.problem.Problem;

/** Ends a simulation that cannot go on. It unwinds to the engine, which gives its problem as the lane's fault. */
final class SimulationFault extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Problem problem;

    SimulationFault(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    Problem problem() {
        return problem;
    }
}

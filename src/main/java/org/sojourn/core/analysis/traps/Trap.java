package org.sojourn.core.analysis.traps;

import java.util.Arrays;
import java.util.Optional;
import org.sojourn.core.model.problem.Problem;

/** The kinds of trap. Each has words of its own that stand in its warnings, by which a fix can be found for one. */
public enum Trap {
    ONE_OFF_AS_VALUE("a one-off"),
    LOW_STATE_TIME_LIMIT("state_time stops at"),
    UNREACHED_STATE("Nobody reaches"),
    UNUSED_PARAMETER("Nothing uses"),
    RANGE_WITHOUT_VALUE("leaves out the value"),
    DISTRIBUTION_OFF_VALUE("far from the value"),
    JOINT_DRAW_OFF_VALUES("do not centre on the values");

    final String words;

    Trap(String words) {
        this.words = words;
    }

    public static Optional<Trap> behind(Problem problem) {
        return Arrays.stream(values())
                .filter(trap -> !problem.isError() && problem.message().contains(trap.words))
                .findFirst();
    }
}

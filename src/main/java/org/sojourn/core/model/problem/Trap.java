package org.sojourn.core.model.problem;

import org.sojourn.core.model.Keyed;

/** The kinds of modelling mistake that still let a model run. A warning names its kind, by which its fix is found. */
public enum Trap implements Keyed, Remedy {
    ONE_OFF_AS_VALUE,
    LOW_STATE_TIME_LIMIT,
    UNREACHED_STATE,
    HARM_AS_EFFECT,
    VALUE_IN_DEATH,
    UNUSED_PARAMETER,
    RANGE_WITHOUT_VALUE,
    DISTRIBUTION_OFF_VALUE,
    JOINT_DRAW_OFF_VALUES,
    SAMPLES_REUSED,
    DISTRIBUTION_HIDES_INPUTS,
    NUMBERED_GROUPS,
    UNSETTLED_SHAPE;

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.trap(this);
    }
}

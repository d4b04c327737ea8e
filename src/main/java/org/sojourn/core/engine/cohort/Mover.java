package org.sojourn.core.engine.cohort;

/** Takes a block's people from the start of a cycle to its end, and charges the one-off values on the way. */
interface Mover {
    void move(int cycle);
}

package org.sojourn.core.engine.run;

import org.jspecify.annotations.Nullable;

/** Runs one type of model. No run changes the results of a later one, and many threads may use it at once. */
public interface Engine {
    /** Runs all strategies in each lane. With a ledger it also writes down where people and values were, weighted by lane. */
    Tally run(Lanes lanes, @Nullable Ledger ledger, Work work);

    /** How many lanes to run at once. */
    int width(int cycles);
}

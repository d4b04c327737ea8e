package org.sojourn.core.sampling;

import java.util.List;

/** Draws one quantity, or several together. Draw i depends on nothing but the seed, i and the source itself. */
public interface Source {
    /** What it draws, in the order of {@link #fill}'s columns. */
    List<String> names();

    /** Fills each column with the draws numbered {@code firstDraw} and on, as many as a column is long. Draws count from 1. */
    void fill(long seed, long firstDraw, double[][] columns);

    /** A quantity's name, and the name that seeds its random numbers. */
    record Slot(String name, String stream) {
        static List<String> names(List<Slot> slots) {
            return slots.stream().map(Slot::name).toList();
        }
    }
}

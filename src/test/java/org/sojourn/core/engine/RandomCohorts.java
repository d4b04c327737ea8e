package org.sojourn.core.engine;

import org.sojourn.core.model.project.Project;

/** The seeded random cohort models, for the tests of other packages. */
public final class RandomCohorts {
    private RandomCohorts() {}

    public static Project of(long seed) {
        return new RandomModel(seed).project;
    }
}

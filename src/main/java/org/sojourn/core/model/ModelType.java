package org.sojourn.core.model;

/** How people move through a model. */
public enum ModelType implements Keyed {
    COHORT("Cohort"),
    PARTITIONED_SURVIVAL("Partitioned survival"),
    INDIVIDUAL("Individual, continuous time"),
    MICROSIMULATION("Microsimulation"),
    TREE("Decision tree");

    private final String title;

    ModelType(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isSimulated() {
        return this == INDIVIDUAL || this == MICROSIMULATION;
    }

    public boolean hasStates() {
        return this != TREE;
    }

    public boolean hasTransitions() {
        return this == COHORT || isSimulated();
    }
}

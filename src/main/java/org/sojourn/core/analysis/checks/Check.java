package org.sojourn.core.analysis.checks;

import org.sojourn.core.model.Keyed;

/** The tests, in the order that they are listed. */
public enum Check implements Keyed {
    PEOPLE_CONSERVED("People are conserved"),
    ABSORBING_STATES("An absorbing state never empties"),
    ALIVE_AT_HORIZON("Few are still alive at the horizon"),
    NO_DISCOUNTING("No discounting gives the undiscounted totals"),
    PARTS_ADD_UP("Parts add up"),
    EQUAL_INPUTS("Equal inputs give equal strategies"),
    CYCLE_LENGTH("A halved cycle length hardly moves the ICER"),
    COUNTING_METHOD("Another counting method hardly moves the ICER"),
    SIMULATION_AGREES("The cohort and its microsimulation agree"),
    SAMPLED_MEANS("Sampled means match their inputs"),
    PSA_MEANS("The PSA's means are near the base case"),
    PARAMETERS_MATTER("Every sampled parameter matters"),
    PSA_CONVERGED("The PSA has converged");

    private final String title;

    Check(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}

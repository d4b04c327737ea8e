package org.sojourn.ui.controls.kit;

import java.util.List;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.ModelType;

/** How the window presents each type of model. */
public final class ModelTypes {
    private ModelTypes() {}

    /** In the order in which they are offered, the commonest first. */
    public static List<ModelType> offered() {
        return List.of(
                ModelType.COHORT,
                ModelType.PARTITIONED_SURVIVAL,
                ModelType.TREE,
                ModelType.MICROSIMULATION,
                ModelType.INDIVIDUAL);
    }

    public static String explain(ModelType type) {
        return switch (type) {
            case COHORT -> "A Markov model: shares of a cohort move between health states in cycles.";
            case PARTITIONED_SURVIVAL -> "Survival curves divide people among the states, as is usual in oncology.";
            case INDIVIDUAL -> "Patients are simulated one by one, with a time drawn for each event.";
            case MICROSIMULATION -> "Patients go through the cycles one by one, and can remember their past.";
            case TREE -> "Branches of chances and their payoffs, for decisions over a short time.";
        };
    }

    public static Ikon icon(ModelType type) {
        return switch (type) {
            case COHORT -> Feather.SHARE_2;
            case PARTITIONED_SURVIVAL -> Feather.TRENDING_DOWN;
            case INDIVIDUAL -> Feather.USER;
            case MICROSIMULATION -> Feather.USERS;
            case TREE -> Feather.GIT_BRANCH;
        };
    }
}

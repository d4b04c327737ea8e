package org.sojourn.core.edit;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;

/** A project's named things, by their kind. */
public final class Things {
    /** The kinds that formulas name, which share one namespace. */
    public static final List<Part> VALUES = List.of(Part.PARAMETER, Part.TABLE, Part.FIT, Part.TRACKER);

    private Things() {}

    /** Empty for a kind that has no names. */
    public static List<? extends Named> of(Project project, Part part) {
        return switch (part) {
            case STRATEGY -> project.strategies();
            case PARAMETER -> project.parameters();
            case TABLE -> project.tables();
            case FIT -> project.fits();
            case OUTCOME -> project.outcomes();
            case STATE -> project.states();
            case TRACKER -> project.trackers();
            case SCENARIO -> project.scenarios();
            default -> List.<Named>of();
        };
    }

    public static Optional<Named> at(Project project, Place place) {
        List<? extends Named> items = of(project, place.part());
        return place.index() >= 0 && place.index() < items.size()
                ? Optional.of(items.get(place.index()))
                : Optional.empty();
    }

    /** Where the parameter, table, fit or tracker of this name is. */
    public static Optional<Place> valueNamed(Project project, String name) {
        return VALUES.stream()
                .flatMap(part -> named(project, part, name).stream())
                .findFirst();
    }

    public static Optional<Place> named(Project project, Part part, String name) {
        int index = Named.indexOf(of(project, part), name);
        return index < 0 ? Optional.empty() : Optional.of(new Place(part, index, name, ""));
    }

    /** Of two things with one name, references mean the first. */
    static boolean ownsItsName(Project project, Place place) {
        return at(project, place)
                .flatMap(thing -> VALUES.contains(place.part())
                        ? valueNamed(project, thing.name())
                        : named(project, place.part(), thing.name()))
                .filter(first -> first.part() == place.part() && first.index() == place.index())
                .isPresent();
    }
}

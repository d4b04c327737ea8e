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

    public static Optional<Named> at(Project project, Place place) {
        return place.in(project.named(place.part()));
    }

    /** Where the parameter, table, fit or tracker of this name is. */
    public static Optional<Place> valueNamed(Project project, String name) {
        return VALUES.stream()
                .flatMap(part -> named(project, part, name).stream())
                .findFirst();
    }

    public static Optional<Place> named(Project project, Part part, String name) {
        int index = Named.indexOf(project.named(part), name);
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

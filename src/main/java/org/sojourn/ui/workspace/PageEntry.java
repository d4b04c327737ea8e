package org.sojourn.ui.workspace;

import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kordamp.ikonli.Ikon;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/**
 * A line of the page list.
 *
 * @param appliesTo the projects for which it is listed
 * @param edits the places that a jump leads here for; the first listed page to claim a place gets it
 */
public record PageEntry(
        Section section,
        String title,
        Ikon icon,
        Function<Workspace, Page> factory,
        Predicate<Project> appliesTo,
        Predicate<Place> edits) {

    /** The headings of the page list. */
    public enum Section {
        MODEL,
        RESULTS,
        SHARE
    }

    public static PageEntry of(Section section, String title, Ikon icon, Function<Workspace, Page> factory) {
        return new PageEntry(section, title, icon, factory, project -> true, place -> false);
    }

    public PageEntry forTypes(Predicate<ModelType> types) {
        return when(project -> types.test(project.type()));
    }

    public PageEntry when(Predicate<Project> appliesTo) {
        return new PageEntry(section, title, icon, factory, appliesTo, edits);
    }

    public PageEntry editing(Place.Part... parts) {
        Set<Place.Part> claimed = Set.of(parts);
        return editing(place -> claimed.contains(place.part()));
    }

    public PageEntry editing(Predicate<Place> more) {
        return new PageEntry(section, title, icon, factory, appliesTo, edits.or(more));
    }
}

package org.sojourn.core.analysis;

import java.util.List;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.PlaceWords;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;

/** Names the parts of a project by their labels, for reports and messages whose reader does not see the formulas. */
public final class Titles {
    private Titles() {}

    /** The name itself if there is no such item. */
    public static String of(List<? extends Named> items, String name) {
        return Named.find(items, name).map(Named::title).orElse(name);
    }

    /** A label may be a phrase, so it stands in quotes; a name does not. */
    public static String quoted(String title, String name) {
        return title.equals(name) ? name : "“" + title + "”";
    }

    public static String quoted(List<? extends Named> items, String name) {
        return quoted(of(items, name), name);
    }

    /** The first few, and how many more there are. */
    public static String listed(List<String> items, String separator, int most) {
        return String.join(separator, items.subList(0, Math.min(most, items.size())))
                + (items.size() > most ? separator + "and " + (items.size() - most) + " more" : "");
    }

    public static String arrow(Project project, Transition move) {
        return of(project.states(), move.from()) + " → " + of(project.states(), move.to());
    }

    /** Such as {@code State “Symptoms”, Hospital costs}. */
    public static String place(Project project, Place place) {
        String field = place.field();
        int key = field.indexOf('.') + 1;
        return PlaceWords.of(new Place(
                place.part(),
                place.index(),
                thing(project, place),
                field.matches("(entry_|start_)?values\\..+")
                        ? field.substring(0, key) + of(project.outcomes(), field.substring(key))
                        : field));
    }

    /** The place, then the message. */
    public static String problem(Project project, Problem problem) {
        return place(project, problem.place()) + ": " + problem.message();
    }

    private static String thing(Project project, Place place) {
        String name = place.name();
        if (place.part() != Place.Part.TRANSITION) {
            return quoted(project.named(place.part()), name);
        }
        return project.transitions().stream()
                .filter(move -> move.labelled(move.arrow()).equals(name))
                .findFirst()
                .map(move -> move.labelled(arrow(project, move)))
                .orElse(name);
    }

    /** What strategies are compared by: {@code cost and effect} with that joint, or just {@code cost}. */
    public static String totals(Project project, String joint) {
        return project.effectOutcome().isPresent() ? "cost" + joint + "effect" : "cost";
    }
}

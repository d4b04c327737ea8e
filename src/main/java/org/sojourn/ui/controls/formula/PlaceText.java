package org.sojourn.ui.controls.formula;

import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.edit.Things;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.PlaceWords;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;

/** A place in the user's words and labels, where {@link Place#toString} has the file's. */
public final class PlaceText {
    private PlaceText() {}

    /** Such as {@code Sick → Dead, probability} or {@code Sick, Cost on entry}. */
    public static String of(Project project, Place place) {
        String field = PlaceWords.field(
                place,
                name -> Named.find(project.outcomes(), name).map(Display::unit).orElse(name));
        return thing(project, place) + (field.isEmpty() ? "" : ", " + field);
    }

    public static String thing(Project project, Place place) {
        if (place.part() == Place.Part.TRANSITION
                && place.in(project.transitions()).isPresent()) {
            Transition move = project.transitions().get(place.index());
            return move.labelled(Titles.arrow(project, move));
        }
        if (place.index() < 0 && place.name().isEmpty()) {
            return PlaceWords.of(place.whole());
        }
        return switch (place.part()) {
            case STATE, STRATEGY -> Things.at(project, place).map(Named::title).orElse(place.name());
            case PARAMETER -> place.name();
            case TREE -> place.name().isEmpty() ? "Tree" : node(project, place.name());
            case JOINT -> "Joint draw " + place.name();
            default -> PlaceWords.of(place.whole());
        };
    }

    /** A heading with its capital lowered, unless it starts with an acronym. */
    public static String inSentence(String heading) {
        return heading.length() > 1 && !Character.isUpperCase(heading.charAt(1))
                ? Character.toLowerCase(heading.charAt(0)) + heading.substring(1)
                : heading;
    }

    /** A path starts with the strategy and then the root, which says the same again. */
    private static String node(Project project, String path) {
        return project.tree().entrySet().stream()
                .flatMap(tree -> {
                    String root = tree.getKey() + " / " + tree.getValue().name();
                    return path.startsWith(root)
                            ? Stream.of(Titles.of(project.strategies(), tree.getKey()) + path.substring(root.length()))
                            : Stream.empty();
                })
                .findFirst()
                .orElse(path);
    }
}

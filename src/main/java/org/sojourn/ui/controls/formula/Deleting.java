package org.sojourn.ui.controls.formula;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.edit.Things;
import org.sojourn.core.edit.Uses;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Workspace;

/** Deletes things as one edit, after saying what depends on them. */
public final class Deleting {
    private static final int MOST_LISTED = 10;

    private Deleting() {}

    /** Asks only if something else uses them, or a tree would go too. True if they were deleted. */
    public static boolean ask(Workspace workspace, Collection<Place> things) {
        if (things.isEmpty()) {
            return false;
        }
        Project project = workspace.project();
        Place first = things.iterator().next();
        Set<Place> going = things.stream().map(thing -> thing.unnamed().whole()).collect(Collectors.toSet());
        Stream<Place> uses = things.stream()
                .flatMap(thing -> Uses.of(project, thing).stream())
                .filter(use -> !going.contains(use.unnamed().whole()));
        String detail = usedBy(project, uses, things.size(), consequence(first.part()));
        boolean alike = things.stream().allMatch(thing -> thing.part() == first.part());
        String kind =
                first.part() == Place.Part.JOINT ? "joint draw" : first.part().key();
        String what = things.size() == 1
                ? kind
                : things.size() + " " + (alike ? (kind + "s").replace("ys", "ies") : "things");
        boolean losesTree = things.stream()
                .anyMatch(thing ->
                        thing.part() == Place.Part.STRATEGY && project.tree().containsKey(thing.name()));
        if (!detail.isEmpty() || losesTree) {
            String title = Things.at(project, first).map(Named::title).orElse("");
            String question = "Delete " + (things.size() == 1 ? "the " + kind + " " + title : what) + "?";
            String tree = losesTree ? "\nA strategy's decision tree is deleted with it." : "";
            if (!workspace.dialogs().confirm(question, (detail + tree).strip(), "Delete")) {
                return false;
            }
        }
        workspace.edit("Delete " + what, now -> Removal.of(now, things));
        return true;
    }

    /** Lists the uses of so many things, and what deleting those would mean. Blank if there are none. */
    public static String usedBy(Project project, Stream<Place> uses, int things, String consequence) {
        List<String> lines =
                uses.map(use -> "•  " + PlaceText.of(project, use)).distinct().toList();
        String start = things == 1 ? "It is used by:\n" : "They are used by:\n";
        return lines.isEmpty() ? "" : start + Titles.listed(lines, "\n", MOST_LISTED) + "\n\n" + consequence;
    }

    private static String consequence(Place.Part part) {
        return switch (part) {
            case STATE, TRANSITION -> "A state's transitions are deleted with it.";
            case OUTCOME -> "These values are deleted with it.";
            case STRATEGY -> "Its own branches are taken out of these formulas.";
            default -> "Formulas that name what is deleted will show an error until they are changed.";
        };
    }
}

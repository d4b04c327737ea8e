package org.sojourn.presentation.summary;

import java.util.Comparator;
import java.util.List;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;

/** Where in a model amounts arise: a state (with what entering it costs), a transition, the start or the tree. */
public record Origin(Item.Source source, int index) {
    /** Those that add to a measure under any strategy, in the model's order. */
    public static List<Origin> of(BaseCase base, Measure measure) {
        return base.details().breakdowns().stream()
                .flatMap(breakdown -> breakdown.items().stream())
                .filter(measure::counts)
                .map(Origin::of)
                .distinct()
                .sorted(Comparator.comparing(Origin::source).thenComparing(Origin::index))
                .toList();
    }

    private static Origin of(Item item) {
        return new Origin(item.source() == Item.Source.ENTRY ? Item.Source.STATE : item.source(), item.index());
    }

    public boolean isAtStart() {
        return source == Item.Source.START || source == Item.Source.TREE;
    }

    public boolean gives(Item item) {
        return equals(of(item));
    }

    public String title(Project project) {
        return switch (source) {
            case START -> "At the start";
            case TREE -> "Decision tree";
            case STATE, ENTRY -> Names.state(project, index);
            case TRANSITION -> title(project, project.transitions().get(index));
        };
    }

    /** A state has the same colour wherever it is drawn. */
    public Ink ink(Project project) {
        return switch (source) {
            case START -> Ink.MUTED;
            case TREE -> Ink.TEXT;
            case STATE, ENTRY -> Ink.part(index);
            case TRANSITION -> Ink.part(project.states().size() + index);
        };
    }

    private static String title(Project project, Transition move) {
        return Titles.arrow(project, move) + (move.step() > 1 ? " (step " + move.step() + ")" : "");
    }
}

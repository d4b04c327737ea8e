package org.sojourn.export.report;

import java.util.stream.Collectors;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.survival.Partition;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.presentation.diagram.Captions;
import org.sojourn.presentation.diagram.Diagram;
import org.sojourn.presentation.diagram.LabelKind;
import org.sojourn.presentation.diagram.Tag;
import org.sojourn.presentation.survival.CurveFigures;
import org.sojourn.presentation.tree.TreeChart;

/** The model's shape, in a paragraph and in pictures. */
final class Structure {
    private Structure() {}

    static void write(Draft draft) {
        Project project = draft.project();
        ModelType type = project.type();
        boolean hasTree = !project.tree().isEmpty();
        draft.covers(Cheers.MODEL);
        String states =
                " with " + Numbers.count(project.states().size(), "state") + ": " + Words.titles(project.states());
        draft.text(
                "This is " + Opening.kind(type) + (type.hasStates() ? states : "") + ".",
                hasTree && type.hasStates()
                        ? "A decision tree in front of it decides the state in which each person starts."
                        : "",
                mechanism(type));
        if (hasTree) {
            draft.picture(
                    "The decision tree",
                    "",
                    "A decision tree with a branch for each of " + Words.titles(project.strategies()) + ".",
                    TreeChart.of(draft.base(), draft.material().work()).picture());
        }
        if (type.hasTransitions()) {
            Diagram diagram = Diagram.of(project, LabelKind.FORMULAS);
            boolean cut = diagram.tags().stream().anyMatch(Tag::isCutShort);
            draft.picture(
                    "The states and the transitions between them",
                    Captions.key(project, 1) + " They are for "
                            + project.strategyTitle(0)
                            + (project.population() == null ? "" : " and the first row of the population")
                            + (cut ? ". Long formulas are cut short." : "."),
                    arrows(project),
                    diagram.picture(""));
        } else if (type == ModelType.PARTITIONED_SURVIVAL) {
            for (int i = 0; i < project.strategies().size(); i++) {
                String caption = "The curves and the states between them under " + project.strategyTitle(i);
                draft.take("drawing of the curves", Partition.of(project, i))
                        .ifPresent(partition ->
                                draft.figure(caption, () -> CurveFigures.partition(project, partition, "")));
            }
        }
        draft.passages(AuthorText.MODEL_RATIONALE);
    }

    private static String mechanism(ModelType type) {
        return switch (type) {
            case COHORT ->
                "In each cycle, shares of a cohort move between the states, and gather the values of the states where they are.";
            case PARTITIONED_SURVIVAL ->
                "Each state but the last has a survival curve for the time until a person is past it, and holds those between that curve and the one before.";
            case INDIVIDUAL ->
                "On entering a state, a patient draws a time for each way out of it, and takes the earliest.";
            case MICROSIMULATION ->
                "Patients are followed one at a time, and in each cycle chance decides where each goes.";
            case TREE -> "Each strategy's totals are those of its paths, weighted by their probabilities.";
        };
    }

    private static String arrows(Project project) {
        return "A diagram of the states " + Words.titles(project.states()) + ". "
                + project.transitions().stream()
                        .filter(move -> !move.isStay())
                        .map(move -> Titles.of(project.states(), move.from()) + " leads to "
                                + Titles.of(project.states(), move.to()) + ".")
                        .distinct()
                        .collect(Collectors.joining(" "));
    }
}

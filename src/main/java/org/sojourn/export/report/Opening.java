package org.sojourn.export.report;

import java.util.List;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.export.report.document.Block.Tone;
import org.sojourn.presentation.summary.Comparison;

/** The summary and the question. */
final class Opening {
    private Opening() {}

    static String subtitle(Project project) {
        return "Economic evaluation with " + kind(project.type());
    }

    static String kind(ModelType type) {
        return switch (type) {
            case COHORT -> "a cohort state-transition model";
            case PARTITIONED_SURVIVAL -> "a partitioned survival model";
            case INDIVIDUAL -> "a simulation of individuals in continuous time";
            case MICROSIMULATION -> "a microsimulation in cycles";
            case TREE -> "a decision tree";
        };
    }

    static void summary(Draft draft) {
        draft.passage(AuthorText.ABSTRACT);
        draft.lead(Comparison.of(draft.base()).verdict());
        draft.text(Comparison.of(draft.base()).inWords());
        draft.leaveRoomForFindings();
    }

    static void question(Draft draft) {
        Project project = draft.project();
        draft.paragraph(Tone.PLAIN, project.description());
        draft.passages(AuthorText.BACKGROUND, AuthorText.POPULATION, AuthorText.SETTING);
        draft.subheading("Strategies");
        draft.covers(Cheers.COMPARATORS);
        List<Strategy> strategies = project.strategies();
        draft.text(
                strategies.size() == 1
                        ? "There is one strategy, " + Words.titles(strategies) + ", so nothing is compared."
                        : "The analysis asks which of " + Words.titles(strategies)
                                + (draft.display().hasEffect()
                                        ? " gives the highest net benefit at a willingness to pay of "
                                                + draft.display()
                                                        .perEffect(project.settings()
                                                                .wtp())
                                        : " costs the least")
                                + ". The reference is "
                                + strategies.get(0).title() + ".");
        draft.bullets(strategies.stream()
                .filter(strategy -> !Words.sourceSentences(strategy.about()).isEmpty())
                .map(strategy -> strategy.title() + ": " + Words.sourceSentences(strategy.about()))
                .toList());
        draft.passage(AuthorText.COMPARATORS);
        draft.passages(AuthorText.PERSPECTIVE);
    }
}

package org.sojourn.cli;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.PsaTrial;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;

/** {@code sojourn check}. */
@CommandLine.Command(description = "List all that is wrong with a project.")
final class CheckCommand extends ModelCommand<Variant> {
    @Override
    Checked<Variant> compute(Variant variant, Work work) {
        Problems problems = new Problems();
        problems.addAll(Review.check(variant.project(), work));
        problems.addAll(variant.psaWarnings());
        PsaTrial.of(variant.project(), Duration.ofSeconds(10), work).ifPresent(problems::add);
        return problems.around(variant);
    }

    /** A part that was misread would only echo its mistake, as would all that read such a table. One at the top may have lost a whole list. */
    @Override
    List<Problem> furtherMistakes(List<Problem> found) {
        if (found.stream().anyMatch(problem -> Set.of(Place.Part.PROJECT, Place.Part.TABLE)
                .contains(problem.place().part()))) {
            return List.of();
        }
        return ProjectFiles.readDespiteMistakes(file).stream()
                .flatMap(project -> Review.check(project, Work.ONE_THREAD).stream())
                .filter(further -> further.isError()
                        && found.stream().noneMatch(first -> sameItem(first.place(), further.place())))
                .toList();
    }

    private static boolean sameItem(Place one, Place other) {
        return one.part() == other.part() && one.index() == other.index();
    }

    @Override
    void json(Variant checked, JsonObject root) {}

    @Override
    void text(Variant checked, ResultWriter out) {
        out.text("No errors.");
    }
}

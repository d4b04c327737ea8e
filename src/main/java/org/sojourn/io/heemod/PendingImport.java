package org.sojourn.io.heemod;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/** An import under way: the project so far, what is left behind, and the row that each thing came from. */
final class PendingImport {
    private final Problems problems;
    private final Translator translator;
    private final Map<Place, Place> origins = new HashMap<>();
    private Project project = Project.empty(ModelType.COHORT);

    PendingImport(Problems problems) {
        this.problems = problems;
        translator = new Translator(problems);
    }

    Project project() {
        return project;
    }

    Translator translator() {
        return translator;
    }

    void change(UnaryOperator<Project> change) {
        project = change.apply(project);
    }

    void note(Place place, String message) {
        problems.warning(place, message);
    }

    void cameFrom(Place.Part part, String name, Place row) {
        origins.putIfAbsent(new Place(part, -1, name, ""), row);
    }

    /** A file that the model can do without; if it cannot be read, that is noted. */
    Optional<Tabular> optional(Checked<Tabular> read) {
        read.problems().forEach(problem -> note(problem.place(), problem.message() + " It is left out."));
        return read.value();
    }

    /** Lists what stops the project from running, each at the row that it came from, unless that row is listed already. */
    void noteErrors() {
        Set<Place> listed = translator.untranslated().stream()
                .map(cell -> cell.at(cell.field().replaceFirst("(?s), column .*", "")))
                .collect(Collectors.toSet());
        for (Problem problem : Review.check(project, Work.onAllCores(Progress.NONE))) {
            Place place = problem.place();
            Place origin = origins.getOrDefault(new Place(place.part(), -1, place.name(), ""), place);
            if (problem.isError() && !listed.contains(origin)) {
                note(origin, problem.message());
            }
        }
    }
}

package org.sojourn.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.psa.DrawRange;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;

/** A project on its way to the executors, as the text of its file. Each executor reads it once. */
final class Job implements Serializable {
    private static final long serialVersionUID = 1;

    private final String json;
    private transient @Nullable Project project;

    /** A part on its way back, without the project that the driver has already. */
    record Parcel(DrawRange range, List<String> drawn, List<double[]> columns, List<Problem> notes)
            implements Serializable {
        PsaPart toPart(Project project) {
            return new PsaPart(project, range, drawn, columns.toArray(double[][]::new), notes);
        }
    }

    /** Fails the task, and so the whole job, rather than let days of other draws run for nothing. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final Problem[] problems;

        private Refusal(List<Problem> problems) {
            super(problems.toString());
            this.problems = problems.toArray(Problem[]::new);
        }

        List<Problem> problems() {
            return List.of(problems);
        }
    }

    Job(Project project) {
        json = ProjectFiles.toJson(project);
    }

    Parcel run(DrawRange range) {
        Checked<PsaPart> run = PsaPart.run(project(), range, Work.ONE_THREAD);
        PsaPart part = run.value().orElseThrow(() -> new Refusal(run.problems()));
        return new Parcel(
                range,
                part.drawn(),
                IntStream.range(
                                0,
                                PsaPart.columnCount(part.project(), part.drawn().size()))
                        .mapToObj(part::column)
                        .toList(),
                part.notes());
    }

    private synchronized Project project() {
        if (project == null) {
            project = ProjectFiles.parse(json, "the project").orElseThrow();
        }
        return project;
    }
}

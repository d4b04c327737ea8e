package org.sojourn.core.analysis.psa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.sampling.Source;

/** All that a project's PSA draws. Many threads may draw from it at once. */
public record Sampler(long seed, List<Source> sources) {
    public Sampler {
        sources = List.copyOf(sources);
    }

    public static Checked<Sampler> of(Project project) {
        Problems problems = new Problems();
        return problems.around(new Sampler(project.psa().seed(), new SourceReader(project, problems).read()));
    }

    /** In the order of {@link #draw}'s columns. */
    public List<String> names() {
        return sources.stream().flatMap(source -> source.names().stream()).toList();
    }

    /** A column a name, holding the draws numbered {@code firstDraw} and on. Draws count from 1. */
    public double[][] draw(long firstDraw, int count) {
        List<double[]> all = new ArrayList<>();
        for (Source source : sources) {
            double[][] columns = new double[source.names().size()][count];
            source.fill(seed, firstDraw, columns);
            Collections.addAll(all, columns);
        }
        return all.toArray(double[][]::new);
    }
}

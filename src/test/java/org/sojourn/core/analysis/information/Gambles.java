package org.sojourn.core.analysis.information;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** Decisions whose value of information has a closed form: a new strategy gains some amount over doing nothing. */
public final class Gambles {
    /** The expected value of the positive part of a standard normal, 1 / sqrt(2 pi). */
    static final double HALF_NORMAL = 0.3989422804014327;

    private Gambles() {}

    /** Each parameter is given as {@code name: distribution}, or by its name alone for one that is not drawn by itself. */
    public static Project gaining(String gain, String... parameters) {
        String written = Stream.of(parameters)
                .map(parameter -> parameter.split(": ", -1))
                .map(parts -> "{'name': '" + parts[0] + "', 'value': 0"
                        + (parts.length > 1 ? ", 'distribution': '" + parts[1] + "'}" : "}"))
                .collect(Collectors.joining(", "));
        return Projects.cohort("'settings': {'horizon': 1}, 'states': [{'name': 'all'}], 'parameters': [" + written
                + "]," + " 'strategies': [{'name': 'usual'}, {'name': 'new', 'start_values': {'cost': '-(" + gain
                + ")'}}]");
    }

    /** Standard normals x1, x2 and so on. */
    public static String[] normals(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> "x" + i + ": normal(0, 1)")
                .toArray(String[]::new);
    }

    public static List<String> names(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> "x" + i).toList();
    }

    static Psa draw(Project project, int draws) {
        return Projects.psa(project, draws, 1).orElseThrow();
    }

    static Estimate evppi(Psa psa, List<String> names) {
        return new Evppi(psa.draws(), names, Progress.NONE).at(20_000);
    }
}

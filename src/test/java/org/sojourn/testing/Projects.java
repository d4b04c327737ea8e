package org.sojourn.testing;

import java.nio.file.Path;
import java.util.List;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;

/** Small projects for tests, written as JSON with single quotes. Within a formula, write text between tildes. */
public final class Projects {
    private Projects() {}

    public static Project parse(String json) {
        return ProjectFiles.parse(json.replace('\'', '"').replace("~", "\\\""), "test")
                .orElseThrow();
    }

    /** Of a type, with a cost and a QALY outcome and the given further keys; one strategy unless they name others. */
    public static Project of(String type, String keys) {
        String strategies = keys.contains("'strategies'") ? "" : "'strategies': [{'name': 'only'}], ";
        return parse("{'format': 1, 'type': '" + type + "', " + strategies
                + "'outcomes': [{'name': 'cost', 'role': 'cost'}, {'name': 'qaly', 'role': 'effect'}], " + keys + "}");
    }

    public static Project cohort(String keys) {
        return of("cohort", keys);
    }

    public static Project workedCase(String name) {
        return ProjectFiles.read(caseFile(name)).orElseThrow();
    }

    public static Path caseFile(String name) {
        return Path.of("src/test/resources/cases", name + ".sojourn");
    }

    public static BaseCase run(Project project) {
        return BaseCase.run(project, Work.ONE_THREAD).orElseThrow();
    }

    public static Checked<Psa> psa(Project project, int draws, int threads) {
        return Model.compile(project.withPsa(project.psa().withDraws(draws)))
                .then(model -> Psa.run(model, new Work(threads, Progress.NONE)));
    }

    /** Each problem as the commands print it. */
    public static List<String> problems(Project project) {
        return Review.check(project, Work.ONE_THREAD).stream()
                .map(Problem::toString)
                .toList();
    }

    public static List<String> errors(Project project) {
        return problems(project).stream()
                .filter(problem -> problem.startsWith("error"))
                .toList();
    }
}

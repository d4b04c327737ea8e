package org.sojourn.io.parameters;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;

/**
 * What a filled-in parameter table would change. Rows are matched by name: a new name adds a parameter, and whatever
 * the table leaves out, row or column, stays as it is.
 */
public record ParameterChanges(List<Change> changes) {

    /** One cell. */
    public record Change(String parameter, boolean isNew, ParameterField field, String before, String after) {}

    /** Warns first of any error that the changes would bring into the project. */
    public static Checked<ParameterChanges> read(Path file, Project project) {
        Checked<ParameterChanges> read = TableFile.open(file)
                .then(table -> table.grid(TableOptions.AUTOMATIC.withSheet(
                        table.sheetNames().contains(ParameterField.SHEET) ? ParameterField.SHEET : null)))
                .then(grid -> new ParameterReader(String.valueOf(file.getFileName()), grid, project).read());
        Problems problems = new Problems();
        read.value().ifPresent(changes -> problems.addAll(changes.newErrors(project)));
        problems.take(read);
        return new Checked<>(read.value(), problems.toList());
    }

    public Project applyTo(Project project) {
        Project changed = project;
        for (Change change : changes) {
            if (Named.indexOf(changed.parameters(), change.parameter()) < 0) {
                changed = Parameters.added(changed, Parameter.of(change.parameter(), Formula.NONE));
            }
            changed = changed.changeParameter(
                    Named.indexOf(changed.parameters(), change.parameter()),
                    parameter -> change.field().with(parameter, change.after()));
        }
        return changed;
    }

    /** Such as {@code 3 changes to 2 parameters}. */
    public String summary() {
        long parameters = changes.stream().map(Change::parameter).distinct().count();
        return changes.isEmpty()
                ? "No changes"
                : Numbers.count(changes.size(), "change") + " to " + Numbers.count(parameters, "parameter");
    }

    private List<Problem> newErrors(Project project) {
        List<Problem> before = errors(project);
        return errors(applyTo(project)).stream()
                .filter(error -> !before.contains(error))
                .map(error -> Problem.warning(error.place(), "After these changes: " + error.message()))
                .toList();
    }

    /** A simulation is only read, as running it could take minutes. */
    private static List<Problem> errors(Project project) {
        Stream<Problem> all = project.type().isSimulated()
                ? Stream.concat(Model.compile(project).problems().stream(), Review.of(project).stream())
                : Review.check(project, Work.ONE_THREAD).stream();
        return all.filter(Problem::isError).distinct().toList();
    }
}

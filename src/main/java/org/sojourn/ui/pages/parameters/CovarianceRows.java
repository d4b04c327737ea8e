package org.sojourn.ui.pages.parameters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.workspace.Workspace;

/** A multivariate normal draw as a sheet. The matrix stays symmetric, so either triangle of it is enough. */
final class CovarianceRows extends JointRows<Joint.Multinormal> {
    CovarianceRows(Workspace workspace, int index) {
        super(workspace, index, Joint.Multinormal.class, new Joint.Multinormal(List.of(), List.of()));
    }

    /** 0 where the matrix is too small. */
    static double entry(Joint.Multinormal joint, int row, int column) {
        List<List<Double>> matrix = joint.covariance();
        return row < matrix.size() && column < matrix.get(row).size()
                ? matrix.get(row).get(column)
                : 0;
    }

    /** With a row and a column for each member. */
    static Joint.Multinormal squared(Joint.Multinormal joint) {
        return filled(joint, (row, column) -> entry(joint, row, column));
    }

    @Override
    public List<SheetColumn> columns() {
        return Stream.concat(
                        Stream.of(SheetColumn.of("Parameter", 200)),
                        members(workspace.project()).stream()
                                .map(name ->
                                        SheetColumn.of(name, 120).stretching(1).overNumbers()))
                .toList();
    }

    @Override
    public Cell cell(int row, int column) {
        Joint.Multinormal shown = joint(workspace.project());
        if (column == 0) {
            return memberCell(row);
        }
        if (row >= shown.parameters().size()) {
            return Cell.number("", (project, typed) -> typed.isEmpty() ? Checked.of(project) : needsMember());
        }
        return Cell.number(Numbers.exact(entry(shown, row, column - 1)), (project, typed) -> {
                    Optional<Double> number = typed.isEmpty()
                            ? Optional.of(0.0)
                            : TypedNumber.read(typed, DecimalMark.POINT).map(TypedNumber::value);
                    if (number.isEmpty()) {
                        return Checked.error(place, "A covariance is a number, which " + typed + " is not.");
                    }
                    return Checked.of(with(project, withEntry(joint(project), row, column - 1, number.get())));
                })
                .styled(row == column - 1 ? "strong" : "");
    }

    /** In a pasted block a blank gives way to its mirror image, and two that disagree are refused. */
    @Override
    public Checked<Project> write(Project project, List<Entry> entries) {
        Map<List<Integer>, String> given = entries.stream()
                .collect(Collectors.toMap(entry -> List.of(entry.row(), entry.column() - 1), Entry::text));
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : entries) {
            String mirror = given.getOrDefault(List.of(entry.column() - 1, entry.row()), "");
            if (!entry.text().isEmpty() && !mirror.isEmpty() && !mirror.equals(entry.text())) {
                return Checked.error(
                        place,
                        "A covariance matrix is symmetric, but this has " + entry.text() + " opposite " + mirror
                                + ". Paste one triangle, or mend the figures.");
            }
            if (!entry.text().isEmpty() || mirror.isEmpty()) {
                kept.add(entry);
            }
        }
        // Members go last, as taking one out moves the others' cells.
        kept.sort(Comparator.comparing(entry -> entry.column() == 0));
        return super.write(project, kept);
    }

    @Override
    Joint.Multinormal withMembers(Joint.Multinormal joint, List<String> members) {
        return squared(new Joint.Multinormal(members, joint.covariance()));
    }

    private static Joint.Multinormal withEntry(Joint.Multinormal joint, int row, int column, double value) {
        return filled(
                joint, (i, j) -> (i == row && j == column) || (j == row && i == column) ? value : entry(joint, i, j));
    }

    private static Joint.Multinormal filled(Joint.Multinormal joint, BiFunction<Integer, Integer, Double> entry) {
        int size = joint.parameters().size();
        return new Joint.Multinormal(
                joint.parameters(),
                IntStream.range(0, size)
                        .mapToObj(row -> IntStream.range(0, size)
                                .mapToObj(column -> entry.apply(row, column))
                                .toList())
                        .toList());
    }
}

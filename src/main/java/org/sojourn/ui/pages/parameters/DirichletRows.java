package org.sojourn.ui.pages.parameters;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.edit.Things;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.Display;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.workspace.Workspace;

/** A Dirichlet draw as a sheet: each share's parameter and count, with the share that the counts imply beside its value. */
final class DirichletRows extends JointRows<Joint.Dirichlet> {
    private static final List<SheetColumn> COLUMNS = List.of(
            SheetColumn.of("Parameter", 200).stretching(1),
            SheetColumn.of("Count", 160).stretching(1).overNumbers(),
            SheetColumn.of("Share of the counts", 160).overNumbers(),
            SheetColumn.of("Value", 160).stretching(1).overNumbers());

    private static final Pattern FRACTION = Pattern.compile("(\\d{1,12}) */ *(\\d{1,12})");

    DirichletRows(Workspace workspace, int index) {
        super(workspace, index, Joint.Dirichlet.class, new Joint.Dirichlet(List.of(), List.of()));
    }

    @Override
    public List<SheetColumn> columns() {
        return COLUMNS;
    }

    @Override
    public Cell cell(int row, int column) {
        Project project = workspace.project();
        List<String> members = members(project);
        Place count = place.at("counts", Integer.toString(row + 1));
        return switch (column) {
            case 0 -> memberCell(row);
            case 1 ->
                Cell.formula(
                        count,
                        FormulaPlaces.get(project, count),
                        (now, typed) -> row < members(now).size()
                                ? Checked.of(FormulaPlaces.set(now, count, Formula.of(typed)))
                                : typed.isEmpty() ? Checked.of(now) : needsMember());
            case 2 -> Cell.fixedNumber(share(joint(project).counts(), row)).styled("muted");
            default ->
                row >= members.size()
                        ? Cell.EMPTY
                        : Things.named(project, Part.PARAMETER, members.get(row))
                                .map(at -> Cell.formula(project, at.at("value")))
                                .orElse(Cell.EMPTY);
        };
    }

    /** Members that are cleared go last, as taking one out moves the others' cells. */
    @Override
    public Checked<Project> write(Project project, List<Entry> entries) {
        return super.write(
                project,
                entries.stream()
                        .sorted(Comparator.comparing(
                                entry -> entry.column() == 0 && entry.text().isEmpty()))
                        .toList());
    }

    @Override
    Joint.Dirichlet withMembers(Joint.Dirichlet joint, List<String> members) {
        return new Joint.Dirichlet(
                members,
                IntStream.range(0, members.size())
                        .mapToObj(
                                i -> i < joint.counts().size() ? joint.counts().get(i) : Formula.NONE)
                        .toList());
    }

    /** Values written as {@code 350/1734} give their counts, if those add up to the total. Otherwise all are blank. */
    static List<Formula> countsBehind(Project project, List<String> members) {
        List<Matcher> fractions = members.stream()
                .flatMap(name -> Named.find(TableInputs.allParameters(project), name).stream())
                .map(parameter -> FRACTION.matcher(parameter.value().text()))
                .filter(Matcher::matches)
                .toList();
        long total = fractions.stream()
                .mapToLong(fraction -> Long.parseLong(fraction.group(1)))
                .sum();
        return fractions.size() == members.size()
                        && fractions.stream().allMatch(fraction -> Long.parseLong(fraction.group(2)) == total)
                ? fractions.stream()
                        .map(fraction -> Formula.of(fraction.group(1)))
                        .toList()
                : Collections.nCopies(members.size(), Formula.NONE);
    }

    /** Blank unless every count is a plain number. */
    private static String share(List<Formula> counts, int row) {
        double[] numbers = counts.stream()
                .mapToDouble(count -> TypedNumber.read(count.text(), DecimalMark.POINT)
                        .map(TypedNumber::value)
                        .orElse(Double.NaN))
                .toArray();
        double total = Arrays.stream(numbers).sum();
        return row < numbers.length && total > 0 ? Display.number(numbers[row] / total) : "";
    }
}

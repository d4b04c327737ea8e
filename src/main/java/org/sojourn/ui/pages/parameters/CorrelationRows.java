package org.sojourn.ui.pages.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Correlation;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** The correlations as a sheet, with a blank row for a new one. Clearing both names takes a row out. */
final class CorrelationRows implements SheetModel {
    private static final Correlation BLANK = new Correlation("", "", 0);
    private static final List<SheetColumn> COLUMNS = List.of(
            SheetColumn.of("Between", 200).stretching(1),
            SheetColumn.of("And", 200).stretching(1),
            SheetColumn.of("Correlation", 160).overNumbers());

    private final Workspace workspace;

    CorrelationRows(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public int rowCount() {
        return workspace.project().psa().correlations().size() + 1;
    }

    @Override
    public int rowLimit() {
        return rowCount() + 1000;
    }

    @Override
    public List<SheetColumn> columns() {
        return COLUMNS;
    }

    @Override
    public Cell cell(int row, int column) {
        boolean isNew = row >= rowCount() - 1;
        Correlation pair =
                isNew ? BLANK : workspace.project().psa().correlations().get(row);
        Place place = Place.numbered(Part.CORRELATION, row);
        if (column == 2) {
            return Cell.number(isNew ? "" : Numbers.exact(pair.rho()), (project, typed) -> TypedNumber.read(
                                    typed.isEmpty() ? "0" : typed, DecimalMark.POINT)
                            .filter(number -> Math.abs(number.value()) <= 1)
                            .map(number -> change(
                                    project, row, old -> new Correlation(old.first(), old.second(), number.value())))
                            .orElseGet(() -> Checked.error(place, "A correlation is a number from -1 to 1.")))
                    .at(place.at("rho"));
        }
        List<String> drawn = TableInputs.allParameters(workspace.project()).stream()
                .filter(parameter -> parameter.distribution().isPresent())
                .map(Parameter::name)
                .toList();
        Cell.Writer writer = (project, typed) -> change(
                project,
                row,
                old -> new Correlation(
                        column == 0 ? typed : old.first(), column == 0 ? old.second() : typed, old.rho()));
        return Cell.choice(column == 0 ? pair.first() : pair.second(), drawn, writer)
                .at(place)
                .withAside(isNew && column == 0 ? "Add a pair ▾" : "")
                .styled("code");
    }

    @Override
    public Checked<Project> write(Project project, List<Entry> entries) {
        return SheetModel.super
                .write(project, entries)
                .map(changed -> changed.withPsa(changed.psa()
                        .withCorrelations(changed.psa().correlations().stream()
                                .filter(pair -> !pair.equals(BLANK)
                                        && (!pair.first().isEmpty()
                                                || !pair.second().isEmpty()
                                                || entries.stream().allMatch(entry -> entry.column() == 2)))
                                .toList())));
    }

    private static Checked<Project> change(Project project, int row, UnaryOperator<Correlation> change) {
        List<Correlation> pairs = new ArrayList<>(project.psa().correlations());
        while (pairs.size() <= row) {
            pairs.add(BLANK);
        }
        return Checked.of(project.withPsa(project.psa().withCorrelations(Edits.changed(pairs, row, change))));
    }
}

package org.sojourn.export.tables;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;
import org.sojourn.export.sheet.Book;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;
import org.sojourn.io.parameters.ParameterChanges;
import org.sojourn.io.parameters.ParameterField;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;

/** The parameter table for a colleague to fill in. The model need not run. */
public final class ParameterWorkbook {
    private static final int TOP = 4;

    /** Text, so that a spreadsheet takes an edited 1/12 for no date. */
    private static final Style FORMULA = Style.INPUT.shownAs("@");

    private ParameterWorkbook() {}

    public static Checked<Export> of(ExportSource material) {
        Book book = new Book();
        Project project = material.project();
        Tab tab = book.add(ParameterField.SHEET)
                .headed(
                        project.title().isBlank() ? "Parameters" : "Parameters of " + project.title(),
                        "Fill in any cell but the names. A value, low or high is a number, or a Sojourn formula written as text. A new row adds a parameter.");
        tab.freeze(TOP, 1);
        tab.text(TOP - 1, 0, ParameterField.NAME, Style.HEADER);
        tab.headers(
                TOP - 1,
                1,
                Stream.of(ParameterField.values()).map(ParameterField::header).toList());
        int row = TOP;
        for (Parameter parameter : project.parameters()) {
            tab.text(row, 0, parameter.name(), Style.PLAIN);
            int column = 1;
            for (ParameterField field : ParameterField.values()) {
                String text = field.of(parameter);
                OptionalDouble number = field.isFormula() ? ParameterField.plainNumber(text) : OptionalDouble.empty();
                if (number.isPresent()) {
                    tab.number(row, column++, number.getAsDouble(), Style.INPUT);
                } else {
                    tab.text(row, column++, text, field.isFormula() ? FORMULA : Style.WRAPPED.shownAs("@"));
                }
            }
            row++;
        }
        return Checked.of(Export.of(out -> book.writeTo(out, material.work().progress())));
    }

    /** What reading such a table back would change, for people to look over. */
    public static ResultTable preview(ParameterChanges changes) {
        Function<String, Cell> shown = text -> text.isEmpty() ? Cell.NONE : Cell.of(text.replaceAll("\\R", " "));
        return new Tabulation<>(changes.summary(), changes.changes())
                .text("Parameter", change -> change.parameter() + (change.isNew() ? " (new)" : ""))
                .text("Column", change -> change.field().header())
                .label("Before", change -> shown.apply(change.before()))
                .label("After", change -> shown.apply(change.after()).bold())
                .build();
    }
}

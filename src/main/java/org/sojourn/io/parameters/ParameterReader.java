package org.sojourn.io.parameters;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.table.Grid;
import org.sojourn.io.table.Separator;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;

/** Compares a sheet's cells with a project's parameters. */
final class ParameterReader {
    /** A spreadsheet may save a number to 15 digits. */
    private static final double ROUNDING = 1e-14;

    private final String file;
    private final Grid grid;
    private final Project project;
    private final Problems problems = new Problems();
    private final List<ParameterChanges.Change> changes = new ArrayList<>();
    private final Set<DecimalMark> provenMarks = EnumSet.noneOf(DecimalMark.class);

    ParameterReader(String file, Grid grid, Project project) {
        this.file = file;
        this.grid = grid;
        this.project = project;
    }

    Checked<ParameterChanges> read() {
        int header = IntStream.range(0, grid.rowCount())
                .filter(row -> column(row, ParameterField.NAME) >= 0 && column(row, ParameterField.VALUE.header()) >= 0)
                .findFirst()
                .orElse(-1);
        if (header < 0) {
            return Checked.error(
                    Place.inFile(file, ""),
                    "No row has the headers Name and Value. Export the parameter table, and fill in that file.");
        }
        if (column(header, "Formula in Sojourn") >= 0
                || grid.row(header).stream().anyMatch(text -> text.startsWith("Value under "))) {
            return Checked.error(
                    Place.inFile(file, ""),
                    "This is a model's workbook, whose results would replace the parameters' formulas. Export the parameter table, and fill in that file.");
        }
        findMarks(header);
        Set<String> seen = new HashSet<>();
        for (int row = header + 1; row < grid.rowCount(); row++) {
            String name = grid.text(row, column(header, ParameterField.NAME));
            if (name.isEmpty() && !grid.isBlank(row)) {
                problems.warning(place(row), "This row has no name, and is left out.");
            } else if (!name.isEmpty() && !seen.add(name)) {
                problems.error(place(row), name + " has a row already. Remove one of them.");
            } else if (!name.isEmpty()) {
                compare(header, row, name);
            }
        }
        return problems.around(new ParameterChanges(List.copyOf(changes)));
    }

    private void compare(int header, int row, String name) {
        Optional<Parameter> known = Named.find(project.parameters(), name);
        if (known.isEmpty()) {
            boolean hasValue = !grid.text(row, column(header, ParameterField.VALUE.header()))
                    .isEmpty();
            problems.warning(
                    place(row),
                    "There is no parameter " + name
                            + (hasValue ? ", so it is added." : ", and the row has no value, so it is left out.")
                            + Spelling.didYouMean(name, Named.names(project.parameters())));
            if (!hasValue) {
                return;
            }
        }
        for (ParameterField field : ParameterField.values()) {
            int column = column(header, field.header());
            String before = known.map(field::of).orElse("");
            if (column < 0 || tidied(before).equals(tidied(grid.text(row, column)))) {
                continue;
            }
            String after = field.isFormula() ? formula(row, column, field, name) : grid.text(row, column);
            if (after.isEmpty() && field == ParameterField.VALUE) {
                problems.warning(place(row), "The value of " + name + " is empty, so it stays " + before + ".");
            } else if (!isSame(before, after)) {
                changes.add(new ParameterChanges.Change(name, known.isEmpty(), field, before, after));
            }
        }
    }

    private String formula(int row, int column, ParameterField field, String name) {
        String text = grid.text(row, column);
        String subject = "The column " + field.header() + " of " + name + " holds ";
        if (text.startsWith("#")) {
            problems.error(place(row), subject + text + ". Mend the cell, and save the workbook from a spreadsheet.");
        } else if (text.matches("\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?:\\d\\d.*")) {
            problems.error(
                    place(row),
                    subject + "a date or time, " + text + ". To write a fraction, start it with an apostrophe: '1/12.");
        }
        return grid.isStoredNumber(row, column) ? text : typed(text, row, subject);
    }

    /** A number in any spelling as a formula; other text as it is. */
    private String typed(String text, int row, String subject) {
        boolean isPlain = ParameterField.plainNumber(text).isPresent();
        Optional<TypedNumber> typed =
                TypedNumber.read(text, isPlain ? Locale.ROOT : Locale.getDefault(Locale.Category.FORMAT));
        if (typed.filter(TypedNumber::ambiguous).isPresent()) {
            if (provenMarks.size() == 1) {
                return TypedNumber.read(text, provenMarks.iterator().next())
                        .orElseThrow()
                        .formula()
                        .text();
            }
            if (!isPlain || !provenMarks.isEmpty() || grid.origin().separator() == Separator.SEMICOLON) {
                problems.warning(
                        place(row),
                        subject + text + ", which was read as " + typed.get().formula() + ".");
            }
        }
        return isPlain ? text : typed.map(number -> number.formula().text()).orElse(text);
    }

    /** The marks that some value or end of a range can only be read with, which tell what 15.200 is. */
    private void findMarks(int header) {
        for (ParameterField field : List.of(ParameterField.VALUE, ParameterField.LOW, ParameterField.HIGH)) {
            int column = column(header, field.header());
            for (int row = header + 1; column >= 0 && row < grid.rowCount(); row++) {
                for (DecimalMark mark : DecimalMark.values()) {
                    if (!Double.isNaN(grid.number(row, column, mark))
                            && Double.isNaN(grid.number(row, column, mark.other()))) {
                        provenMarks.add(mark);
                    }
                }
            }
        }
    }

    /** Spreadsheets respell numbers, and the reading of a cell tidies its blanks. */
    private static boolean isSame(String before, String after) {
        OptionalDouble old = ParameterField.plainNumber(before.strip());
        OptionalDouble now = ParameterField.plainNumber(after);
        return (old.isPresent() && now.isPresent())
                ? Math.abs(old.getAsDouble() - now.getAsDouble()) <= ROUNDING * Math.abs(old.getAsDouble())
                : tidied(before).equals(tidied(after));
    }

    private static String tidied(String text) {
        return text.replaceAll("[\\s\\p{Z}]+", " ").strip();
    }

    private int column(int row, String header) {
        return IntStream.range(0, grid.size(row))
                .filter(column -> grid.text(row, column).equalsIgnoreCase(header))
                .findFirst()
                .orElse(-1);
    }

    private Place place(int row) {
        return Place.inFile(file, grid.spot(row));
    }
}

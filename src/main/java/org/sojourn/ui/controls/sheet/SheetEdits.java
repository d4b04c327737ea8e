package org.sojourn.ui.controls.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TextBlock;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.sheet.SheetModel.Entry;
import org.sojourn.ui.workspace.Workspace;

/** Typing, copying, pasting and clearing, each as one edit. It holds no controls. An edit that is refused gives the reason. */
public final class SheetEdits {
    /** How many pasted cells are searched for a number with two readings, to say how it was taken. */
    private static final int MOST_CHECKED = 1000;

    private static final int MOST_LISTED = 12;

    private final Workspace workspace;
    private final SheetModel model;

    public SheetEdits(Workspace workspace, SheetModel model) {
        this.workspace = workspace;
        this.model = model;
    }

    public Optional<String> type(int row, int column, String text) {
        Cell cell = model.cell(row, column);
        if (cell.takesNumbers() && !shows(cell, text) && !workspace.document().isRehearsing()) {
            Typed.formula(text, workspace);
        }
        return write(
                ("Change " + PlaceText.inSentence(model.columns().get(column).title())).strip(),
                List.of(new Entry(row, column, text)));
    }

    /** Numbers take the computer's decimal mark, so that a spreadsheet, or a paste here, reads them rightly. */
    public String copy(Selection block) {
        return TextBlock.join(block.rows()
                .mapToObj(row -> IntStream.rangeClosed(block.left(), block.right())
                        .mapToObj(column -> copied(model.cell(row, column)))
                        .toList())
                .toList());
    }

    /** A block that fits into the selection a whole number of times fills it. Headings are stepped over. */
    public Optional<String> paste(Selection target, String clipboard) {
        List<List<String>> block = TextBlock.split(clipboard);
        if (block.isEmpty()) {
            return Optional.empty();
        }
        int width = block.get(0).size();
        boolean fills = target.height() % block.size() == 0
                && target.width() % width == 0
                && target.height() * (long) target.width() > (long) block.size() * width;
        int columns = fills ? target.width() : width;
        if (target.left() + columns > model.columnLimit()) {
            return Optional.of("The copied block has " + columns + " columns, but there is room for "
                    + (model.columnLimit() - target.left()) + " from here.");
        }
        List<Entry> entries = new ArrayList<>();
        int taken = 0;
        for (int row = target.top(); fills ? row <= target.bottom() : taken < block.size(); row++) {
            if (row >= model.rowLimit()) {
                return Optional.of("The copied block has " + Numbers.count(block.size())
                        + " rows, but there is room for " + Numbers.count(taken) + " from here.");
            }
            List<String> line = block.get(taken % block.size());
            if (!model.isHeading(row) || isCopyOfHeading(line, row, target.left())) {
                for (int i = 0; i < columns; i++) {
                    entries.add(new Entry(row, target.left() + i, line.get(i % width)));
                }
                taken++;
            }
        }
        entries.stream()
                .limit(MOST_CHECKED)
                .filter(entry -> model.cell(entry.row(), entry.column()).takesNumbers()
                        && Typed.number(entry.text())
                                .filter(TypedNumber::ambiguous)
                                .isPresent()
                        && !Typed.formula(entry.text())
                                .text()
                                .equals(entry.text().strip()))
                .findFirst()
                .ifPresent(entry -> Typed.formula(entry.text(), workspace));
        return write("Paste", entries);
    }

    public Optional<String> clear(Selection block) {
        List<Entry> entries = new ArrayList<>();
        block.rows().forEach(row -> IntStream.rangeClosed(block.left(), block.right())
                .filter(column -> !model.cell(row, column).text().isEmpty())
                .forEach(column -> entries.add(new Entry(row, column, ""))));
        return write("Clear cells", entries);
    }

    /** Copies the block's first row into the others. */
    public Optional<String> fillDown(Selection block) {
        return paste(block, copy(new Selection(block.top(), block.left(), block.top(), block.right())));
    }

    /** A block that was copied from here has a line for each heading, and must line up again. */
    private boolean isCopyOfHeading(List<String> line, int row, int left) {
        return IntStream.range(0, line.size()).allMatch(i -> line.get(i)
                .equals(left + i == 0 ? model.cell(row, 0).text() : ""));
    }

    /** Whether the text is the cell's own, as it is edited, drawn or copied, or the grey words of a blank one. */
    private boolean shows(Cell cell, String typed) {
        String text = typed.strip();
        CellText drawn = CellText.of(cell, "", workspace.project().strategies());
        return text.equals(drawn.main().strip())
                || text.equals(cell.toEdit().strip())
                || text.equals(copied(cell).strip())
                || (cell.text().isEmpty() && text.equals(cell.aside()))
                || (text.startsWith(CellText.ROUNDED) && drawn.roundings().anyMatch(text::equals));
    }

    private String read(Cell cell, String typed) {
        return switch (cell.kind()) {
            case FORMULA ->
                Typed.formula(typed, workspace.project().strategies()).text();
            case NUMBER -> Typed.formula(typed).text();
            case TEXT, CHOICE, HEADING -> typed.strip();
        };
    }

    private Optional<String> write(String name, List<Entry> raw) {
        if (raw.stream().allMatch(entry -> shows(model.cell(entry.row(), entry.column()), entry.text()))) {
            return Optional.empty();
        }
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : raw) {
            Cell cell = model.cell(entry.row(), entry.column());
            // Such a cell is still written, since the others of its row may change what it belongs to.
            boolean same = !cell.text().isEmpty() && shows(cell, entry.text());
            String text = same ? cell.text() : read(cell, entry.text());
            if (!same && cell.takesNumbers() && text.startsWith(CellText.ROUNDED)) {
                return Optional.of(text + " is rounded. Copy its cell to get every digit, or leave out the "
                        + CellText.ROUNDED + ".");
            }
            if (!same && cell.kind() == Cell.Kind.CHOICE && !text.isEmpty()) {
                Optional<String> choice = chosen(cell.choices(), text, raw.size() == 1);
                if (choice.isEmpty()) {
                    return Optional.of(noSuchChoice(cell.choices(), text));
                }
                text = choice.get();
            }
            if (cell.isEditable()) {
                entries.add(new Entry(entry.row(), entry.column(), text));
            }
        }
        Checked<Project> written =
                entries.isEmpty() ? Checked.of(workspace.project()) : model.write(workspace.project(), entries);
        written.value().ifPresent(changed -> workspace.edit(name, project -> changed));
        return written.problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .findFirst();
    }

    private static String copied(Cell cell) {
        String text = cell.text();
        if (!cell.takesNumbers() || TypedNumber.read(text, DecimalMark.POINT).isEmpty()) {
            return text;
        }
        boolean comma = DecimalMark.of(Locale.getDefault(Locale.Category.FORMAT)) == DecimalMark.COMMA;
        return comma && !text.contains("(") ? text.replace(",", "").replace('.', ',') : Typed.spelt(text);
    }

    private static String noSuchChoice(List<String> choices, String text) {
        List<String> near = starting(choices, text);
        List<String> listed = near.isEmpty() ? choices : near;
        return text
                + (near.isEmpty() ? " is not one of the choices: " : " is only the start of ")
                + listed.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (listed.size() > MOST_LISTED ? " and more." : ".");
    }

    private static List<String> starting(List<String> choices, String text) {
        return choices.stream()
                .filter(choice -> choice.regionMatches(true, 0, text, 0, text.length()))
                .toList();
    }

    /** One cell may be given just the start of a choice, if only one starts so. A pasted block must spell them out, but for a remark in brackets. */
    private static Optional<String> chosen(List<String> choices, String text, boolean byStart) {
        List<String> starting = byStart ? starting(choices, text) : List.of();
        return Stream.<Predicate<String>>of(
                        text::equals, choice -> choice.startsWith(text + " ("), text::equalsIgnoreCase)
                .flatMap(matches -> choices.stream().filter(matches))
                .findFirst()
                .or(() -> starting.size() == 1 ? Optional.of(starting.get(0)) : Optional.empty());
    }
}

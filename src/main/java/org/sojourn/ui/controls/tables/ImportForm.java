package org.sojourn.ui.controls.tables;

import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.sojourn.io.table.Separator;
import org.sojourn.io.table.TableOptions;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;

/** The inspector of an import: each thing that was worked out from the file, where it can be corrected. */
final class ImportForm extends Inspector {
    private static final List<Charset> ENCODINGS = Stream.of(
                    "UTF-8",
                    "UTF-16LE",
                    "UTF-16BE",
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "windows-1253",
                    "windows-1254",
                    "x-MacRoman",
                    "GBK",
                    "Big5",
                    "Shift_JIS",
                    "EUC-KR")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private final TableImport model;
    private final CommitField name;
    private final Label replacing = Ui.problem("A table has this name already. Its contents will be replaced.", false);
    private final SearchMenu kind = menu("Read as");
    private final SearchMenu period = menu("Period");
    private final SearchMenu sheet = menu("Sheet");
    private final SearchMenu separator = menu("Separator");
    private final SearchMenu decimal = menu("Decimals");
    private final SearchMenu encoding = menu("Encoding");
    private final SearchMenu textColumns = menu("Keep as text");
    private final CommitField header =
            rowNumber("Names", (now, row) -> now.withRows(row, now.firstRow(), now.lastRow()));
    private final CommitField first =
            rowNumber("First data", (now, row) -> now.withRows(now.headerRow(), row, now.lastRow()));
    private final CommitField last =
            rowNumber("Last data", (now, row) -> now.withRows(now.headerRow(), now.firstRow(), row));
    private final Node rows = section(
            "Row numbers",
            row("Names", header),
            row("First data", first),
            row("Last data", last),
            Ui.hint("Clear a number to have it found again. Names in row 0 means that there are none."));
    private final Node cells = section("Cells", row(separator), row(decimal), row(encoding), row(textColumns));
    private final Node lifeTableHint = section(
            "",
            Ui.hint(
                    "Each age and sex gets qx, the probability of dying within a year. For a band of ages, or an open last"
                            + " age, it is worked out from the death rate."));

    ImportForm(TableImport model) {
        this.model = model;
        name = new CommitField("Table name", model::rename).outsideProject().checkedBy(model::objectionTo);
        Node top = section("", row("Name", name), replacing, row(kind), row(period), row(sheet));
        show("How it is read", top, rows, cells, lifeTableHint);
    }

    void show(Preview preview) {
        boolean isLifeTable = preview.choices().lifeTable();
        boolean isText = preview.choices().file().sheetNames().isEmpty();
        name.show(model.name().get());
        header.show(Objects.toString(preview.understood().headerRow(), ""));
        first.show(Objects.toString(preview.understood().firstRow(), ""));
        last.show(Objects.toString(preview.understood().lastRow(), ""));
        showKind(preview);
        showOptions(preview);
        Ui.setShown(replacing, model.replaces());
        Ui.setShown(period.getParent(), isLifeTable);
        Ui.setShown(lifeTableHint, isLifeTable);
        Ui.setShown(rows, !isLifeTable);
        Ui.setShown(cells, !isLifeTable);
        Ui.setShown(sheet.getParent(), !isLifeTable && !isText);
        Ui.setShown(separator.getParent(), isText);
        Ui.setShown(encoding.getParent(), isText);
    }

    private void showKind(Preview preview) {
        List<String> periods = preview.periods();
        offer(
                kind,
                List.of(false, true),
                preview.choices().lifeTable(),
                life -> life ? "A life table" : "A table",
                life -> model.change(now -> now.asLifeTable(life)));
        offer(
                period,
                periods,
                periods.size() == 1 ? periods.get(0) : preview.choices().period(),
                one -> one.isEmpty() ? "Not stated" : one,
                one -> model.change(now -> now.withPeriod(one)));
    }

    private void showOptions(Preview preview) {
        TableOptions read = preview.understood();
        List<String> sheets = preview.choices().file().sheetNames();
        offer(sheet, sheets, read.sheet(), one -> one, setting((now, one) -> TableOptions.AUTOMATIC.withSheet(one)));
        offer(
                separator,
                List.of(Separator.values()),
                read.separator(),
                ImportForm::title,
                setting((now, one) -> now.withSeparator(one).withTextColumns(Set.of())));
        offer(
                decimal,
                List.of(DecimalMark.values()),
                read.decimal(),
                mark -> mark == DecimalMark.POINT ? "Point: 1,234.5" : "Comma: 1.234,5",
                setting(TableOptions::withDecimal));
        offer(encoding, ENCODINGS, read.encoding(), Charset::name, setting((now, one) -> now.withEncoding(one)
                .withTextColumns(Set.of())));

        List<String> kept =
                preview.choices().options().textColumns().stream().sorted().toList();
        Set<String> names = new LinkedHashSet<>(
                preview.table() == null ? List.of() : preview.table().columnNames());
        names.addAll(kept);
        textColumns.setText(kept.isEmpty() ? "No column" : String.join(", ", kept));
        textColumns.offerSeveral(List.copyOf(names), kept, setting((now, all) -> now.withTextColumns(Set.copyOf(all))));
    }

    private <T> Consumer<T> setting(BiFunction<TableOptions, T, TableOptions> set) {
        return value -> model.changeOptions(now -> set.apply(now, value));
    }

    private <T> void offer(
            SearchMenu menu, List<T> options, @Nullable T chosen, Function<T, String> title, Consumer<T> choose) {
        menu.setText(chosen != null ? title.apply(chosen) : menu.equals(decimal) ? "Automatic" : "Choose…");
        menu.offer(
                options.stream().map(title).toList(),
                chosen == null ? -1 : options.indexOf(chosen),
                index -> choose.accept(options.get(index)));
    }

    private CommitField rowNumber(String label, BiFunction<TableOptions, @Nullable Integer, TableOptions> set) {
        Consumer<String> commit =
                setting((now, text) -> set.apply(now, text.isBlank() ? null : Integer.valueOf(text.strip())));
        return new CommitField(label + " row", commit)
                .outsideProject()
                .accepting(text -> text.strip().matches("[0-9]{0,8}"), "Give a row's number, or nothing.");
    }

    private static SearchMenu menu(String label) {
        SearchMenu menu = new SearchMenu();
        menu.setAccessibleText(label);
        menu.setMaxWidth(Double.MAX_VALUE);
        return menu;
    }

    private static Node row(SearchMenu menu) {
        return row(menu.getAccessibleText(), menu);
    }

    private static String title(Separator separator) {
        return switch (separator) {
            case TAB -> "Tab";
            case SEMICOLON -> "Semicolon";
            case BAR -> "Bar |";
            case COMMA -> "Comma";
            case PADDING -> "Two or more spaces";
            case SPACE -> "Spaces";
            case NONE -> "None: one column";
        };
    }
}

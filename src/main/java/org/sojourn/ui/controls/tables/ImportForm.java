package org.sojourn.ui.controls.tables;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import org.jspecify.annotations.Nullable;
import org.sojourn.io.table.Separator;
import org.sojourn.io.table.TableOptions;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;

/** The inspector of an import: each thing that was worked out from the file, where it can be corrected. */
final class ImportForm {
    private static final String TABLE = "A table";
    private static final String LIFE_TABLE = "A life table";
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
    private final Inspector inspector = new Inspector();
    private final List<Consumer<Preview>> updates = new ArrayList<>();
    private final CommitField name;
    private final Label replacing =
            Ui.styled(Ui.hint("A table has this name already. Its contents will be replaced."), "warning-text");
    private final MenuButton textColumns = new SearchMenu();

    ImportForm(TableImport model) {
        this.model = model;
        name = new CommitField("Table name", model::rename).outsideProject().checkedBy(model::objectionTo);
        textColumns.setAccessibleText("Keep as text");
        textColumns.setMaxWidth(Double.MAX_VALUE);
        Predicate<Preview> isText =
                preview -> preview.choices().file().sheetNames().isEmpty();
        Predicate<Preview> isPlain = preview -> !preview.choices().lifeTable();
        inspector.show(
                "How it is read",
                Inspector.section(
                        "",
                        Inspector.row("Name", name),
                        replacing,
                        kind(),
                        shownIf(isPlain.negate(), period()),
                        shownIf(isPlain.and(isText.negate()), sheet())),
                shownIf(
                        isPlain,
                        Inspector.section(
                                "Row numbers",
                                row(
                                        "Names",
                                        TableOptions::headerRow,
                                        (now, row) -> now.withRows(row, now.firstRow(), now.lastRow())),
                                row(
                                        "First data",
                                        TableOptions::firstRow,
                                        (now, row) -> now.withRows(now.headerRow(), row, now.lastRow())),
                                row(
                                        "Last data",
                                        TableOptions::lastRow,
                                        (now, row) -> now.withRows(now.headerRow(), now.firstRow(), row)),
                                Ui.hint(
                                        "Clear a number to have it found again. Names in row 0 means that there are none."))),
                shownIf(
                        isPlain,
                        Inspector.section(
                                "Cells",
                                shownIf(isText, separator()),
                                decimal(),
                                shownIf(isText, encoding()),
                                Inspector.row("Keep as text", textColumns))),
                shownIf(
                        isPlain.negate(),
                        Inspector.section(
                                "",
                                Ui.hint(
                                        "Each age and sex gets qx, the probability of dying within a year. For a band of ages, or an open last"
                                                + " age, it is worked out from the death rate."))));
    }

    Node view() {
        return inspector;
    }

    void show(Preview preview) {
        name.show(model.name().get());
        Ui.setShown(replacing, model.replaces());
        updates.forEach(update -> update.accept(preview));
        showTextColumns(preview);
    }

    private Node kind() {
        return picker(
                "Read as",
                "",
                preview -> List.of(TABLE, LIFE_TABLE),
                preview -> preview.choices().lifeTable() ? LIFE_TABLE : TABLE,
                Function.identity(),
                kind -> model.change(now -> now.asLifeTable(kind.equals(LIFE_TABLE))));
    }

    private Node period() {
        return picker(
                "Period",
                "Choose…",
                Preview::periods,
                preview -> preview.periods().size() == 1
                        ? preview.periods().get(0)
                        : preview.choices().period(),
                period -> period.isEmpty() ? "Not stated" : period,
                period -> model.change(now -> now.withPeriod(period)));
    }

    private Node sheet() {
        return picker(
                "Sheet",
                "Choose…",
                preview -> preview.choices().file().sheetNames(),
                preview -> preview.understood().sheet(),
                Function.identity(),
                sheet -> model.changeOptions(now -> TableOptions.AUTOMATIC.withSheet(sheet)));
    }

    private Node separator() {
        return picker(
                "Separator",
                "Choose…",
                preview -> List.of(Separator.values()),
                preview -> preview.understood().separator(),
                ImportForm::title,
                separator ->
                        model.changeOptions(now -> now.withSeparator(separator).withTextColumns(Set.of())));
    }

    private Node decimal() {
        return picker(
                "Decimals",
                "Automatic",
                preview -> List.of(DecimalMark.values()),
                preview -> preview.understood().decimal(),
                mark -> mark == DecimalMark.POINT ? "Point: 1,234.5" : "Comma: 1.234,5",
                mark -> model.changeOptions(now -> now.withDecimal(mark)));
    }

    private Node encoding() {
        return picker(
                "Encoding",
                "Choose…",
                preview -> ENCODINGS,
                preview -> preview.understood().encoding(),
                Charset::name,
                encoding ->
                        model.changeOptions(now -> now.withEncoding(encoding).withTextColumns(Set.of())));
    }

    private Node row(
            String label,
            Function<TableOptions, @Nullable Integer> get,
            BiFunction<TableOptions, @Nullable Integer, TableOptions> set) {
        CommitField field = new CommitField(
                        label + " row",
                        text -> model.changeOptions(
                                now -> set.apply(now, text.isBlank() ? null : Integer.valueOf(text.strip()))))
                .outsideProject()
                .checkedBy(text -> text.strip().matches("[0-9]{0,8}")
                        ? Optional.empty()
                        : Optional.of("Give a row's number, or nothing."));
        updates.add(preview -> field.show(Objects.toString(get.apply(preview.understood()), "")));
        return Inspector.row(label, field);
    }

    private <T> Node picker(
            String label,
            String prompt,
            Function<Preview, List<T>> options,
            Function<Preview, @Nullable T> chosen,
            Function<T, String> title,
            Consumer<T> choose) {
        MenuButton button = new SearchMenu();
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAccessibleText(label);
        updates.add(preview -> {
            T value = chosen.apply(preview);
            button.setText(value == null ? prompt : title.apply(value));
            button.getItems()
                    .setAll(options.apply(preview).stream()
                            .map(option -> Ui.menuItem(title.apply(option), () -> choose.accept(option)))
                            .toList());
        });
        return Inspector.row(label, button);
    }

    private void showTextColumns(Preview preview) {
        Set<String> kept = preview.choices().options().textColumns();
        textColumns.setText(kept.isEmpty() ? "No column" : String.join(", ", new TreeSet<>(kept)));
        Set<String> names = new LinkedHashSet<>(
                preview.table() == null ? List.of() : preview.table().columnNames());
        names.addAll(kept);
        textColumns.getItems().clear();
        for (String column : names) {
            CheckMenuItem item = new CheckMenuItem(column);
            item.setMnemonicParsing(false);
            item.setSelected(kept.contains(column));
            item.setOnAction(
                    event -> model.changeOptions(now -> now.withTextColumns(toggled(now.textColumns(), column))));
            textColumns.getItems().add(item);
        }
    }

    private static Set<String> toggled(Set<String> columns, String column) {
        Set<String> changed = new HashSet<>(columns);
        if (!changed.remove(column)) {
            changed.add(column);
        }
        return changed;
    }

    private Node shownIf(Predicate<Preview> applies, Node node) {
        updates.add(preview -> Ui.setShown(node, applies.test(preview)));
        return node;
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

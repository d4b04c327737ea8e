package org.sojourn.ui.controls.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.io.InputFile;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Tasks;
import org.sojourn.ui.workspace.Workspace;

/** The view-model of an import, from choosing a file to adding its table. A window has one, so any page can start it. */
public final class TableImport {
    public static final String PAGE = "Data tables";
    private static final String CLIPBOARD = "pasted";
    private static final Dialogs.FileKind FILES =
            Dialogs.FileKind.of("Tables", "csv", "tsv", "txt", "dat", "xlsx", "xlsm", "xls");

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<@Nullable Preview> preview = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper reading = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper("");
    private Preview.@Nullable Choices choices;
    private boolean namedByUser;
    private int latestRequest;

    private TableImport(Workspace workspace) {
        this.workspace = workspace;
    }

    public static TableImport of(Workspace workspace) {
        return workspace.shared(TableImport.class, TableImport::new);
    }

    /** Asks for a file, and shows its preview on the Data tables page. */
    public static void chooseFile(Workspace workspace) {
        of(workspace).chooseFileFor("");
    }

    /** A blank name makes a new table; that of a table replaces its contents. */
    public void chooseFileFor(String tableName) {
        workspace
                .dialogs()
                .chooseFileToOpen("Import a table", FILES)
                .ifPresent(file -> start(() -> TableFile.open(file), tableName));
    }

    public void paste(@Nullable String text) {
        if (text == null || text.isBlank()) {
            workspace
                    .dialogs()
                    .showInformation(
                            "There is no table on the clipboard",
                            "Copy its cells first, with the row of column names.");
        } else {
            start(() -> Checked.of(TableFile.ofText(text, CLIPBOARD)), "");
        }
    }

    /** Null while no import is under way. */
    public ReadOnlyObjectProperty<@Nullable Preview> preview() {
        return preview.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty reading() {
        return reading.getReadOnlyProperty();
    }

    ReadOnlyStringProperty name() {
        return name.getReadOnlyProperty();
    }

    void change(UnaryOperator<Preview.Choices> change) {
        if (choices != null) {
            Preview.Choices changed = change.apply(choices);
            choices = changed;
            request(() -> Checked.of(Preview.of(changed)));
        }
    }

    void changeOptions(UnaryOperator<TableOptions> change) {
        change(now -> now.withOptions(change.apply(now.options())));
    }

    void rename(String wanted) {
        namedByUser = true;
        name.set(wanted.strip());
    }

    Optional<String> objectionTo(String wanted) {
        return isTable(wanted.strip())
                ? Optional.empty()
                : Rename.objection(workspace.project(), Place.Part.TABLE, wanted.strip());
    }

    boolean replaces() {
        return isTable(name.get());
    }

    boolean canAccept() {
        Preview shown = preview.get();
        return !reading.get()
                && shown != null
                && shown.canBeAdded()
                && objectionTo(name.get()).isEmpty();
    }

    void accept() {
        Preview shown = preview.get();
        if (shown == null || shown.table() == null || !canAccept()) {
            return;
        }
        DataTable read = shown.table();
        String fileName = shown.choices().file().shortName();
        String source = read.about().source().isEmpty() && !fileName.equals(CLIPBOARD)
                ? fileName
                : read.about().source();
        List<DataTable> before = workspace.project().tables();
        int existing = Named.indexOf(before, name.get());
        About about = existing < 0 ? About.NONE : before.get(existing).about();
        DataTable added = read.withName(name.get()).withAbout(about.withSource(source));
        List<DataTable> tables = existing < 0
                ? Edits.added(before, added)
                : Edits.changed(before, existing, old -> added.withKey(old.key())
                        .withInputs(old.inputs())
                        .withoutLostColumns());
        cancel();
        workspace.edit(existing < 0 ? "Import table" : "Replace table", project -> project.withTables(tables));
        workspace.shared(TablesViewModel.class, TablesViewModel::new).select(Named.indexOf(tables, added.name()));
    }

    public void cancel() {
        latestRequest++;
        choices = null;
        reading.set(false);
        preview.set(null);
    }

    private void start(Supplier<Checked<TableFile>> open, String tableName) {
        cancel();
        namedByUser = !tableName.isEmpty();
        name.set(tableName);
        workspace.navigator().goTo(PAGE);
        request(() -> open.get().map(Preview::of));
    }

    private void request(Supplier<Checked<Preview>> work) {
        int request = ++latestRequest;
        reading.set(true);
        workspace
                .tasks()
                .run(
                        () -> InputFile.withinMemory("", work),
                        result -> {
                            if (request == latestRequest) {
                                show(result);
                            }
                        },
                        fault -> {
                            cancel();
                            Tasks.reportUnexpected(fault);
                        });
    }

    private void show(Checked<Preview> result) {
        if (result.failed()) {
            cancel();
            workspace.dialogs().showError("The table cannot be imported", ProblemText.of(result.problems()));
            return;
        }
        Preview next = result.orElseThrow();
        choices = next.choices();
        if (!namedByUser) {
            name.set(FreeNames.forValue(
                    workspace.project(),
                    next.choices().lifeTable()
                            ? "mortality"
                            : stem(next.choices().file())));
        }
        preview.set(next);
        reading.set(false);
    }

    private boolean isTable(String tableName) {
        return Named.indexOf(workspace.project().tables(), tableName) >= 0;
    }

    /** The file's name as one that formulas can use without backticks. */
    private static String stem(TableFile file) {
        String words = file.shortName()
                .replaceFirst("\\.\\w{1,4}$", "")
                .replaceAll("[^\\p{L}0-9]+", "_")
                .replaceAll("^_|_$", "");
        return words.isEmpty() ? "table" : Character.isLetter(words.codePointAt(0)) ? words : "table_" + words;
    }
}

package org.sojourn.ui.controls.formula;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.Display;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** A formula for each outcome or each tracker of the selected thing. */
public final class FormulaRows extends VBox {
    /** A longer formula goes under its title, where it has the whole width. */
    private static final int LONGEST_BESIDE = 20;

    private final Workspace workspace;
    private final String key;
    private final String suffix;
    private final String prompt;
    private List<Row> shown = List.of();
    private List<String> titles = List.of();
    private List<String> names = List.of();

    /**
     * Rows for one map of formulas.
     *
     * @param key the map's key in the project file, such as {@code entry_values}
     * @param suffix what follows a row's title in the name of its field, such as {@code on entry}
     */
    public FormulaRows(Workspace workspace, String key, String suffix, String prompt) {
        super(8);
        this.workspace = workspace;
        this.key = key;
        this.suffix = suffix;
        this.prompt = prompt;
    }

    /** What the thing has under a name that is not among the rows gets a row too, so that it can be cleared. */
    public void show(Place thing, List<? extends Named> rows, Set<String> written) {
        names = Stream.concat(Named.names(rows).stream(), written.stream())
                .distinct()
                .toList();
        List<String> wanted = names.stream()
                .map(name -> Named.find(rows, name).map(FormulaRows::title).orElse(name))
                .toList();
        if (!wanted.equals(titles)) {
            titles = wanted;
            shown = titles.stream().map(Row::new).toList();
            getChildren().setAll(shown);
        }
        for (int i = 0; i < names.size(); i++) {
            shown.get(i).edit(thing.at(key, names.get(i)));
        }
    }

    /** Gives the keyboard to the row of a place's field, if it is one of these. */
    public void focus(Place place) {
        for (int i = 0; i < names.size(); i++) {
            if (place.field().equals(key + "." + names.get(i))) {
                shown.get(i).field.focus();
            }
        }
    }

    private static String title(Named row) {
        return row instanceof Outcome outcome ? Display.unit(outcome) : row.title();
    }

    private final class Row extends GridPane {
        private final Label label;
        private final FormulaField field;

        Row(String title) {
            label = Ui.wrapping(new Label(title));
            field = new FormulaField(workspace, title + " " + suffix).brief().prompt(prompt);
            label.setPadding(new Insets(6, 8, 4, 0));
            setValignment(label, VPos.TOP);
            getColumnConstraints().add(new ColumnConstraints(92));
            getColumnConstraints().add(new ColumnConstraints(0, 0, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
            getChildren().addAll(label, field);
        }

        void edit(Place place) {
            field.edit(place);
            boolean wide = FormulaPlaces.get(workspace.project(), place).text().length() > LONGEST_BESIDE;
            setColumnSpan(label, wide ? 2 : 1);
            setConstraints(field, wide ? 0 : 1, wide ? 1 : 0, wide ? 2 : 1, 1);
        }
    }
}

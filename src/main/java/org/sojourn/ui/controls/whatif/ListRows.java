package org.sojourn.ui.controls.whatif;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** What the sheets of lists share. Clearing a row's first cell takes the row out. */
public final class ListRows {
    private ListRows() {}

    /** Selects the cell of a place, or the first cell of the row where the place is a whole entry. */
    public static void reveal(Sheet sheet, Place place) {
        sheet.reveal(place);
        Matcher row = Pattern.compile("[0-9]+$").matcher(place.field());
        if (row.find()) {
            sheet.select(Integer.parseInt(row.group()) - 1, 0);
        }
    }

    /** A sheet as tall as its rows, whose menu can remove those that are selected. */
    public static Sheet sheet(Workspace workspace, String name, SheetModel model, int mostRows) {
        Sheet sheet = new Sheet(workspace, name, model).fittingRows(mostRows);
        return sheet.menu(() -> {
            Selection block = sheet.selection().get();
            return List.of(Ui.menuItem(
                    block.height() == 1 ? "Remove this row" : "Remove these rows",
                    () -> new SheetEdits(workspace, model).clear(new Selection(block.top(), 0, block.bottom(), 0))));
        });
    }
}

package org.sojourn.ui.controls.sheet;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.io.text.TextBlock;
import org.sojourn.ui.pages.parameters.ParameterRows;
import org.sojourn.ui.pages.values.OutcomeRoster;
import org.sojourn.ui.pages.values.Roster;
import org.sojourn.ui.pages.values.StrategyRoster;
import org.sojourn.ui.pages.values.ValueRows;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.EditHistories;
import org.sojourn.ui.workspace.Workspace;

/** Any run of edits, sensible or not, can be undone and redone, and every project on the way can be saved and opened. */
class EditHistoryPropertyTest {
    private static final List<String> TYPED = List.of(
            "",
            "0.25",
            "£1,200",
            "3.5%",
            "-0",
            "1e400",
            "x",
            "two words",
            "é→\"`\\",
            "C",
            "base * 2",
            "exp(",
            "=1+1",
            "007",
            "by_strategy(default = 1)",
            "beta(2, 3)",
            "Cost",
            "a\nb",
            "default",
            "1e-320");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void editsAreUndoneAndSaved(int seed) {
        Random random = new Random(seed);
        Project first = seed <= ModelType.values().length
                ? Starters.of(List.of(ModelType.values()).get(seed - 1))
                : Samples.ALL.get(seed % Samples.ALL.size()).open().orElseThrow();
        EditHistories.check(first, workspace -> () -> edit(workspace, random));
    }

    private static void edit(Workspace workspace, Random random) {
        Project project = workspace.project();
        Part part = any(
                List.of(Part.PARAMETER, Part.STATE, Part.STRATEGY, Part.OUTCOME, Part.TABLE, Part.FIT, Part.TRACKER),
                random);
        List<? extends Named> things = project.named(part);
        int index = random.nextInt(Math.max(1, things.size()));
        Roster roster = random.nextBoolean() ? new OutcomeRoster(workspace) : new StrategyRoster(workspace);
        int move = random.nextInt(12);
        if (move == 0 && !things.isEmpty()) {
            workspace.document().edit("Delete", now -> Removal.of(now, Place.of(part, index, things.get(index))));
        } else if (move <= 2 && !things.isEmpty()) {
            workspace.document().edit("Rename", now -> Rename.of(
                            now, Place.of(part, index, things.get(index)), any(TYPED, random))
                    .value()
                    .orElse(now));
        } else if (move == 3 && roster.rowCount() > 0) {
            roster.duplicate(random.nextInt(roster.rowCount()));
        } else if (move == 4 && roster.rowCount() > 0) {
            roster.move(0, random.nextInt(roster.rowCount()));
        } else if (move == 5) {
            roster.add(roster.kinds().get(random.nextInt(roster.kinds().size())));
        } else {
            inSheet(
                    workspace,
                    any(
                            List.of(
                                    new ParameterRows(workspace),
                                    ValueRows.running(workspace),
                                    ValueRows.oneOff(workspace),
                                    roster),
                            random),
                    random);
        }
    }

    private static void inSheet(Workspace workspace, SheetModel model, Random random) {
        int rows = model.rowCount();
        int columns = model.columns().size();
        if (rows > 0) {
            SheetEdits edits = new SheetEdits(workspace, model);
            Selection one = Selection.of(random.nextInt(rows), random.nextInt(columns));
            switch (random.nextInt(5)) {
                case 0 -> edits.clear(one.reaching(random.nextInt(rows), one.column()));
                case 1 ->
                    edits.paste(
                            one,
                            TextBlock.join(List.of(
                                    List.of(any(TYPED, random), any(TYPED, random)),
                                    List.of(any(TYPED, random), any(TYPED, random)))));
                default -> edits.type(one.row(), one.column(), any(TYPED, random));
            }
        }
    }

    private static <T> T any(List<? extends T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}

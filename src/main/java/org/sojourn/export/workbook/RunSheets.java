package org.sojourn.export.workbook;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.sheet.Book;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.model.RunModel;
import org.sojourn.export.workbook.model.TreeCells;
import org.sojourn.export.workbook.translate.StrategyCells;

/** The sheets of one strategy and population row: its tree, trace, time in state and matrices, as far as it has them. */
final class RunSheets {
    private static final int TOP = 4;
    private static final int LONGEST_TITLE = 24;

    private final RunModel model;
    private final StrategyCells run;
    private final Project project;
    private final Book book;

    RunSheets(RunModel model, Book book) {
        this.model = model;
        this.book = book;
        run = model.run();
        project = run.workings().project();
    }

    void layOut() {
        if (!model.tree().isEmpty()) {
            tree();
        }
        if (project.type().hasStates()) {
            trace();
        }
        if (!run.byStay().isEmpty()) {
            stays();
        }
        if (!model.matrices().isEmpty()) {
            matrices();
        }
    }

    /** A long name is shortened before its row's number, which tells the sheets apart. */
    private Tab add(String kind, String title, String note) {
        String strategy = project.strategyTitle(run.strategy());
        String row = run.row() < 0 ? "" : " " + (run.row() + 1);
        return book.add(kind + " " + strategy.substring(0, Math.min(strategy.length(), LONGEST_TITLE - row.length()))
                        + row)
                .headed(title + ": " + run.title(), note);
    }

    private void trace() {
        String note =
                "People are counted at the end of each cycle. Cycles past the horizon are grey, and count for nothing.";
        Tab tab = add("Trace", "Trace", note);
        tab.freeze(TOP, 1);
        int column = 0;
        for (StrategyCells.Section section : StrategyCells.Section.values()) {
            int first = column;
            for (CellBlock block : run.columns(section)) {
                block.placeUnderTitle(tab, TOP, column++);
            }
            if (column > first) {
                tab.text(TOP - 2, first, section.heading, Style.SECTION);
            }
        }
        tab.width(0, 8);
        String cycles = ((Fx.Ref) model.cycles()).block().name();
        tab.fade(TOP, TOP + run.workings().cycles(), "$A" + (TOP + 1) + ">" + cycles);
    }

    private void stays() {
        Tab tab = add("Stays", "Time in state", "A column for each state_time. In a grid, a row for each cycle.");
        tab.freeze(TOP, 1);
        int row = TOP - 1;
        for (CellBlock line : run.byStay()) {
            if (line.rows() == 1) {
                tab.text(row, 0, line.place(tab, row, 0).title(), row++ < TOP ? Style.HEADER : Style.WRAPPED);
            }
        }
        for (CellBlock grid : run.byStay()) {
            if (grid.rows() > 1) {
                tab.text(++row, 0, grid.title(), Style.SECTION);
                grid.place(tab, ++row, 0);
                for (int cycle = 0; cycle < grid.rows(); cycle++) {
                    tab.text(row++, 0, "Cycle " + cycle, Style.PLAIN);
                }
            }
        }
    }

    private void matrices() {
        String note =
                "exp(Q × cycle length), by a series for a short step that is then doubled. Rows are where people come from.";
        Tab tab = add("Rates", "From rates to probabilities", note);
        List<String> states = project.states().stream().map(Named::title).toList();
        int row = TOP - 1;
        for (CellBlock matrix : model.matrices()) {
            tab.text(row, 0, matrix.title(), Style.HEADER);
            tab.headers(row++, 1, states);
            matrix.place(tab, row, 1);
            for (int i = 0; i < matrix.rows(); i++) {
                String cycle = matrix.rows() > states.size() ? "Cycle " + (i / states.size() + 1) + ": " : "";
                tab.text(row++, 0, cycle + states.get(i % states.size()), Style.PLAIN);
            }
            row++;
        }
        tab.width(0, 36);
    }

    private void tree() {
        Tab tab = add("Tree", "Decision tree", "A node's values count once for all who get there.");
        tab.freeze(TOP, 1);
        List<String> headers = new ArrayList<>(List.of("Node", "Probability", "Share who get here"));
        project.outcomes().forEach(outcome -> headers.add(outcome.title()));
        if (project.type().hasStates()) {
            headers.add("Enters");
        }
        tab.headers(TOP - 1, 0, headers);
        for (int i = 0; i < model.tree().size(); i++) {
            TreeCells.Row node = model.tree().get(i);
            int row = TOP + i;
            tab.text(row, 0, "\u00a0".repeat(4 * node.depth()) + node.node().title(), Style.PLAIN);
            node.probability().place(tab, row, 1);
            node.reached().place(tab, row, 2);
            node.values().forEach((outcome, cell) -> cell.place(tab, row, 3 + outcome));
            Named.find(project.states(), node.node().enter())
                    .ifPresent(state -> tab.text(row, headers.size() - 1, state.title(), Style.PLAIN));
        }
    }
}

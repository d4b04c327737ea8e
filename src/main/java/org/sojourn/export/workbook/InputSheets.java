package org.sojourn.export.workbook;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.sheet.Book;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.model.RunModel;
import org.sojourn.export.workbook.model.SettingCells;
import org.sojourn.export.workbook.translate.FitCells;
import org.sojourn.export.workbook.translate.TableCells;
import org.sojourn.export.workbook.translate.Workings;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Comparison;

/** The sheets of settings, tables, fits, and whatever else does not follow time. */
final class InputSheets {
    private static final int TOP = 4;

    private final Workings workings;
    private final Project project;
    private final Book book;

    InputSheets(Workings workings, Book book) {
        this.workings = workings;
        this.book = book;
        project = workings.project();
    }

    void settings(SettingCells settings, RunModel first) {
        Tab tab = book.add("Settings").headed("Settings", "Pick a choice from its cell's list.");
        tab.headers(TOP - 1, 0, List.of("Setting", "Value", "Name in formulas", "Unit or choices"));
        tab.freeze(TOP, 0);
        int row = TOP;
        for (Setting setting : Setting.values()) {
            Optional<CellBlock> cell =
                    Optional.ofNullable(settings.inputs().get(setting)).or(() -> shared(setting));
            if (cell.isPresent()) {
                boolean isRate = setting == Setting.DISCOUNT_COSTS || setting == Setting.DISCOUNT_EFFECTS;
                cell.get().styled(cell.get().style().shownAs(isRate ? "0.0#%" : Style.GENERAL));
                settingRow(tab, row, title(setting), cell.get(), unit(setting));
                if (!setting.choices().isEmpty()) {
                    tab.offer(row, 1, setting.choices());
                }
                row++;
            }
        }
        if (project.type().hasStates()) {
            tab.text(++row, 0, "Worked out from these", Style.SECTION);
            if (first.cycles() instanceof Fx.Ref cycles && cycles.varies() == 0) {
                String limit = "at most " + workings.cycles() + " in this workbook";
                settingRow(tab, ++row, cycles.block().title(), cycles.block(), limit);
            }
            for (CellBlock derived : settings.derived()) {
                settingRow(tab, ++row, derived.title(), derived, "");
            }
        }
    }

    /** After the parameters have taken their cells. */
    void rest(List<RunModel> runs) {
        List<String> strategies =
                project.strategies().stream().map(Named::title).toList();
        grid(
                "Model inputs",
                "The values of states and transitions, and the parts of curves and formulas, that are the same in every cycle.",
                key -> key.row() < 0,
                Stream.concat(Stream.of("All strategies"), strategies.stream()).toList(),
                key -> key.strategy() + 1);
        List<List<Integer>> order = runs.stream()
                .map(run -> List.of(run.run().strategy(), run.run().row()))
                .toList();
        grid(
                "By population row",
                "What differs between the population's rows, and is the same in every cycle.",
                key -> key.row() >= 0,
                runs.stream().map(run -> run.run().title()).toList(),
                key -> order.indexOf(List.of(key.strategy(), key.row())));
        for (TableCells cells : workings.tables()) {
            DataTable table = cells.table();
            String source = table.about().source().isBlank()
                    ? ""
                    : " Source: " + table.about().source();
            String note = "Change values in place: rows added below are not read." + source;
            columns("Table " + table.name(), table.title(), note, cells.blocks());
        }
        fits();
    }

    /** A row for each title, and a column for each strategy or run that has any cell. */
    private void grid(
            String name,
            String note,
            Predicate<Workings.Fixed> wanted,
            List<String> headers,
            ToIntFunction<Workings.Fixed> columnOf) {
        Map<Workings.Fixed, CellBlock> cells = new LinkedHashMap<>(workings.fixed());
        cells.entrySet().removeIf(cell -> cell.getValue().isPlaced() || !wanted.test(cell.getKey()));
        if (cells.isEmpty()) {
            return;
        }
        List<Integer> used = cells.keySet().stream()
                .map(columnOf::applyAsInt)
                .distinct()
                .sorted()
                .toList();
        Tab tab = book.add(name).headed(name, note);
        tab.freeze(TOP, 1);
        tab.text(TOP - 1, 0, "Quantity", Style.HEADER);
        tab.headers(TOP - 1, 1, used.stream().map(headers::get).toList());
        Map<List<Object>, Integer> repeats = new HashMap<>();
        Map<List<Object>, Integer> rows = new HashMap<>();
        cells.forEach((key, cell) -> {
            int column = 1 + used.indexOf(columnOf.applyAsInt(key));
            int repeat = repeats.merge(List.of(key.title(), column), 1, Integer::sum);
            int row = rows.computeIfAbsent(List.of(key.title(), repeat), unused -> TOP + rows.size());
            tab.text(row, 0, key.title(), Style.WRAPPED);
            cell.place(tab, row, column);
        });
    }

    private void fits() {
        List<FitCells> withCoefficients =
                workings.fits().stream().filter(fit -> !fit.cells().isEmpty()).toList();
        if (!withCoefficients.isEmpty()) {
            Tab tab = book.add("Fits")
                    .headed("Fits", "The coefficients that Sojourn fitted. The workbook does not fit them again.");
            int row = TOP - 1;
            for (FitCells fit : withCoefficients) {
                tab.text(row++, 0, fit.fit().title() + ": " + describe(fit), Style.SECTION);
                tab.headers(row++, 0, List.of("Coefficient", "Value", "Name in formulas"));
                for (CellBlock cell : fit.cells()) {
                    settingRow(tab, row++, cell.title(), cell, "");
                }
                row++;
            }
        }
        workings.fits().stream()
                .filter(fit -> !fit.steps().isEmpty())
                .forEach(
                        fit -> columns("Fit " + fit.fit().name(), fit.fit().title(), describe(fit) + ".", fit.steps()));
    }

    private static String describe(FitCells fit) {
        String source = " on " + Numbers.count(fit.fitted().rowCount()) + " rows of "
                + fit.fit().table();
        return fit.fitted()
                .match(
                        curve -> curve.form().family().label() + source + ", in "
                                + curve.unit().key()
                                + (curve.form().family() == Family.SPLINE
                                        ? "; Royston-Parmar, on the "
                                                + curve.form().scale().key() + " scale, with knots that are log times"
                                        : ""),
                        curve ->
                                "Kaplan-Meier" + source + ", in " + curve.unit().key(),
                        regression -> "Regression" + source);
    }

    private void columns(String name, String title, String note, List<CellBlock> columns) {
        Tab tab = book.add(name).headed(title, note);
        tab.freeze(TOP, 0);
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).placeUnderTitle(tab, TOP, i);
        }
    }

    /** The cell of a setting that is a formula, if it is one for the whole model. */
    private Optional<CellBlock> shared(Setting setting) {
        if (setting.form() != Setting.Form.FORMULA) {
            return Optional.empty();
        }
        String name = workings.names().of("setting " + setting.key(), setting.key());
        return workings.fixed().values().stream()
                .filter(cell -> cell.name().equals(name))
                .findFirst();
    }

    private static void settingRow(Tab tab, int row, String title, CellBlock cell, String unit) {
        tab.text(row, 0, title, Style.PLAIN);
        cell.place(tab, row, 1);
        tab.text(row, 2, cell.name(), Style.PLAIN);
        tab.text(row, 3, unit, Style.PLAIN);
    }

    private static String title(Setting setting) {
        return switch (setting) {
            case HORIZON -> "Time horizon";
            case VALUES_PER -> "State values are for one";
            case DISCOUNT_AT -> "Discount a value from";
            case ONE_OFF_DISCOUNT_AT -> "Discount a one-off from";
            case DISCOUNTING -> "Compounding";
            case DISCOUNT_COSTS -> "Discount rate of costs";
            case DISCOUNT_EFFECTS -> "Discount rate of effects";
            case WTP -> "Willingness to pay";
            default -> Comparison.capitalised(setting.key().replace('_', ' '));
        };
    }

    private String unit(Setting setting) {
        return switch (setting) {
            case HORIZON, CYCLE_LENGTH -> "years";
            case DISCOUNT_COSTS, DISCOUNT_EFFECTS -> "a year";
            case WTP ->
                project.effectOutcome().isEmpty()
                        ? "not used"
                        : (project.settings().currency() + " per "
                                        + Display.of(project).effect())
                                .strip();
            default -> String.join(", ", setting.choices());
        };
    }
}

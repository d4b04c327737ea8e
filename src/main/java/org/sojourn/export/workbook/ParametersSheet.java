package org.sojourn.export.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Refusal;
import org.sojourn.export.workbook.model.RunModel;
import org.sojourn.export.workbook.translate.SheetCurve;
import org.sojourn.export.workbook.translate.Value;
import org.sojourn.export.workbook.translate.Workings;

/** A row for each parameter: its named cell, or one for each strategy, or where else to find it. */
final class ParametersSheet {
    private static final int TOP = 4;
    private static final int VALUE = 2;

    private final Workings workings;
    private final Project project;

    /** By parameter, then strategy. A parameter that Excel cannot express has none. */
    private final List<List<Value>> values = new ArrayList<>();

    /** Also translates the parameters that the model does not use. */
    ParametersSheet(Workings workings, List<RunModel> runs, Problems problems) {
        this.workings = workings;
        project = workings.project();
        List<RunModel> firstRows = runs.stream()
                .filter(run -> run.run().row() == runs.get(0).run().row())
                .toList();
        for (Parameter parameter : TableInputs.allParameters(project)) {
            try {
                values.add(firstRows.stream()
                        .map(run -> run.cells().parameter(parameter.name()))
                        .toList());
            } catch (Refusal refusal) {
                problems.warning(
                        refusal.problem().place(),
                        refusal.getMessage() + " No result needs " + parameter.name() + ", so it is left out.");
                values.add(List.of());
            }
        }
    }

    void layOut(Tab tab) {
        tab.headed(
                        "Parameters",
                        "Each value is a named cell. Ranges and distributions are for the record: only Sojourn runs them.")
                .freeze(TOP, 1);
        boolean differs = values.stream().anyMatch(ParametersSheet::differs);
        List<String> headers = new ArrayList<>(List.of("Name", "Label", "Value"));
        if (differs) {
            project.strategies().forEach(strategy -> headers.add("Value under " + strategy.title()));
        }
        Map<String, Function<Parameter, String>> texts = texts();
        int firstText = headers.size();
        headers.addAll(texts.keySet());
        tab.headers(TOP - 1, 0, headers);
        IntStream.range(VALUE, firstText).forEach(column -> tab.width(column, 18));
        int row = TOP;
        String group = "";
        for (int i = 0; i < values.size(); i++, row++) {
            Parameter parameter = TableInputs.allParameters(project).get(i);
            if (!parameter.group().equals(group)) {
                group = parameter.group();
                tab.text(row++, 0, group, Style.SECTION);
            }
            tab.text(row, 0, parameter.name(), Style.PLAIN);
            tab.text(row, 1, parameter.about().label(), Style.WRAPPED);
            place(tab, row, values.get(i));
            int column = firstText;
            for (Function<Parameter, String> text : texts.values()) {
                tab.text(row, column++, text.apply(parameter), Style.WRAPPED);
            }
        }
    }

    /** Those columns of words that any parameter has something in. */
    private Map<String, Function<Parameter, String>> texts() {
        Map<String, Function<Parameter, String>> texts = new LinkedHashMap<>();
        texts.put("Unit", Parameter::unit);
        texts.put("Name in formulas", parameter -> {
            String name = workings.names().of(parameter.name(), parameter.name());
            return name.equals(parameter.name()) ? "" : name;
        });
        texts.put(
                "Formula in Sojourn",
                parameter -> Syntax.of(parameter.value()).number().isPresent()
                        ? ""
                        : parameter.value().text());
        texts.put("Range", parameter -> parameter.hasRange() ? parameter.low() + " to " + parameter.high() : "");
        texts.put("Distribution", parameter -> parameter.distribution().text());
        texts.put("Source", parameter -> parameter.about().source());
        texts.put("Notes", parameter -> parameter.about().notes());
        texts.values()
                .removeIf(text ->
                        TableInputs.allParameters(project).stream().map(text).allMatch(String::isBlank));
        return texts;
    }

    private static void place(Tab tab, int row, List<Value> byStrategy) {
        if (byStrategy.isEmpty()) {
            tab.text(row, VALUE, "left out", Style.FIGURE);
        }
        boolean differs = differs(byStrategy);
        for (int strategy = 0; strategy < (differs ? byStrategy.size() : Math.min(1, byStrategy.size())); strategy++) {
            int column = VALUE + (differs ? 1 + strategy : 0);
            Value value = byStrategy.get(strategy);
            Optional<CellBlock> cell = cellOf(value);
            if (cell.isEmpty()) {
                tab.text(row, column, whereabouts(value), Style.FIGURE);
            } else if (!cell.get().isPlaced()) {
                cell.get().place(tab, row, column);
            }
        }
    }

    private static boolean differs(List<Value> byStrategy) {
        return byStrategy.stream().map(ParametersSheet::cellOf).distinct().count() > 1;
    }

    private static Optional<CellBlock> cellOf(Value value) {
        return value.isSingle() && value.single() instanceof Fx.Ref ref && !ref.variesWith(Fx.TIME | Fx.POPULATION)
                ? Optional.of(ref.block())
                : Optional.empty();
    }

    private static String whereabouts(Value value) {
        if (value.isSingle()) {
            Fx cell = value.single();
            return cell.variesWith(Fx.STAY)
                    ? "by time in state"
                    : cell.variesWith(Fx.CYCLE) ? "in the traces" : "by population row";
        }
        return value instanceof SheetCurve ? "a curve" : value == Value.Other.MISSING ? "none" : "no single number";
    }
}

package org.sojourn.ui.pages.parameters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.ui.controls.chart.SmallChart;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Picks a family, takes the figures that a paper reports, and draws what they come to. */
final class DistributionEditor extends VBox {
    private static final Map<String, String> FAMILIES = families();

    private final Workspace workspace;
    private final DistributionDraft draft;

    private final Picker<String> family;
    private final Picker<String> evidence;
    private final VBox figureRows = new VBox(6);
    private final Map<String, Runnable> figures = new LinkedHashMap<>();
    private final Label pending = Ui.styled(Ui.hint(""), "warning-text");
    private final SmallChart plot;
    private final FormulaField formula;
    private Place place = Place.of(Part.PARAMETER);

    DistributionEditor(Workspace workspace) {
        super(8);
        this.workspace = workspace;
        draft = new DistributionDraft(workspace);

        formula = new FormulaField(workspace, "Distribution").brief().prompt("or type it: gamma(sd = 50)");
        family = picker("Family of the distribution", draft::chooseFamily);
        evidence = picker("What is reported", title -> ways().stream()
                .filter(way -> way.title().equals(title))
                .findFirst()
                .ifPresent(draft::choose));
        plot = new SmallChart(workspace);
        getChildren().addAll(family, evidence, figureRows, pending, plot, formula);
    }

    void show(Place parameter) {
        place = parameter;
        draft.follow(parameter);
        formula.edit(parameter.at("distribution"));
        Optional<Recipe> recipe = draft.recipe();
        family.show(
                List.copyOf(FAMILIES.keySet()),
                key -> FAMILIES.getOrDefault(key, key),
                recipe.map(Recipe::family).orElse(""));
        evidence.show(
                ways().stream().map(Recipe::title).toList(),
                title -> title,
                recipe.map(Recipe::title).orElse(""));
        Ui.setShown(evidence, ways().size() > 1);
        List<String> wanted = recipe.map(Recipe::figures).orElse(List.of());
        if (!List.copyOf(figures.keySet()).equals(wanted)) {
            figures.clear();
            figureRows.getChildren().setAll(wanted.stream().map(this::row).toList());
        }
        figures.values().forEach(Runnable::run);

        Ui.setShown(figureRows, !wanted.isEmpty());
        pending.setText(
                !wanted.contains(Recipe.TABLE)
                        ? "Fill in the figures to apply it."
                        : workspace.project().tables().isEmpty()
                                ? "First add a table on the Data tables page."
                                : "Choose a table and a column to apply it.");
        Ui.setShown(pending, draft.isIncomplete());
        draft.density(plot::show);
    }

    private List<Recipe> ways() {
        return Recipe.ALL.stream()
                .filter(way -> draft.recipe()
                        .filter(chosen -> chosen.family().equals(way.family()))
                        .isPresent())
                .toList();
    }

    private Node row(String figure) {
        if (figure.equals(Recipe.TABLE) || figure.equals(Recipe.COLUMN)) {
            boolean isTable = figure.equals(Recipe.TABLE);
            Picker<String> box = picker(
                    figure,
                    name -> draft.setFigure(
                            figure, Formula.of(isTable ? Lexer.writtenName(name) : Lexer.writtenText(name))));
            figures.put(
                    figure,
                    () -> box.show(
                            isTable
                                    ? Named.names(workspace.project().tables())
                                    : Named.find(workspace.project().tables(), word(Recipe.TABLE))
                                            .map(DataTable::columnNames)
                                            .orElse(List.of()),
                            name -> name.isEmpty() ? "Choose…" : name,
                            word(figure)));
            return Inspector.row(figure, box);
        }
        FormulaField field = new FormulaField(workspace, figure)
                .brief()
                .prompt(figure.equals(Recipe.MEAN) ? "the value" : Recipe.isOptional(figure) ? "no limit" : "");
        figures.put(
                figure,
                () -> field.show(place.at("figure"), draft.figure(figure), typed -> {
                    draft.setFigure(figure, typed);
                    if (!workspace.document().isRehearsing()) {
                        show(place);
                    }
                }));
        return Ui.styled(Inspector.row(figure, field), "figure-row");
    }

    private String word(String figure) {
        return Lexer.tokens(draft.figure(figure).text()).get(0).text();
    }

    private Picker<String> picker(String name, Consumer<String> chosen) {
        return new Picker<>(name, choice -> {
            chosen.accept(choice);
            show(place);
        });
    }

    private static Map<String, String> families() {
        Map<String, String> titles = new LinkedHashMap<>();
        titles.put("", "None: fixed at its value");
        titles.put("beta", "Beta: probabilities, utilities");
        titles.put("gamma", "Gamma: costs, rates");
        titles.put("lognormal", "Lognormal: ratios");
        titles.put("normal", "Normal: coefficients, differences");
        titles.put("truncnormal", "Normal with limits");
        titles.put("uniform", "Uniform");
        titles.put("triangle", "Triangle");
        titles.put("logitnormal", "Logit-normal");
        titles.put("binomial", "Binomial proportion");
        titles.put("bernoulli", "Bernoulli: 0 or 1");
        titles.put("poisson", "Poisson count");
        titles.put("empirical", "Resampled from a table");
        return titles;
    }
}

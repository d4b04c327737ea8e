package org.sojourn.ui.pages.parameters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.ui.controls.formula.LiveValues;
import org.sojourn.ui.workspace.Workspace;

/** The distribution being put together for a parameter. It reaches the project as soon as its figures are all there. */
public final class DistributionDraft {
    private final Workspace workspace;
    private final LiveValues.Asker asker;
    private final Map<String, Formula> figures = new HashMap<>();
    private Place place = Place.of(Part.PARAMETER);
    private Formula stored = Formula.NONE;
    private Optional<Recipe> recipe = Optional.empty();

    public DistributionDraft(Workspace workspace) {
        this.workspace = workspace;
        asker = LiveValues.asker(workspace);
    }

    /** Starts over if it is another parameter, or its distribution has been changed elsewhere. */
    public void follow(Place parameter) {
        Formula now = FormulaPlaces.get(workspace.project(), parameter.at("distribution"));
        if (parameter.index() != place.index() || !now.equals(stored)) {
            stored = now;
            recipe = Recipe.behind(now);
            figures.clear();
            recipe.flatMap(known -> known.read(now)).ifPresent(figures::putAll);
        }
        place = parameter.at("distribution");
    }

    public Optional<Recipe> recipe() {
        return recipe;
    }

    public Formula figure(String name) {
        return figures.getOrDefault(name, Formula.NONE);
    }

    /** Of the distribution that the project has, worked out in the background. */
    void density(Consumer<Figure> answer) {
        Parameter shown = workspace.project().parameters().get(place.index());
        asker.ask(evaluator -> Density.of(evaluator, shown), answer);
    }

    /** Whether what is shown is not yet what the project has. */
    public boolean isIncomplete() {
        return recipe.isPresent() && recipe.get().write(figures).isEmpty();
    }

    /** Keeps the kind of evidence where the family takes it. Blank takes the distribution away. */
    public void chooseFamily(String family) {
        List<Recipe> ways =
                Recipe.ALL.stream().filter(way -> way.family().equals(family)).toList();
        if (ways.isEmpty()) {
            recipe = Optional.empty();
            store(Formula.NONE);
        } else {
            choose(ways.stream()
                    .filter(way -> way.write(figures).isPresent())
                    .findFirst()
                    .orElse(ways.get(0)));
        }
    }

    public void choose(Recipe chosen) {
        recipe = Optional.of(chosen);
        chosen.write(figures).ifPresent(this::store);
    }

    public void setFigure(String name, Formula figure) {
        Map<String, Formula> changed = workspace.document().isRehearsing() ? new HashMap<>(figures) : figures;
        changed.put(name, figure);
        recipe.flatMap(chosen -> chosen.write(changed)).ifPresent(this::store);
    }

    private void store(Formula formula) {
        stored = workspace.document().isRehearsing() ? stored : formula;
        workspace.edit("Change distribution", project -> FormulaPlaces.set(project, place, formula));
    }
}

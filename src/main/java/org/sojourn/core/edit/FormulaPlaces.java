package org.sojourn.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNodes;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.Rewriter;

/** Reads and writes the formula at a {@link Place}, as {@link Formulas} names them, whether or not one is there yet. */
public final class FormulaPlaces {
    private FormulaPlaces() {}

    /** Blank where the formula is left out, or the place is gone. */
    public static Formula get(Project project, Place place) {
        List<Formula> seen = new ArrayList<>();
        if (place.part() == Place.Part.PARAMETER) {
            // A sheet asks for these by the hundred, so the project is not rebuilt for each.
            Things.at(project, place).ifPresent(thing -> new Spot(place, noting(seen)).in((Parameter) thing));
        } else {
            change(project, place, noting(seen));
        }
        return seen.isEmpty() ? Formula.NONE : seen.get(0);
    }

    /** The project as it was if the place is gone. */
    public static Project set(Project project, Place place, Formula formula) {
        return change(project, place, old -> formula.isBlank() ? Formula.NONE : formula);
    }

    private static UnaryOperator<Formula> noting(List<Formula> seen) {
        return formula -> {
            seen.add(formula);
            return formula;
        };
    }

    private static Project change(Project project, Place place, UnaryOperator<Formula> change) {
        Spot spot = new Spot(place, change);
        return switch (place.part()) {
            case SETTINGS -> project.withSettings(spot.in("", project.settings()));
            case STRATEGY ->
                project.withStrategies(spot.among(
                        project.strategies(), one -> one.withStartValues(spot.in("start_values", one.startValues()))));
            case PARAMETER -> project.withParameters(spot.among(project.parameters(), spot::in));
            case FIT ->
                project.withFits(spot.among(project.fits(), fit -> fit.withWhere(spot.in("where", fit.where()))));
            case OUTCOME ->
                project.withOutcomes(
                        spot.among(project.outcomes(), one -> one.withDiscount(spot.in("discount", one.discount()))));
            case STATE -> project.withStates(spot.among(project.states(), spot::in));
            case TRANSITION -> project.withTransitions(spot.among(project.transitions(), spot::in));
            case TRACKER ->
                project.withTrackers(
                        spot.among(project.trackers(), one -> one.withInitial(spot.in("initial", one.initial()))));
            case TREE ->
                TreeNodes.rewrite(
                        project,
                        (at, node) -> at.index() == place.index()
                                ? node.withProbability(spot.in("probability", node.probability()))
                                        .withValues(spot.in("values", node.values()))
                                : node);
            case JOINT ->
                project.withPsa(project.psa().withJoint(spot.among(project.psa().joint(), spot::in)));
            case SCENARIO ->
                project.withScenarios(spot.among(
                        project.scenarios(), one -> one.withParameters(spot.in("parameters", one.parameters()))
                                .withSettings(spot.in("settings.", one.settings()))));
            default ->
                project.changeSetups(setups -> setups.rewritten(
                        Rewriter.ofFormulas((at, formula) -> at.equals(place) ? change.apply(formula) : formula)));
        };
    }

    private record Spot(Place place, UnaryOperator<Formula> change) {
        <T> List<T> among(List<T> items, UnaryOperator<T> inItem) {
            return place.index() >= 0 && place.index() < items.size()
                    ? Edits.changed(items, place.index(), inItem)
                    : items;
        }

        Formula in(String field, Formula formula) {
            return place.field().equals(field) ? change.apply(formula) : formula;
        }

        Map<String, Formula> in(String field, Map<String, Formula> formulas) {
            if (!place.field().startsWith(field + ".")) {
                return formulas;
            }
            String key = place.field().substring(field.length() + 1);
            return Edits.put(formulas, key, change.apply(formulas.getOrDefault(key, Formula.NONE)));
        }

        Settings in(String prefix, Settings settings) {
            for (Setting setting : Setting.values()) {
                if (setting.form() == Setting.Form.FORMULA && place.field().equals(prefix + setting.key())) {
                    return settings.with(
                            setting,
                            change.apply(Formula.of(settings.given().getOrDefault(setting, "")))
                                    .text());
                }
            }
            return settings;
        }

        Parameter in(Parameter parameter) {
            return parameter
                    .withValue(in("value", parameter.value()))
                    .withLow(in("low", parameter.low()))
                    .withHigh(in("high", parameter.high()))
                    .withDistribution(in("distribution", parameter.distribution()));
        }

        State in(State state) {
            return state.withInitial(in("initial", state.initial()))
                    .withInflow(in("inflow", state.inflow()))
                    .withValues(in("values", state.values()))
                    .withEntryValues(in("entry_values", state.entryValues()))
                    .withCurve(in("curve", state.curve()));
        }

        Transition in(Transition move) {
            return move.withFormula(in(move.kind().key(), move.formula()))
                    .withValues(in("values", move.values()))
                    .withSet(in("set", move.set()));
        }

        Joint in(Joint joint) {
            if (!(joint instanceof Joint.Dirichlet shares)) {
                return joint;
            }
            List<Formula> counts = new ArrayList<>();
            for (int i = 0;
                    i < Math.max(shares.parameters().size(), shares.counts().size());
                    i++) {
                counts.add(in(
                        "counts." + (i + 1),
                        i < shares.counts().size() ? shares.counts().get(i) : Formula.NONE));
            }
            return new Joint.Dirichlet(shares.parameters(), counts);
        }
    }
}

package org.sojourn.core.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.Rewriter;

/** Visits every formula of a project with its place: the one list of where formulas can stand. */
public final class Formulas {
    private final BiFunction<Place, Formula, Formula> change;

    private Formulas(BiFunction<Place, Formula, Formula> change) {
        this.change = change;
    }

    /** Every formula that is not blank, in the file's order. */
    public static Map<Place, Formula> of(Project project) {
        Map<Place, Formula> all = new LinkedHashMap<>();
        rewrite(project, (place, formula) -> {
            all.put(place, formula);
            return formula;
        });
        return all;
    }

    /** The project with each formula that is not blank replaced by what {@code change} makes of it. */
    public static Project rewrite(Project project, BiFunction<Place, Formula, Formula> change) {
        return new Formulas(change).inProject(project);
    }

    private Project inProject(Project project) {
        return project.withSettings(inSettings(Place.of(Place.Part.SETTINGS), "", project.settings()))
                .withStrategies(each(
                        Place.Part.STRATEGY,
                        project.strategies(),
                        (at, strategy) -> strategy.withStartValues(all(at, "start_values", strategy.startValues()))))
                .withParameters(each(Place.Part.PARAMETER, project.parameters(), this::inParameter))
                .withFits(
                        each(Place.Part.FIT, project.fits(), (at, fit) -> fit.withWhere(one(at, "where", fit.where()))))
                .withOutcomes(each(
                        Place.Part.OUTCOME,
                        project.outcomes(),
                        (at, outcome) -> outcome.withDiscount(one(at, "discount", outcome.discount()))))
                .withStates(each(Place.Part.STATE, project.states(), this::inState))
                .withTransitions(Edits.each(project.transitions(), this::inTransition))
                .withTrackers(each(
                        Place.Part.TRACKER,
                        project.trackers(),
                        (at, tracker) -> tracker.withInitial(one(at, "initial", tracker.initial()))))
                .withTree(TreeNodes.rewrite(project, this::inNode).tree())
                .withPsa(project.psa().withJoint(Edits.each(project.psa().joint(), this::inJoint)))
                .withScenarios(each(Place.Part.SCENARIO, project.scenarios(), (at, scenario) -> scenario.withParameters(
                                all(at, "parameters", scenario.parameters()))
                        .withSettings(inSettings(at, "settings.", scenario.settings()))))
                .changeSetups(
                        setups -> setups.rewritten(Rewriter.ofFormulas((at, formula) -> one(at, at.field(), formula))));
    }

    private Settings inSettings(Place at, String prefix, Settings settings) {
        Map<Setting, String> changed = new LinkedHashMap<>(settings.given());
        changed.replaceAll((setting, text) -> setting.form() == Setting.Form.FORMULA
                ? one(at, prefix + setting.key(), Formula.of(text)).text()
                : text);
        return new Settings(changed);
    }

    private Parameter inParameter(Place at, Parameter parameter) {
        return parameter
                .withValue(one(at, "value", parameter.value()))
                .withLow(one(at, "low", parameter.low()))
                .withHigh(one(at, "high", parameter.high()))
                .withDistribution(one(at, "distribution", parameter.distribution()));
    }

    private State inState(Place at, State state) {
        return state.withInitial(one(at, "initial", state.initial()))
                .withInflow(one(at, "inflow", state.inflow()))
                .withValues(all(at, "values", state.values()))
                .withEntryValues(all(at, "entry_values", state.entryValues()))
                .withCurve(one(at, "curve", state.curve()));
    }

    private Transition inTransition(int index, Transition transition) {
        Place at = Place.of(index, transition);
        return transition
                .withFormula(one(at, transition.kind().key(), transition.formula()))
                .withValues(all(at, "values", transition.values()))
                .withSet(all(at, "set", transition.set()));
    }

    private TreeNode inNode(Place at, TreeNode node) {
        return node.withProbability(one(at, "probability", node.probability()))
                .withValues(all(at, "values", node.values()));
    }

    private Joint inJoint(int index, Joint joint) {
        if (joint instanceof Joint.Dirichlet dirichlet) {
            Place at = Place.numbered(Place.Part.JOINT, index);
            return new Joint.Dirichlet(
                    dirichlet.parameters(),
                    Edits.each(dirichlet.counts(), (i, count) -> one(at, "counts." + (i + 1), count)));
        }
        return joint;
    }

    private Formula one(Place at, String field, Formula formula) {
        return formula.isBlank() ? formula : change.apply(at.at(field), formula);
    }

    private Map<String, Formula> all(Place at, String field, Map<String, Formula> formulas) {
        Map<String, Formula> changed = new LinkedHashMap<>(formulas);
        changed.replaceAll((key, formula) -> one(at, field + "." + key, formula));
        return changed;
    }

    private static <T extends Named> List<T> each(Place.Part part, List<T> items, BiFunction<Place, T, T> change) {
        return Edits.each(items, (index, item) -> change.apply(Place.of(part, index, item), item));
    }
}

package org.sojourn.ui.fits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.edit.Floors;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.formula.PlaceText;

/**
 * A spot where a fit can be put to work. The fit always reaches it through a parameter, which a scenario can replace.
 *
 * @param place the formula that is replaced; a parameter with no position stands for a new one
 * @param strategy the only one whose formula is replaced; blank for all
 */
record Use(String title, Place place, String strategy) {
    static final Use NEW_PARAMETER = new Use("As a new parameter", Place.of(Place.Part.PARAMETER), "");

    /** The spots for all strategies at once. */
    static List<Use> offered(Project project, FitStudy study) {
        List<Use> uses = new ArrayList<>();
        boolean isCurve = FitStudy.isCurve(study.fit());
        if (isCurve && project.type() == ModelType.PARTITIONED_SURVIVAL) {
            for (int i = 0; i < project.states().size() - 1; i++) {
                State state = project.states().get(i);
                uses.add(new Use(
                        "As the curve of " + state.title()
                                + (i > 0 && i == project.states().size() - 2 ? " (OS)" : ""),
                        Place.of(Place.Part.STATE, i, state).at("curve"),
                        ""));
            }
        }
        for (int i = 0; isCurve && i < project.transitions().size(); i++) {
            Transition move = project.transitions().get(i);
            boolean takesCurve = move.kind() == Transition.Kind.TIME || move.kind() == Transition.Kind.PROBABILITY;
            if (takesCurve && !move.from().equals(move.to()) && !move.formula().isComplement()) {
                Place place = Place.of(i, move);
                uses.add(new Use(
                        "For " + PlaceText.thing(project, place),
                        place.at(move.kind().key()),
                        ""));
            }
        }
        for (String name : study.replaceable()) {
            int index = Named.indexOf(project.parameters(), name);
            if (index >= 0) {
                Place place = Place.of(
                        Place.Part.PARAMETER, index, project.parameters().get(index));
                uses.add(new Use("As the value of " + name, place.at("value"), ""));
            }
        }
        uses.add(NEW_PARAMETER);
        return uses;
    }

    /** Where a fit most likely belongs: the only spot, or the state that progression-free or overall survival ends. */
    static Optional<Use> obvious(Project project, FitStudy study) {
        List<Use> spots = offered(project, study).stream()
                .filter(spot -> !spot.equals(NEW_PARAMETER))
                .toList();
        if (spots.size() <= 1) {
            return Optional.of(spots.isEmpty() ? NEW_PARAMETER : spots.get(0));
        }
        List<Use> states = spots.stream()
                .filter(spot -> spot.place().part() == Place.Part.STATE)
                .toList();
        Optional<String> endpoint = ColumnNames.endpoint(FitForm.of(study.fit()).first());
        if (states.size() == 2
                && (endpoint.equals(Optional.of("pfs"))
                        || Guesses.nameStem(study.fit()).matches("[der]fs(_.*)?"))) {
            return Optional.of(states.get(0));
        }
        return endpoint.filter(name -> name.equals("os") && !states.isEmpty())
                .map(name -> states.get(states.size() - 1));
    }

    Use onlyFor(Strategy one) {
        return new Use(title, place, one.name());
    }

    /** {@code value} is the fit's formula, and {@code stem} what a parameter for it is named after. */
    Project applyTo(Project project, Formula value, String stem) {
        if (place.part() == Place.Part.PARAMETER && place.index() >= 0) {
            return put(project, value);
        }
        Optional<Parameter> holder = project.parameters().stream()
                .filter(parameter -> parameter.value().equals(value))
                .findFirst();
        String name = holder.map(Parameter::name).orElseGet(() -> FreeNames.forValue(project, stem));
        Project held = holder.isPresent()
                ? project
                : Parameters.added(project, Parameter.of(name, value).withGroup("Fits"));
        String written = Lexer.writtenName(name);
        if (equals(NEW_PARAMETER)) {
            return held;
        }
        return put(
                held,
                Formula.of(
                        place.field().equals("probability") ? "compute_surv(" + written + ", state_time)" : written));
    }

    /** A curve keeps the floor of the one that it replaces, or background mortality would be lost unnoticed. */
    private Project put(Project project, Formula formula) {
        List<String> strategies = Named.names(project.strategies());
        Formula old = FormulaPlaces.get(project, place);
        Map<String, Formula> branches = new LinkedHashMap<>();
        strategies.forEach(name -> branches.put(name, old));
        ByStrategy.split(old, strategies).ifPresent(branches::putAll);
        branches.replaceAll((name, before) ->
                strategy.isEmpty() || name.equals(strategy) ? Floors.keeping(before, formula) : before);
        Set<Formula> different = Set.copyOf(branches.values());
        return FormulaPlaces.set(
                project,
                place,
                different.size() > 1
                        ? ByStrategy.join(branches)
                        : different.stream().findFirst().orElse(formula));
    }
}

package org.sojourn.ui.pages.fits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.edit.CurveSwap;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.edit.Things;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.workspace.Dialogs;

/**
 * A spot where a fit can be put to work. The fit always reaches it through a parameter, which a scenario can replace.
 *
 * @param place the formula that is replaced; a parameter with no position stands for a new one
 * @param strategy the only one whose formula is replaced; blank for all
 */
record Use(String title, Place place, String strategy) {
    private static final String INDENT = "      ";

    static final Use NEW_PARAMETER = new Use("As a new parameter", Place.of(Place.Part.PARAMETER), "");

    /** The spots for all strategies at once. */
    static List<Use> offered(Project project, FitStudy study) {
        List<Use> uses = new ArrayList<>();
        boolean isCurve = study.fit().method().kind().isCurve();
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
            Things.named(project, Place.Part.PARAMETER, name)
                    .ifPresent(place -> uses.add(new Use("As the value of " + name, place.at("value"), "")));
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

    /**
     * Empty if the user, asked what the fit replaces, cancels.
     *
     * @param value the fit's formula
     * @param stem what a parameter for it is named after
     */
    Optional<Project> applyTo(Project project, Formula value, String stem, Dialogs dialogs) {
        boolean ownEffect = !strategy.isEmpty()
                || ByStrategy.split(value, Named.names(project.strategies())).isPresent();
        if (place.part() == Place.Part.PARAMETER && place.index() >= 0) {
            return put(project, value, ownEffect, dialogs);
        }
        Optional<Parameter> holder = project.parameters().stream()
                .filter(parameter -> parameter.value().equals(value))
                .findFirst();
        String name = holder.map(Parameter::name).orElseGet(() -> FreeNames.forValue(project, stem));
        Project held = holder.isPresent()
                ? project
                : Parameters.added(project, Parameter.of(name, value).withGroup("Fits"));
        return equals(NEW_PARAMETER)
                ? Optional.of(held)
                : put(held, Formula.of(Lexer.writtenName(name)), ownEffect, dialogs);
    }

    private Optional<Project> put(Project project, Formula curve, boolean ownEffect, Dialogs dialogs) {
        List<String> strategies = project.strategies().isEmpty() ? List.of("") : Named.names(project.strategies());
        Formula old = FormulaPlaces.get(project, place);
        Map<String, Formula> branches = new LinkedHashMap<>();
        strategies.forEach(name -> branches.put(name, old));
        ByStrategy.split(old, strategies).ifPresent(branches::putAll);
        // Strategies that face the same question are asked it once.
        Map<CurveSwap.Ways, List<String>> questions = new LinkedHashMap<>();
        branches.forEach((name, before) -> {
            if (strategy.isEmpty() || name.equals(strategy)) {
                boolean isProbability = place.field().equals("probability");
                CurveSwap.Ways ways = new CurveSwap(project, name).of(before, curve, isProbability, ownEffect);
                questions.computeIfAbsent(ways, first -> new ArrayList<>()).add(name);
            }
        });
        for (Map.Entry<CurveSwap.Ways, List<String>> question : questions.entrySet()) {

            String under = question.getValue().size() == branches.size()
                    ? ""
                    : question.getValue().stream()
                            .map(name -> Titles.of(project.strategies(), name))
                            .collect(Collectors.joining(", ", " for ", ""));
            Optional<CurveSwap.Way> way = ask(question.getKey(), curve, under, dialogs);
            if (way.isEmpty()) {
                return Optional.empty();
            }
            question.getValue().forEach(name -> branches.put(name, way.get().result()));
        }
        Formula joined = Set.copyOf(branches.values()).size() > 1
                ? ByStrategy.join(branches)
                : branches.values().iterator().next();
        return Optional.of(FormulaPlaces.set(project, place, joined));
    }

    private static Optional<CurveSwap.Way> ask(CurveSwap.Ways question, Formula curve, String under, Dialogs dialogs) {
        List<CurveSwap.Way> ways = question.ways();
        if (question.clear()) {
            return Optional.of(ways.get(0));
        }
        List<String> answers = new ArrayList<>();
        StringBuilder detail = new StringBuilder(
                "The fit is written " + curve + ". The formula now comes to\n" + INDENT + question.formula());
        for (CurveSwap.Way way : ways) {
            answers.add(ways.size() == 1 ? "Replace" : "Use " + (answers.size() + 1));
            String number = ways.size() == 1 ? "" : answers.size() + ". ";
            String replaced = way.replaced().isEmpty()
                    ? "Nothing; background mortality becomes its floor"
                    : way.replaced().equals(question.formula()) ? "All of it" : way.replaced();
            String loss = way.losesBackground() ? ", which drops background mortality" : "";
            detail.append("\n\n" + number + replaced + loss + ":\n" + INDENT + way.result());
        }
        return dialogs.choose(
                        "What should the fit replace" + under + "?", detail.toString(), answers.toArray(String[]::new))
                .map(answer -> ways.get(answers.indexOf(answer)));
    }
}

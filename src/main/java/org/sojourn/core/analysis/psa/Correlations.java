package org.sojourn.core.analysis.psa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Correlation;
import org.sojourn.core.sampling.Copula;
import org.sojourn.core.sampling.Independent;
import org.sojourn.core.sampling.Source;

/** Ties the parameters that a project correlates into copulas, one for each set that is connected. */
final class Correlations {
    private final Project project;
    private final Problems problems;
    private final Map<Set<String>, Double> rho = new LinkedHashMap<>();

    Correlations(Project project, Problems problems) {
        this.project = project;
        this.problems = problems;
    }

    /** The same draws, with those that are correlated gathered into copulas. */
    List<Source> tie(Map<String, Independent> independent, Set<String> drawnJointly, Set<String> fromPopulation) {
        List<Correlation> pairs = project.psa().correlations();
        Map<String, Set<String>> groups = new HashMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            Correlation pair = pairs.get(i);
            if (isSound(pair, Place.numbered(Place.Part.CORRELATION, i), drawnJointly, fromPopulation)
                    && independent.containsKey(pair.first())
                    && independent.containsKey(pair.second())) {
                rho.put(Set.of(pair.first(), pair.second()), pair.rho());
                Set<String> joined = new HashSet<>(groups.getOrDefault(pair.first(), Set.of(pair.first())));
                joined.addAll(groups.getOrDefault(pair.second(), Set.of(pair.second())));
                joined.forEach(name -> groups.put(name, joined));
            }
        }
        List<Source> sources = new ArrayList<>();
        Set<Set<String>> made = new HashSet<>();
        independent.forEach((name, own) -> {
            Set<String> group = groups.get(name);
            if (group == null) {
                sources.add(own);
            } else if (made.add(group)) {
                copula(independent.values().stream()
                                .filter(margin -> group.contains(margin.slot().name()))
                                .toList())
                        .ifPresent(sources::add);
            }
        });
        return sources;
    }

    private boolean isSound(Correlation pair, Place place, Set<String> drawnJointly, Set<String> fromPopulation) {
        Problems own = new Problems();
        for (String name : List.of(pair.first(), pair.second())) {
            Optional<Parameter> parameter = Named.find(TableInputs.allParameters(project), name);
            if (parameter.isEmpty()) {
                own.error(place, project.lacking(Place.Part.PARAMETER, name));
            } else if (drawnJointly.contains(name)) {
                own.error(
                        place,
                        name + " is drawn jointly with others already, so it cannot be given a correlation too.");
            } else if (parameter.get().distribution().isBlank() && !fromPopulation.contains(name)) {
                own.error(
                        place,
                        name
                                + " has no distribution, so it cannot be correlated. Give it one, or remove the correlation.");
            }
        }
        String between = "The correlation between " + pair.first() + " and " + pair.second();
        if (pair.first().equals(pair.second())) {
            own.error(place, between + " needs two different parameters.");
        } else if (rho.containsKey(Set.of(pair.first(), pair.second()))) {
            own.error(place, between + " is given twice. Remove one.");
        }
        if (!(Math.abs(pair.rho()) <= 1)) {
            own.error(
                    place.at("rho"), between + " is " + Numbers.brief(pair.rho()) + ", but must lie between -1 and 1.");
        }
        problems.addAll(own.toList());
        return !own.hasErrors();
    }

    private Optional<Source> copula(List<Independent> margins) {
        List<String> names =
                margins.stream().map(margin -> margin.slot().name()).toList();
        double[][] matrix = names.stream()
                .map(row -> names.stream()
                        .mapToDouble(column -> row.equals(column) ? 1 : rho.getOrDefault(Set.of(row, column), 0.0))
                        .toArray())
                .toArray(double[][]::new);
        try {
            return Optional.of(new Copula(margins, matrix));
        } catch (InvalidInput impossible) {
            problems.error(Place.of(Place.Part.PSA).at("correlations"), impossible.explanation());
            return Optional.empty();
        }
    }
}

package org.sojourn.io.project;

import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** What is compared, on what, and for whom: {@code strategies}, {@code outcomes} and {@code population}. */
final class ComparisonSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withStrategies(top.objects("strategies", Place.Part.STRATEGY, ComparisonSection::strategy))
                .withOutcomes(top.objects("outcomes", Place.Part.OUTCOME, ComparisonSection::outcome))
                .withPopulation(top.object("population", Place.Part.POPULATION, ComparisonSection::population)
                        .orElse(null));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.put("strategies", Json.list(project.strategies(), ComparisonSection::json));
        top.put("outcomes", Json.list(project.outcomes(), ComparisonSection::json));
        Population population = project.population();
        if (population != null) {
            top.object(
                    "population",
                    new ObjectBuilder()
                            .put("table", Json.of(population.table()))
                            .text("weight", population.weight())
                            .text("group", population.group()));
        }
    }

    private static Strategy strategy(Fields fields) {
        return new Strategy(fields.name(), fields.about(), fields.formulas("start_values"));
    }

    private static Outcome outcome(Fields fields) {
        return new Outcome(
                fields.name(), fields.about(), fields.choice("role", Outcome.Role.OTHER), fields.formula("discount"));
    }

    private static Population population(Fields fields) {
        return new Population(
                fields.required("table").map(Value::text).orElse(""), fields.text("weight"), fields.text("group"));
    }

    private static Json json(Strategy strategy) {
        return ObjectBuilder.named(strategy)
                .formulas("start_values", strategy.startValues())
                .notes(strategy.about())
                .build();
    }

    private static Json json(Outcome outcome) {
        return ObjectBuilder.named(outcome)
                .choice("role", outcome.role(), Outcome.Role.OTHER)
                .formula("discount", outcome.discount())
                .notes(outcome.about())
                .build();
    }
}

package org.sojourn.presentation.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.chart.Axis;

/**
 * What is added up: one outcome, or all the costs together.
 *
 * @param outcomes by their positions in the project
 */
public record Measure(String title, List<Integer> outcomes, Outcome.Role role) {
    /** Costs first, and their total after them where there are several. */
    public static List<Measure> all(Project project) {
        List<Measure> all = new ArrayList<>(withRole(project, Outcome.Role.COST));
        if (all.size() > 1) {
            all.add(new Measure(
                    "Total cost",
                    all.stream().map(cost -> cost.outcomes().get(0)).toList(),
                    Outcome.Role.COST));
        }
        all.addAll(withRole(project, Outcome.Role.EFFECT));
        all.addAll(withRole(project, Outcome.Role.OTHER));
        return List.copyOf(all);
    }

    /** The same, as a list to choose from: the total leads. */
    public static List<Measure> choices(Project project) {
        return all(project).stream()
                .sorted(Comparator.comparingInt(measure -> -measure.outcomes().size()))
                .toList();
    }

    public static List<Measure> withRole(Project project, Outcome.Role role) {
        return IntStream.range(0, project.outcomes().size())
                .filter(i -> project.outcomes().get(i).role() == role)
                .mapToObj(i -> new Measure(
                        Comparison.capitalised(Display.unit(project.outcomes().get(i))), List.of(i), role))
                .toList();
    }

    public boolean counts(Item item) {
        return outcomes.contains(item.outcome());
    }

    public Axis axis(Project project) {
        return role == Outcome.Role.COST ? Axis.money(title, Display.of(project)) : Axis.quantity(title);
    }
}

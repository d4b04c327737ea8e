package org.sojourn.core.edit;

import java.util.HashMap;
import java.util.Map;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;

/** The parameters that are just another name for something, such as a table or {@code strategy}. */
final class Aliases {
    private final Map<String, String> standsFor = new HashMap<>();

    Aliases(Project project) {
        for (Parameter parameter : project.parameters()) {
            if (Syntax.of(parameter.value()).tree().orElse(null) instanceof Expr.Name name) {
                standsFor.putIfAbsent(parameter.name(), name.name());
            }
        }
    }

    String resolve(String name) {
        String meant = name;
        // Counted, as aliases may run in a circle.
        for (int steps = 0; steps < standsFor.size() && standsFor.containsKey(meant); steps++) {
            meant = standsFor.get(meant);
        }
        return meant;
    }

    boolean isStrategy(String name) {
        return resolve(name).equals(Variable.STRATEGY.key());
    }
}

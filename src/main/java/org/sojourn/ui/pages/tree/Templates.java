package org.sojourn.ui.pages.tree;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;

/** What an end of a tree can become in one step. A number is that of a written node, as in {@link Nodes}. */
final class Templates {
    private Templates() {}

    /** The four results of a test. A figure that is a plain number becomes a parameter, so that it can be varied. */
    static Project diagnosticTest(
            Project project, int number, Formula prevalence, Formula sensitivity, Formula specificity) {
        List<Parameter> parameters = new ArrayList<>(project.parameters());
        String ill = named(project, parameters, "prevalence", prevalence);
        String found = named(project, parameters, "sensitivity", sensitivity);
        String cleared = named(project, parameters, "specificity", specificity);
        return TreeEdits.change(project.withParameters(parameters), number, end -> end.withEnter("")
                .withChildren(List.of(
                        result(end, "True positive", ill + " * " + found),
                        result(end, "False negative", ill + " * (1 - " + found + ")"),
                        result(end, "False positive", "(1 - " + ill + ") * (1 - " + cleared + ")"),
                        result(end, "True negative", "(1 - " + ill + ") * " + cleared))));
    }

    private static String named(Project project, List<Parameter> parameters, String stem, Formula figure) {
        if (!(Syntax.of(figure).tree().orElse(null) instanceof Expr.Numeral)) {
            return TreeEdits.bracketed(figure);
        }
        String name = FreeNames.forValue(project, stem);
        parameters.add(Parameter.of(name, figure));
        return name;
    }

    private static TreeNode result(TreeNode end, String name, String probability) {
        return TreeNode.named(name).withProbability(Formula.of(probability)).withEnter(end.enter());
    }

    /** Puts a cohort model behind a tree, and sends this end into it.  */
    static Project continuedInStates(Project project, int number) {
        List<State> states = project.states().isEmpty()
                ? List.of(State.named("alive"), State.named("dead"))
                : Edits.each(project.states(), (index, state) -> state.withInitial(Formula.NONE));
        Project cohort = Nodes.change(
                        project,
                        (other, node) ->
                                node.withEnter(other == number ? states.get(0).name() : ""))
                .withType(ModelType.COHORT)
                .withStates(states);
        return cohort.settings().horizon().isBlank() ? cohort.withSetting(Setting.HORIZON, "30") : cohort;
    }
}

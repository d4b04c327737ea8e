package org.sojourn.ui.pages.parameters;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Workspace;

/** The edits of the Functions tab. */
record FunctionsViewModel(Workspace workspace) {
    /** Adds one that works as it stands, to be changed. */
    Place add() {
        UserFunction added = new UserFunction(
                FreeNames.among(workspace.project().functions(), "my_function"),
                About.NONE,
                List.of("x"),
                Formula.of("x"));
        workspace.edit("Add function", now -> now.withFunctions(Edits.added(now.functions(), added)));
        return place(count() - 1);
    }

    int count() {
        return workspace.project().functions().size();
    }

    Place place(int index) {
        return workspace.project().placeOf(Place.Part.FUNCTION, index);
    }

    UserFunction function(int index) {
        return workspace.project().functions().get(index);
    }

    /** A call to start trying it from. */
    Formula example(int index) {
        UserFunction function = function(index);
        return Formula.of(function.arguments().stream()
                .map(name -> Lexer.writtenName(name) + " = 1")
                .collect(Collectors.joining(", ", Lexer.writtenName(function.name()) + "(", ")")));
    }

    Optional<String> faultInArguments(int index, String typed) {
        return withArguments(index, typed).problems().stream()
                .map(Problem::message)
                .findFirst();
    }

    void setArguments(int index, String typed) {
        withArguments(index, typed).value().ifPresent(changed -> workspace.edit("Change arguments", now -> changed));
    }

    void describe(int index, String edit, UnaryOperator<About> change) {
        if (index < count()) {
            workspace.edit(
                    edit,
                    now -> now.changeFunction(index, function -> function.withAbout(change.apply(function.about()))));
        }
    }

    private Checked<Project> withArguments(int index, String typed) {
        List<String> names = Stream.of(typed.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return index < count() ? Rename.arguments(workspace.project(), index, names) : Checked.of(workspace.project());
    }
}

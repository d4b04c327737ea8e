package org.sojourn.ui.controls.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.formula.DistributionForms;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.function.RowFunctions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.project.Project;

/**
 * The call that the caret stands in.
 *
 * @param subject its first argument, which may name a table or a fit
 */
record OpenCall(String function, String subject, boolean atArgumentStart) {
    static Optional<OpenCall> at(String text, int caret) {
        List<Token> tokens = Lexer.tokens(text.substring(0, caret));
        int last = tokens.size() - 2;
        int depth = 0;
        for (int i = last; i >= 1; i--) {
            depth += tokens.get(i).is(")") ? 1 : tokens.get(i).is("(") ? -1 : 0;
            if (depth < 0 && tokens.get(i - 1).kind() == Token.Kind.NAME) {
                Token before = tokens.get(tokens.get(last).kind() == Token.Kind.NAME ? last - 1 : last);
                return Optional.of(new OpenCall(
                        tokens.get(i - 1).text(), tokens.get(i + 1).text(), before.is("(") || before.is(",")));
            }
            depth = Math.max(depth, 0);
        }
        return Optional.empty();
    }

    /** Its arguments and a line of help; blank if there is no such function. */
    String help(Project project, Expectation expected) {
        Optional<UserFunction> own = Named.find(project.functions(), function);
        if (own.isPresent()) {
            return own.get().usage() + "\n" + own.get().help();
        }
        List<DistributionForms.Form> forms = DistributionForms.named(function);
        if (!forms.isEmpty()
                && (expected.kind() == Expectation.Kind.DISTRIBUTION
                        || Functions.named(function).isEmpty())) {
            return forms.stream().map(DistributionForms.Form::usage).collect(Collectors.joining("\n"));
        }
        return Functions.named(function)
                .map(known -> known.usage() + "\n" + known.help())
                .orElse("");
    }

    /** The names that only the project knows: strategies, a table's columns, a fit's covariates. */
    List<String> argumentNames(Project project) {
        return switch (Functions.named(function).map(Definition::name).orElse("")) {
            case "by_strategy" -> Named.names(project.strategies());
            case "look_up", "life_table" ->
                Named.find(project.tables(), subject)
                        .map(DataTable::columnNames)
                        .orElse(List.of());
            case "predict" ->
                Named.find(project.fits(), subject).map(Fit::covariates).orElse(List.of());
            default ->
                Named.find(project.functions(), function)
                        .map(UserFunction::arguments)
                        .orElse(List.of());
        };
    }

    /** The tables of the sums and products that the caret stands in, the innermost first. */
    static List<String> summedAt(String text, int caret) {
        List<Token> tokens = Lexer.tokens(text.substring(0, caret));
        List<String> tables = new ArrayList<>();
        int depth = 0;
        for (int i = tokens.size() - 2; i >= 1; i--) {
            depth += tokens.get(i).is(")") ? 1 : tokens.get(i).is("(") ? -1 : 0;
            if (depth < 0 && RowFunctions.includes(tokens.get(i - 1).text())) {
                tables.add(tokens.get(i + 1).text());
            }
            depth = Math.max(depth, 0);
        }
        return tables;
    }
}

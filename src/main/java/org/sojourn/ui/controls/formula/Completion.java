package org.sojourn.ui.controls.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.edit.Things;
import org.sojourn.core.formula.DistributionForms;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/**
 * Something that could be typed at the caret.
 *
 * @param shown with a function's arguments
 * @param inserted what takes the place of {@code replaced}
 */
record Completion(String name, String shown, String help, String inserted, Span replaced, String style) {
    static final int MOST = 50;

    /** For the word that ends at the caret, those that start with it first. With {@code all}, even if there is no word. */
    static List<Completion> at(String text, int caret, Project project, Expectation expected, boolean all) {
        List<Token> tokens = Lexer.tokens(text.substring(0, caret));
        Optional<List<Completion>> inBrackets = CellCompletions.at(text, caret, project);
        if (inBrackets.isPresent()) {
            return inBrackets.get();
        }
        Token last = tokens.get(Math.max(0, tokens.size() - 2));
        boolean inWord = last.kind() == Token.Kind.NAME && last.span().end() == caret;
        if (!inWord && !all) {
            return List.of();
        }
        String word = inWord ? last.text() : "";
        Span span = inWord ? last.span() : new Span(caret, caret);
        String lower = word.toLowerCase(Locale.ROOT);
        Optional<OpenCall> call = OpenCall.at(text, caret);
        return candidates(project, expected, call, OpenCall.summedAt(text, caret), span)
                .filter(one -> word.length() < 2
                        ? one.lowerName().startsWith(lower)
                        : one.lowerName().contains(lower))
                .sorted(Comparator.comparing((Completion one) -> !one.inserted.equals(word))
                        .thenComparing(one -> !one.lowerName().startsWith(lower)))
                .limit(MOST)
                .toList();
    }

    private String lowerName() {
        return name.toLowerCase(Locale.ROOT);
    }

    private static Stream<Completion> candidates(
            Project project, Expectation expected, Optional<OpenCall> call, List<String> summed, Span span) {
        if (expected.kind() == Expectation.Kind.DISTRIBUTION && call.isEmpty()) {
            return distributions(span);
        }
        List<Completion> all = new ArrayList<>();
        call.filter(open -> Functions.means(open.function(), "random"))
                .ifPresent(open -> distributions(span).forEach(all::add));
        call.filter(OpenCall::atArgumentStart).ifPresent(open -> {
            String help = "An argument of " + open.function() + "().";
            for (String name : open.argumentNames(project)) {
                String inserted = Lexer.writtenName(name) + " = ";
                all.add(new Completion(name, name + " =", help, inserted, span, Colouring.ARGUMENT));
            }
        });
        Stream.concat(summed.stream(), Stream.of(expected.table()))
                .flatMap(name -> Named.find(project.tables(), name).stream())
                .forEach(table -> table.columnNames()
                        .forEach(column ->
                                all.add(value(column, "A column of " + table.name() + ".", span, Colouring.NAME))));
        expected.arguments(project)
                .forEach(name -> all.add(value(name, "An argument of this function.", span, Colouring.NAME)));
        for (UserFunction function : project.functions()) {
            all.add(new Completion(
                    function.name(),
                    function.usage(),
                    function.help(),
                    Lexer.writtenName(function.name()) + "(",
                    span,
                    Colouring.FUNCTION));
        }
        for (Place.Part part : Things.VALUES) {
            for (Named thing : project.named(part)) {
                String detail =
                        thing instanceof Parameter parameter ? "= " + parameter.value() : "A " + part.key() + ".";
                all.add(value(thing.name(), (thing.about().label() + "  " + detail).strip(), span, Colouring.NAME));
            }
        }
        Variable.all().stream()
                .filter(variable -> !variable.name().equals(Variable.BASE) || expected.allowsBase())
                .filter(variable -> !variable.name().equals(Variable.COMPLEMENT.key()) || expected.allowsComplement())
                .forEach(variable -> all.add(value(variable.name(), variable.help(), span, Colouring.VARIABLE)));
        for (Definition function : Functions.all()) {
            String name = function.name();
            all.add(new Completion(name, function.usage(), function.help(), name + "(", span, Colouring.FUNCTION));
        }
        return all.stream();
    }

    private static Completion value(String name, String help, Span span, String style) {
        return new Completion(name, name, help, Lexer.writtenName(name), span, style);
    }

    private static Stream<Completion> distributions(Span span) {
        return DistributionForms.all().stream().map(form -> {
            String start = form.name() + "("
                    + (form.byPosition() ? "" : form.arguments().get(0) + " = ");
            return new Completion(form.name(), form.usage(), form.help(), start, span, Colouring.FUNCTION);
        });
    }
}

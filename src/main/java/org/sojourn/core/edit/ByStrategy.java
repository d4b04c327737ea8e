package org.sojourn.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Formula;

/** A formula that is one call of {@code by_strategy}, taken apart into a formula for each strategy and put together. */
public final class ByStrategy {
    /** Between the strategies' formulas or values, wherever they stand in one line. */
    public static final String BETWEEN = "; ";

    static final String DEFAULT = "default";

    private ByStrategy() {}

    static boolean isFunction(String function) {
        return Functions.means(function, "by_strategy");
    }

    /** Each strategy's branch, blank where it has none; empty if the formula is anything else, or names an unknown strategy. */
    public static Optional<Map<String, Formula>> split(Formula formula, List<String> strategies) {
        List<Token> tokens = Lexer.tokens(formula.text());
        if (tokens.size() < 4
                || tokens.get(0).kind() != Token.Kind.NAME
                || !isFunction(tokens.get(0).text())
                || !tokens.get(1).is("(")) {
            return Optional.empty();
        }
        Map<String, Formula> written = new HashMap<>();
        int end = 1;
        for (Branch branch : branches(tokens, 1)) {
            boolean known = strategies.contains(branch.name()) || branch.name().equals(DEFAULT);
            Formula value = Formula.of(branch.value().of(formula.text()).strip());
            if (!known || written.put(branch.name(), value) != null) {
                return Optional.empty();
            }
            end = branch.lastToken();
        }
        if (end != tokens.size() - 3 || !tokens.get(end + 1).is(")")) {
            return Optional.empty();
        }
        Map<String, Formula> all = new LinkedHashMap<>();
        strategies.forEach(
                name -> all.put(name, written.getOrDefault(name, written.getOrDefault(DEFAULT, Formula.NONE))));
        return Optional.of(all);
    }

    /** Blank branches are left out, and the whole is blank if all are. */
    public static Formula join(Map<String, Formula> branches) {
        String arguments = branches.entrySet().stream()
                .filter(branch -> branch.getValue().isPresent())
                .map(branch -> Lexer.writtenName(branch.getKey()) + " = "
                        + branch.getValue().bare())
                .collect(Collectors.joining(", "));
        return arguments.isEmpty() ? Formula.NONE : Formula.of("by_strategy(" + arguments + ")");
    }

    /** An argument as it is written, brackets and all. One without a name has a blank one. */
    record Branch(String name, Span whole, Span value, int lastToken) {}

    /** The arguments of the call whose opening bracket is the token at {@code open}. */
    static List<Branch> branches(List<Token> tokens, int open) {
        List<Branch> branches = new ArrayList<>();
        int depth = 0;
        int first = open + 1;
        for (int i = first; i < tokens.size() && depth >= 0; i++) {
            Token token = tokens.get(i);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth < 0 || (depth == 0 && token.is(","))) {
                if (i > first) {
                    boolean named = i > first + 1 && tokens.get(first + 1).is("=");
                    int start = tokens.get(first).span().start();
                    int end = tokens.get(i - 1).span().end();
                    branches.add(new Branch(
                            named ? tokens.get(first).text() : "",
                            new Span(start, end),
                            new Span(named ? tokens.get(first + 1).span().end() : start, end),
                            i - 1));
                }
                first = i + 1;
            }
        }
        return branches;
    }

    /**
     * For a narrow space: each strategy's formula in turn, with semicolons between, which no formula can hold. Any other
     * formula is as it stands, and so is one that could not be read back.
     *
     * @param shown how a branch is written
     */
    public static String inBrief(Formula formula, List<String> strategies, Function<Formula, String> shown) {
        return !formula.text().contains("_strategy")
                ? formula.text()
                : split(formula, strategies)
                        .map(each -> each.values().stream()
                                .map(shown)
                                .collect(Collectors.joining(BETWEEN))
                                .strip())
                        .filter(brief -> ofBrief(brief, strategies, Formula::of).isPresent())
                        .orElse(formula.text());
    }

    /** The reverse of {@link #inBrief}; empty unless the text has a part for each of two or more strategies. */
    public static Optional<Formula> ofBrief(String text, List<String> strategies, Function<String, Formula> read) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (Token token : Lexer.tokens(text)) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (token.kind() == Token.Kind.END
                    || (depth == 0 && token.span().of(text).equals(BETWEEN.strip()))) {
                parts.add(text.substring(start, token.span().start()).strip());
                start = token.span().end();
            }
        }
        if (parts.size() < 2 || parts.size() != strategies.size()) {
            return Optional.empty();
        }
        Map<String, Formula> branches = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            branches.put(strategies.get(i), read.apply(parts.get(i)));
        }
        // A stray comma, as in 1,2,3, would become a further argument.
        return Optional.of(join(branches))
                .filter(joined -> split(joined, strategies).isPresent());
    }
}

package org.sojourn.core.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sojourn.core.formula.function.RowFunctions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Formula;

/**
 * A name or a text in a formula, with the call that it stands in. Mentions are found from tokens, so a formula that
 * does not parse still has them.
 *
 * @param argument the name of the argument that it stands in; blank for one given by position
 * @param sums the sums and products over tables in whose formulas it stands, the innermost first
 * @param comparedWith the name or text on the other side of its {@code ==} or {@code !=}; else blank
 */
record Mention(Role role, Token token, Caller caller, String argument, String comparedWith, List<Caller> sums) {
    enum Role {
        VALUE,
        ARGUMENT_NAME,
        TEXT
    }

    /** A call, filled in as its tokens go by. */
    static final class Caller {
        final String function;
        final Set<String> argumentNames = new HashSet<>();
        /** The table or fit that it reads, and where that name ends. */
        String subject = "";

        int subjectEnd;
        /** Where its closing bracket stands; -1 if it has none. */
        int close = -1;

        private String argument = "";

        /** Its function, in the case that it was written in. */
        final String spelt;

        private Caller(String spelt) {
            this.spelt = spelt;
            this.function = spelt.toLowerCase(Locale.ROOT);
        }

        boolean choosesByStrategy() {
            return ByStrategy.isFunction(function);
        }

        boolean looksUp() {
            return function.equals("look_up") || function.equals("life_table") || function.equals("[");
        }
    }

    /** The argument that the row of {@code table[row, column]} stands in. The column's is {@code value}, as in a look-up. */
    static final String ROW = "[row]";

    /** Those that only pass values on, so that what stands in them belongs to the call around. */
    private static final Set<String> SEE_THROUGH = Set.of("c", "if", "ifelse");

    String text() {
        return token.text();
    }

    /** Another name, spelt as this spot needs it. */
    String spelling(String name) {
        return token.kind() == Token.Kind.TEXT ? Lexer.writtenText(name) : Lexer.writtenName(name);
    }

    static List<Mention> in(Formula formula) {
        List<Token> tokens = Lexer.tokens(formula.text());
        List<Mention> found = new ArrayList<>();
        Deque<Caller> open = new ArrayDeque<>(List.of(new Caller("")));
        for (int i = 0; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(Math.max(0, i - 1));
            Caller inner = open.element();
            if (token.is("(")) {
                open.push(new Caller(before.kind() == Token.Kind.NAME ? before.text() : "c"));
            } else if (token.is("[")) {
                open.push(new Caller("["));
                open.element().subject = before.text();
                open.element().argument = ROW;
            } else if ((token.is(")") || token.is("]")) && open.size() > 1) {
                open.pop().close = token.span().start();
            } else if (token.is(",")) {
                inner.argument = inner.function.equals("[") ? "value" : "";
            } else if (isWord(token) && tokens.get(i + 1).is("=") && (before.is("(") || before.is(","))) {
                inner.argument = token.text();
                inner.argumentNames.add(token.text());
                found.add(new Mention(Role.ARGUMENT_NAME, token, inner, token.text(), "", List.of()));
            } else if (isWord(token) && !tokens.get(i + 1).is("(")) {
                found.add(value(tokens, i, open));
            }
        }
        return found;
    }

    private static Mention value(List<Token> tokens, int at, Deque<Caller> open) {
        Token token = tokens.get(at);
        Caller caller = open.stream()
                .filter(call -> !SEE_THROUGH.contains(call.function))
                .findFirst()
                .orElseThrow();
        Role role = token.kind() == Token.Kind.TEXT ? Role.TEXT : Role.VALUE;
        if (role == Role.VALUE
                && caller.subject.isEmpty()
                && Set.of("", "table", "fit").contains(caller.argument)) {
            caller.subject = token.text();
            caller.subjectEnd = token.span().end();
        }
        List<Caller> sums = open.stream()
                .filter(call -> RowFunctions.includes(call.function)
                        && call.subjectEnd != token.span().end())
                .toList();
        return new Mention(role, token, caller, caller.argument, comparedWith(tokens, at), sums);
    }

    private static String comparedWith(List<Token> tokens, int at) {
        for (int side : new int[] {-1, 1}) {
            int other = at + 2 * side;
            if (other >= 0 && other < tokens.size() && isWord(tokens.get(other))) {
                Token sign = tokens.get(at + side);
                if (sign.is("==") || sign.is("!=") || sign.is("<>")) {
                    return tokens.get(other).text();
                }
            }
        }
        return "";
    }

    private static boolean isWord(Token token) {
        return token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.TEXT;
    }
}

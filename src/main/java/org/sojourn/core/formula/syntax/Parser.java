package org.sojourn.core.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Limits;

/** Builds the tree by precedence climbing, and words the mistakes that R and Excel habits lead to. */
final class Parser {
    private static final String DECIMAL_COMMA =
            "A comma only separates a function's arguments. Write decimals with a point, as in 1.5, and no thousands separators.";

    private static final String SQUARE_BRACKETS =
            "Square brackets read one cell of a table, as in costs[\"Rash\", \"price\"]. Use round brackets for anything else.";

    private final String text;
    private final List<Token> tokens;
    private final Commas commas;
    private final List<Finding> warnings = new ArrayList<>();
    private int at;
    private int depth;

    private Parser(String text) {
        this.text = text;
        this.tokens = Lexer.tokens(text);
        this.commas = new Commas(text, tokens);
    }

    static Syntax parse(String text) {
        if (text.length() > Limits.FORMULA_CHARACTERS) {
            return refused(Finding.error(
                    new Span(0, text.length()),
                    "The formula has " + Numbers.count(text.length()) + " characters; the limit is "
                            + Numbers.count(Limits.FORMULA_CHARACTERS) + ". Move parts of it into parameters."));
        }
        Parser parser = new Parser(text);
        try {
            return parser.commas
                    .refusal()
                    .map(Parser::refused)
                    .orElseGet(() -> new Syntax(Optional.of(parser.whole()), parser.warnings));
        } catch (Refusal refusal) {
            return refused(refusal.finding);
        }
    }

    private static Syntax refused(Finding error) {
        return new Syntax(Optional.empty(), List.of(error));
    }

    private Expr whole() {
        skip("=");
        if (peek().kind() == Token.Kind.END) {
            throw new Refusal(peek().span(), "This needs a value or a formula.");
        }
        Expr tree = expression(0);
        if (peek().kind() != Token.Kind.END) {
            throw unexpected();
        }
        return tree;
    }

    private Expr expression(int loosest) {
        int start = peek().span().start();
        Expr left = operand();
        boolean compared = false;
        for (Operator operator = Operator.of(peek());
                operator != null && operator.precedence() >= loosest;
                operator = Operator.of(peek())) {
            if (compared && operator.isComparison()) {
                throw new Refusal(peek().span(), "Comparisons cannot be chained. Write a < b & b < c.");
            }
            compared = operator.isComparison();
            at++;
            Expr right = operator == Operator.POWER ? exponent() : expression(operator.precedence() + 1);
            left = new Expr.Binary(operator, left, right, from(start));
        }
        return left;
    }

    private Expr exponent() {
        Expr exponent = nested(Operator.POWER.precedence());
        if (isBarePower(exponent)) {
            warnings.add(Finding.warning(
                    exponent.span(),
                    "a^b^c is a^(b^c) here, as in R, but (a^b)^c in Excel. Add brackets to say which you mean."));
        }
        return exponent;
    }

    private Expr operand() {
        Token token = peek();
        int start = token.span().start();
        if (skip("-")) {
            Expr operand = nested(Operator.MINUS_PRECEDENCE);
            if (isBarePower(operand)) {
                warnings.add(Finding.warning(
                        from(start),
                        "-a^b is -(a^b) here, as in R, but (-a)^b in Excel. Add brackets to say which you mean."));
            }
            return new Expr.Negation(operand, from(start));
        }
        if (skip("+")) {
            return nested(Operator.MINUS_PRECEDENCE);
        }
        if (skip("!")) {
            return new Expr.Not(nested(Operator.NOT_PRECEDENCE), from(start));
        }
        if (skip("(")) {
            Expr inside = nested(0);
            close(token);
            return inside;
        }
        return atom(token);
    }

    private Expr atom(Token token) {
        at++;
        return switch (token.kind()) {
            case NUMBER -> new Expr.Numeral(Double.parseDouble(token.text()), token.span());
            case TEXT -> new Expr.Text(token.text(), token.span());
            case NAME -> peek().is("(") ? call(token) : peek().is("[") ? cell(token) : named(token);
            case BAD -> throw new Refusal(token.span(), token.text());
            case END ->
                throw new Refusal(
                        tokens.get(at - 2).span(),
                        "The formula ends after " + tokens.get(at - 2).text() + ", where a value should follow.");
            case SYMBOL ->
                throw new Refusal(
                        token.span(),
                        token.is("[")
                                ? SQUARE_BRACKETS
                                : token.is("*") && at > 1 && tokens.get(at - 2).is("*")
                                        ? "Write a power with ^."
                                        : "A value is missing before " + token.text() + " at character "
                                                + (token.span().start() + 1) + ".");
        };
    }

    private static Expr named(Token token) {
        return switch (token.text()) {
            case "TRUE" -> new Expr.Numeral(1, token.span());
            case "FALSE" -> new Expr.Numeral(0, token.span());
            default -> new Expr.Name(token.text(), token.span());
        };
    }

    private Expr call(Token function) {
        Token open = tokens.get(at++);
        List<Expr.Argument> arguments = new ArrayList<>();
        List<Integer> separators = new ArrayList<>();
        if (!peek().is(")")) {
            arguments.add(argument());
            while (peek().is(",")) {
                separators.add(at++);
                arguments.add(argument());
            }
        }
        close(open);
        Span span = from(function.span().start());
        if (function.text().equals("LOG") && arguments.size() == 1) {
            throw new Refusal(span, "LOG(x) is to base 10 in Excel and to base e in R. Write log10(x) or ln(x).");
        }
        Expr.Call call = new Expr.Call(function.text(), function.span(), arguments, span);
        warnings.addAll(commas.doubts(call, separators));
        return call;
    }

    private Expr cell(Token table) {
        Token open = tokens.get(at++);
        List<Expr> parts = new ArrayList<>(List.of(named(table)));
        for (String end : List.of(",", "]")) {
            parts.add(nested(0));
            if (!skip(end)) {
                throw new Refusal(from(table.span().start()), SQUARE_BRACKETS);
            }
        }
        List<Expr.Argument> arguments = parts.stream()
                .map(part -> new Expr.Argument(
                        "", new Span(part.span().start(), part.span().start()), part))
                .toList();
        return new Expr.Call("[", open.span(), arguments, from(table.span().start()));
    }

    private Expr.Argument argument() {
        Token first = peek();
        if ((first.kind() == Token.Kind.NAME || first.kind() == Token.Kind.TEXT)
                && tokens.get(at + 1).is("=")) {
            at += 2;
            return new Expr.Argument(first.text(), first.span(), nested(0));
        }
        return new Expr.Argument("", new Span(first.span().start(), first.span().start()), nested(0));
    }

    private Expr nested(int loosest) {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw new Refusal(
                    peek().span(),
                    "The formula is nested more than " + Limits.FORMULA_DEPTH
                            + " levels deep. Move parts of it into parameters.");
        }
        Expr inside = expression(loosest);
        depth--;
        return inside;
    }

    private void close(Token open) {
        if (peek().kind() == Token.Kind.END) {
            throw new Refusal(
                    open.span(), "The ( at character " + (open.span().start() + 1) + " is never closed. Add a ).");
        }
        if (!skip(")")) {
            throw unexpected();
        }
    }

    /** A power that has just been read ends where the last token does, unless that was a bracket around it. */
    private boolean isBarePower(Expr read) {
        return read instanceof Expr.Binary binary
                && binary.operator() == Operator.POWER
                && read.span().end() == tokens.get(at - 1).span().end();
    }

    private Refusal unexpected() {
        Token token = peek();
        String message;
        if (token.kind() == Token.Kind.BAD) {
            message = token.text();
        } else if (token.is("[") || token.is("]")) {
            message = SQUARE_BRACKETS;
        } else if (token.is(",")) {
            message = DECIMAL_COMMA;
        } else if (token.is("=")) {
            message = "A single = names an argument. To test whether two things are equal, write ==.";
        } else if (token.is(")")) {
            message = "The ) at character " + (token.span().start() + 1) + " closes nothing.";
        } else {
            message = "An operator such as * or + is missing between "
                    + tokens.get(at - 1).span().of(text) + " and "
                    + token.span().of(text) + ".";
        }
        return new Refusal(token.span(), message);
    }

    private Span from(int start) {
        return new Span(start, tokens.get(at - 1).span().end());
    }

    private Token peek() {
        return tokens.get(at);
    }

    private boolean skip(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            at++;
        }
        return found;
    }

    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Finding finding;

        Refusal(Span span, String message) {
            super(message, null, false, false);
            finding = Finding.error(span, message);
        }
    }
}

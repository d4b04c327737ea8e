package org.sojourn.core.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts a formula into tokens. It never fails, so half-typed text can be coloured: what it cannot read is a bad token. */
public final class Lexer {
    private static final Pattern NUMBER =
            Pattern.compile("([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]{1,4}+)?(\\h*+%(?!%|/%))?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_.][\\p{L}\\p{M}\\p{N}_.]*+");
    private static final List<String> SYMBOLS = List.of(
            "%/%",
            "%%", "==", "!=", "<>", "<=", ">=", "&&", "||", "+", "-", "*", "/", "^", "<", ">", "!", "&", "|", "(", ")",
            "[", "]", ",", "=");

    private final String text;
    private final Matcher number;
    private final Matcher name;
    private int at;

    private Lexer(String text) {
        this.text = text;
        number = NUMBER.matcher(text);
        name = NAME.matcher(text);
    }

    /** The tokens, the last of them {@link Token.Kind#END}. */
    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = lexer.next();
            tokens.add(token);
        } while (token.kind() != Token.Kind.END);
        return tokens;
    }

    /** The names that are used as values, each once and from left to right, even in a formula that does not parse. */
    public static List<String> valueNames(String text) {
        List<Token> tokens = tokens(text);
        return IntStream.range(0, tokens.size() - 1)
                .filter(i -> tokens.get(i).kind() == Token.Kind.NAME
                        && !tokens.get(i + 1).is("(")
                        && !tokens.get(i + 1).is("="))
                .mapToObj(i -> tokens.get(i).text())
                .distinct()
                .toList();
    }

    /** A name as a formula must spell it: in backticks, unless it is plain. */
    public static String writtenName(String name) {
        return NAME.matcher(name).matches() && !NUMBER.matcher(name).lookingAt() ? name : quoted(name, "`");
    }

    /** A text as a formula must spell it. */
    public static String writtenText(String text) {
        return quoted(text, "\"");
    }

    private static String quoted(String text, String quote) {
        return quote + text.replace("\\", "\\\\").replace(quote, "\\" + quote) + quote;
    }

    private Token next() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        if (at == text.length()) {
            return upTo(at, Token.Kind.END, "");
        }
        int first = text.codePointAt(at);
        if ((first == '.' || Character.isDigit(first))
                && number.region(at, text.length()).lookingAt()) {
            int exponent = number.group(2) == null
                    ? 0
                    : Integer.parseInt(number.group(2).substring(1));
            // Shifting the exponent, not dividing, makes 3.5% the very same number as 0.035.
            return upTo(
                    number.end(),
                    Token.Kind.NUMBER,
                    number.group(1) + "e" + (number.group(3) == null ? exponent : exponent - 2));
        }
        if (name.region(at, text.length()).lookingAt()) {
            return upTo(name.end(), Token.Kind.NAME, name.group());
        }
        if (first == '"' || first == '\'' || first == '`') {
            return inQuotes((char) first);
        }
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                return upTo(at + symbol.length(), Token.Kind.SYMBOL, symbol);
            }
        }
        return upTo(at + Character.charCount(first), Token.Kind.BAD, strayCharacter(first));
    }

    /** A quote stands inside after a backslash, as in R, or doubled, as in Excel. */
    private Token inQuotes(char quote) {
        StringBuilder inside = new StringBuilder();
        for (int i = at + 1; i < text.length(); i++) {
            char here = text.charAt(i);
            char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            if ((here == '\\' && (after == quote || after == '\\')) || (here == quote && after == quote)) {
                inside.append(after);
                i++;
            } else if (here == quote) {
                return upTo(i + 1, quote == '`' ? Token.Kind.NAME : Token.Kind.TEXT, inside.toString());
            } else {
                inside.append(here);
            }
        }
        return upTo(
                text.length(),
                Token.Kind.BAD,
                "The " + quote + " is never closed. Add another at the end of the text.");
    }

    private static String strayCharacter(int character) {
        String advice =
                switch (character) {
                    case ';' -> " Separate arguments with commas, and write decimals with a point.";
                    case '%' -> " A percent sign follows a number, as in 3.5%; the remainder is %%.";
                    case '−', '–', '—' -> " Write a minus as -.";
                    case '×', '·' -> " Multiply with *.";
                    case '“', '”', '‘', '’' -> " Put text in straight quotes.";
                    case '{', '}' -> " Use round brackets.";
                    default ->
                        Character.getType(character) == Character.CURRENCY_SYMBOL
                                ? " Write amounts as plain numbers."
                                : "";
                };
        return "A formula cannot contain " + Character.toString(character) + "." + advice;
    }

    private Token upTo(int end, Token.Kind kind, String content) {
        Token token = new Token(kind, content, new Span(at, end));
        at = end;
        return token;
    }
}

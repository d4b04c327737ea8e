package org.sojourn.core.formula.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.model.problem.Remedy;

/** Commas that were probably meant inside a number. In a call they part it into two arguments, which nothing else would notice. */
final class Commas {
    /** A number with thousands separators, at the end of a text. */
    private static final Pattern GROUPED = Pattern.compile("(?<![\\w.])[1-9]\\d{0,2}(?:,\\d{3}){1,6}(?:\\.\\d*)?$");

    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d");
    private static final Set<String> OF_ANY_NUMBER = Set.of("min", "max", "pmin", "pmax", "sum");
    private static final Set<String> OF_THREE = Set.of("ifelse", "if", "triangle");

    private final String text;
    private final List<Token> tokens;

    Commas(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = tokens;
    }

    /** No argument starts with 0 and another digit, so 10,000 and 0,05 are each one number. */
    Optional<Finding> refusal() {
        return IntStream.range(1, tokens.size() - 1)
                .filter(i -> isTight(i) && LEADING_ZERO.matcher(written(i + 1)).lookingAt())
                .mapToObj(this::refusal)
                .findFirst();
    }

    /** For a call's own commas, by their positions among the tokens. Only one that stands out in it is doubted. */
    List<Finding> doubts(Expr.Call call, List<Integer> commas) {
        String function = call.function().toLowerCase(Locale.ROOT);
        List<Expr.Argument> arguments = call.arguments();
        if (arguments.size() == 3 && OF_THREE.contains(function)) {
            return List.of();
        }
        boolean spacesOthers = IntStream.range(0, commas.size())
                .anyMatch(i -> !arguments.get(i + 1).isNamed() && !touchesNext(commas.get(i)));
        boolean hasSpare = arguments.size() > 2 && (OF_ANY_NUMBER.contains(function) || OF_THREE.contains(function));
        Set<Finding> doubts = new LinkedHashSet<>();
        for (int i = 0; i < commas.size(); i++) {
            int comma = commas.get(i);
            Optional<Span> thousands = thousands(comma);
            if (thousands.isPresent()
                    && (spacesOthers || hasSpare || arguments.get(i).isNamed())) {
                doubts.add(doubt(thousands.get(), ""));
            } else if (isDecimal(comma)
                    && written(comma - 1).equals("0")
                    && ((hasSpare && spacesOthers)
                            || arguments.get(i).isNamed()
                            || (i == 0 && function.contains("prob")))) {
                doubts.add(doubt(around(comma), "."));
            }
        }
        return List.copyOf(doubts);
    }

    private Finding refusal(int comma) {
        Optional<Span> thousands = thousands(comma);
        if (thousands.isEmpty() && !isDecimal(comma)) {
            return Finding.error(
                    tokens.get(comma + 1).span(),
                    written(comma + 1) + " after a comma looks like the rest of a number. Write decimals with a point,"
                            + " no thousands separators, and no 0 in front of an argument.");
        }
        Span span = thousands.orElse(around(comma));
        String number = span.of(text);
        String advice = "A comma only separates a function's arguments, so " + number + " is not one number. Write ";
        if (number.matches("[1-9]\\d*,(?!000)\\d{3}")) {
            return Finding.error(span, advice + number.replace(",", "") + " or " + number.replace(',', '.') + ".");
        }
        Remedy.Rewrite rewrite = rewrite(span, thousands.isPresent() ? "" : ".");
        return Finding.error(span, advice + rewrite.after() + ".").mendedBy(rewrite);
    }

    private Finding doubt(Span span, String inPlaceOfComma) {
        Remedy.Rewrite rewrite = rewrite(span, inPlaceOfComma);
        return Finding.warning(
                        span,
                        rewrite.before() + " is read as separate arguments. If it is one number, write "
                                + rewrite.after() + "; if not, put a space after the comma.")
                .mendedBy(rewrite);
    }

    private Remedy.Rewrite rewrite(Span span, String inPlaceOfComma) {
        String after = span.of(text).replace(",", inPlaceOfComma);
        return new Remedy.Rewrite("Write " + after, span.start(), span.of(text), after);
    }

    /** The whole of the number in which this comma could separate thousands. */
    private Optional<Span> thousands(int comma) {
        if (!joinsNumbers(comma)) {
            return Optional.empty();
        }
        int last = comma;
        while (joinsNumbers(last + 2)
                && written(last + 1).length() == 3
                && written(last + 3).matches("\\d{3}(\\.\\d*)?")) {
            last += 2;
        }
        int end = tokens.get(last + 1).span().end();
        Matcher number =
                GROUPED.matcher(text).region(Math.max(0, end - 60), end).useTransparentBounds(true);
        return number.find() && number.start() < tokens.get(comma).span().start()
                ? Optional.of(new Span(number.start(), end))
                : Optional.empty();
    }

    private boolean isDecimal(int comma) {
        return joinsNumbers(comma)
                && !joinsNumbers(comma + 2)
                && around(comma).of(text).matches("\\d+,\\d+([eE][-+]?\\d+)?\\h*%?");
    }

    private boolean joinsNumbers(int comma) {
        return comma < tokens.size()
                && isTight(comma)
                && tokens.get(comma - 1).kind() == Token.Kind.NUMBER
                && touchesNext(comma - 1);
    }

    /** Whether it is a comma with a number hard against it. */
    private boolean isTight(int at) {
        return tokens.get(at).is(",") && tokens.get(at + 1).kind() == Token.Kind.NUMBER && touchesNext(at);
    }

    private boolean touchesNext(int at) {
        return tokens.get(at).span().end() == tokens.get(at + 1).span().start();
    }

    private Span around(int comma) {
        return new Span(
                tokens.get(comma - 1).span().start(),
                tokens.get(comma + 1).span().end());
    }

    private String written(int at) {
        return tokens.get(at).span().of(text);
    }
}

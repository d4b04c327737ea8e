package org.sojourn.io.heemod;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;

/**
 * Turns R expressions into formulas, keeping the author's text wherever it means the same. One that cannot be turned is
 * reported and kept as it was written, so that the project shows an error there and never a wrong number.
 */
final class Translator {
    private static final Set<String> CLOCKS = Set.of("model_time", "markov_cycle", "state_time", "state_cycle");
    private static final Set<String> FREE_IN_HEEMOD =
            Set.of(Variable.YEARS.key(), Variable.STATE_YEARS.key(), Variable.CYCLE_LENGTH.key(), Variable.BASE);
    private static final Map<String, String> CONSTANTS = Map.ofEntries(
            Map.entry("markov_cycle", "model_time"),
            Map.entry("state_cycle", "state_time"),
            Map.entry("T", "TRUE"),
            Map.entry("F", "FALSE"),
            Map.entry("pi", Numbers.exact(Math.PI)));

    /** R's %in% and pipes bind as %% does, so they are read as that, with a mark on the call that follows. */
    private static final String AMONG = "among.";

    private static final String PIPED = "piped.";
    private static final Pattern ONLY_IN_R = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|`[^`]*+`|(?<power>\\*\\*)|(?<among>%in%\\s*(?=c\\())"
                    + "|(?<pipe>(?:%>%|\\|>)\\s*(?:\\w+::)?)|(?<dropped>\\b\\w+::|#.*)|(?<![\\w.])(?<whole>\\d+)L\\b");

    private final Problems problems;
    private final Set<Place> untranslated = new HashSet<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> changing = new HashSet<>(CLOCKS);

    Translator(Problems problems) {
        this.problems = problems;
    }

    /** Gives the name that a parameter or table has here. All must be declared before formulas are translated. */
    String declare(String name, Place place) {
        String here = nameOf(name);
        if (declared.add(name) && !here.equals(name)) {
            problems.warning(place, name + " has a meaning of its own here, so it is now called " + here + ".");
        }
        return here;
    }

    boolean isDeclared(String name) {
        return declared.contains(name);
    }

    String nameOf(String name) {
        return FREE_IN_HEEMOD.contains(name) ? "heemod_" + name : name;
    }

    /** Remembers whether the parameter changes with time. heemod's parameters use only those before them. */
    Formula parameter(String name, Tabular.Row row) {
        Formula value = formula(row, "value");
        if (changes(value.text())) {
            changing.add(nameOf(name));
        }
        return value;
    }

    /** Where formulas were kept as they were written. */
    Set<Place> untranslated() {
        return untranslated;
    }

    /** Blank for an empty cell. */
    Formula formula(Tabular.Row row, String column) {
        return row.get(column).isEmpty() ? Formula.NONE : formula(row.get(column), row.at(column), Map.of());
    }

    /** The locals are formulas that stand for names, as a state's earlier values do. */
    Formula formula(String text, Place place, Map<String, String> locals) {
        try {
            String source = readable(text);
            return Formula.of(new Walk(source, place, locals).text(parsed(source)));
        } catch (Untranslatable obstacle) {
            untranslated.add(place);
            problems.warning(place, obstacle.getMessage() + " The formula is kept as it was written, for you to mend.");
            return Formula.of(text);
        }
    }

    /** The translated arguments of an expression that is one call of the function. */
    Optional<List<Arguments.Given>> argumentsOf(String function, String text, Place place) {
        try {
            String source = readable(text);
            return parsed(source) instanceof Expr.Call call && call.function().equals(function)
                    ? Optional.of(new Walk(source, place, Map.of()).arguments(call))
                    : Optional.empty();
        } catch (Untranslatable reportedByOthers) {
            return Optional.empty();
        }
    }

    /** Blank, with a warning, if there is none like it. */
    Formula distribution(String text, Place place) {
        try {
            String source = readable(text);
            if (!(parsed(source) instanceof Expr.Call call)) {
                throw new Untranslatable("This is no distribution.");
            }
            return Formula.of(Calls.distribution(call.function(), new Walk(source, place, Map.of()).arguments(call)));
        } catch (Untranslatable obstacle) {
            problems.warning(
                    place,
                    obstacle.getMessage() + " " + text + " is left out, so the PSA does not vary this parameter.");
            return Formula.NONE;
        }
    }

    boolean changes(String formula) {
        return !Collections.disjoint(Syntax.of(Formula.of(formula)).names(), changing);
    }

    void checkRate(String rate, Place place) {
        if (changes(rate)) {
            problems.warning(
                    place,
                    "The discount rate " + rate
                            + " changes with time. heemod keeps to its first value, so results will differ.");
        }
    }

    private static String readable(String text) {
        Matcher found = ONLY_IN_R.matcher(text);
        return found.replaceAll(each -> Matcher.quoteReplacement(replacement(found)))
                .strip();
    }

    private static String replacement(Matcher found) {
        if (found.group("power") != null) {
            return "^";
        }
        if (found.group("among") != null || found.group("pipe") != null) {
            return "%% " + (found.group("among") != null ? AMONG : PIPED);
        }
        return found.group("dropped") != null ? "" : Objects.requireNonNullElse(found.group("whole"), found.group());
    }

    private static Expr parsed(String source) {
        return Syntax.of(Formula.of(source))
                .tree()
                .orElseThrow(() -> new Untranslatable("This is R that formulas here cannot hold."));
    }

    private final class Walk {
        private final String source;
        private final Place place;
        private final Map<String, String> locals;

        Walk(String source, Place place, Map<String, String> locals) {
            this.source = source;
            this.place = place;
            this.locals = locals;
        }

        String text(Expr expr) {
            if (expr instanceof Expr.Name name) {
                return name(name.name());
            }
            if (expr instanceof Expr.Call call) {
                return call(call.function(), arguments(call));
            }
            if (expr instanceof Expr.Binary binary
                    && binary.operator() == Operator.REMAINDER
                    && binary.right() instanceof Expr.Call call) {
                if (call.function().startsWith(PIPED)) {
                    return call(
                            call.function().substring(PIPED.length()),
                            Edits.inserted(arguments(call), 0, new Arguments.Given("", text(binary.left()))));
                }
                if (call.function().startsWith(AMONG)) {
                    String left = Arguments.bracketed(text(binary.left()));
                    return arguments(call).stream()
                            .map(each -> left + " == " + Arguments.bracketed(each.value()))
                            .collect(Collectors.joining(", ", "or(", ")"));
                }
            }
            StringBuilder text = new StringBuilder();
            int done = expr.span().start();
            for (Expr child : expr.children()) {
                text.append(source, done, child.span().start()).append(text(child));
                done = child.span().end();
            }
            return text.append(source, done, expr.span().end()).toString();
        }

        List<Arguments.Given> arguments(Expr.Call call) {
            return call.arguments().stream()
                    .map(each -> new Arguments.Given(each.name(), text(each.value())))
                    .toList();
        }

        private String name(String name) {
            String local = locals.get(name);
            if (local != null) {
                return Arguments.bracketed(local);
            }
            // One that is not declared must not fall on the variable of that name here.
            if (isDeclared(name) || FREE_IN_HEEMOD.contains(name)) {
                return Lexer.writtenName(nameOf(name));
            }
            return CONSTANTS.getOrDefault(name, Lexer.writtenName(name));
        }

        private String call(String function, List<Arguments.Given> given) {
            if (Set.of("min", "max", "sum").contains(function)
                    && given.stream().anyMatch(each -> changes(each.value()))) {
                problems.warning(
                        place,
                        "In heemod, " + function
                                + "() runs over all cycles at once. Here it works in each cycle, so results will differ.");
            } else if (function.equals("round")) {
                problems.warning(
                        place,
                        "round() takes halves away from 0 here, and to the even digit in R. Results differ if it meets one.");
            } else if (function.equals("discount")) {
                checkRate(
                        new Arguments(function, given, "x", "r", "first", "period", "linear", "time").get("r"), place);
            }
            return Calls.function(function, given);
        }
    }
}

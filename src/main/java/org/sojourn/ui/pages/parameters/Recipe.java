package org.sojourn.ui.pages.parameters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.formula.WrittenDistribution;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.InvalidInput;

/**
 * One way to give a distribution from the figures that a paper reports. The figures stay visible in the formula that it
 * writes, so it can read them back.
 *
 * @param figures what is asked for; they stand in the template as {@code a}, {@code b}, {@code c} and {@code d}
 */
public record Recipe(String family, String title, List<String> figures, String template) {
    static final String MEAN = "Mean";
    static final String TABLE = "Table";
    static final String COLUMN = "Column";

    private static final Set<String> OPTIONAL = Set.of(MEAN, "At least", "At most");

    /** Within a family, the first is the usual one. */
    public static final List<Recipe> ALL = all();

    private static List<Recipe> all() {
        List<Recipe> all = new ArrayList<>();
        for (String family : List.of("beta", "gamma", "lognormal", "normal")) {
            all.add(of(family, "Mean and standard error", "mean = a, sd = b", MEAN, "Standard error"));
            if (family.endsWith("normal")) {
                all.add(of(family, "95% interval", "lower = a, upper = b", "Lower limit", "Upper limit"));
            } else {
                String fromLimits = "mean = a, sd = (c - b) / 3.92";
                all.add(of(family, "Mean and 95% interval", fromLimits, MEAN, "Lower limit", "Upper limit"));
            }
            String fromSample = "mean = a, sd = b / sqrt(c)";
            all.add(of(
                    family, "Mean, standard deviation and n", fromSample, MEAN, "Standard deviation", "Sample size"));
        }
        all.addAll(List.of(
                of("beta", "Events out of n", "a, b - a", "Events", "Sample size"),
                of("beta", "Events and non-events", "a, b", "Events", "Non-events"),
                of("gamma", "Events over time at risk", "shape = a, rate = b", "Events (shape)", "Time (rate)"),
                of("gamma", "Shape and scale", "shape = a, scale = b", "Shape", "Scale"),
                of("lognormal", "Mean and error of the log", "meanlog = a, sdlog = b", "Mean of log", "Error of log"),
                of(
                        "truncnormal",
                        "Mean, standard error and limits",
                        "mean = a, sd = b, min = c, max = d",
                        MEAN,
                        "Standard error",
                        "At least",
                        "At most"),
                of("uniform", "Its ends", "a, b", "Lowest", "Highest"),
                of("triangle", "Its ends and peak", "a, b, c", "Lowest", "Highest", "Peak"),
                of("logitnormal", "Mean and error of the log-odds", "a, b", "Mean log-odds", "Error of log-odds"),
                of("binomial", "Proportion and n", "a, b", "Proportion", "Sample size"),
                of("bernoulli", "Its probability", "a", "Probability"),
                of("poisson", "Its mean", "mean = a", MEAN),
                of("empirical", "A table's column", "a, b", TABLE, COLUMN)));
        return List.copyOf(all);
    }

    private static Recipe of(String family, String title, String arguments, String... figures) {
        return new Recipe(family, title, List.of(figures), family + "(" + arguments + ")");
    }

    static boolean isOptional(String figure) {
        return OPTIONAL.contains(figure);
    }

    /** The recipe that says most about a formula; empty if it is no distribution. */
    public static Optional<Recipe> behind(Formula formula) {
        return ALL.stream()
                .filter(recipe -> recipe.read(formula).isPresent())
                .max(Comparator.comparingInt(recipe -> recipe.template.length()));
    }

    /** Empty while a figure that is needed is blank. */
    public Optional<Formula> write(Map<String, Formula> given) {
        if (figures.stream()
                .anyMatch(figure -> !isOptional(figure)
                        && given.getOrDefault(figure, Formula.NONE).isBlank())) {
            return Optional.empty();
        }
        List<String> arguments = new ArrayList<>();
        for (String argument :
                template.substring(family.length() + 1, template.length() - 1).split(", ", -1)) {
            boolean alone = argument.matches("(\\w+ = )?[a-d]");
            String filled = Pattern.compile("\\b[a-d]\\b").matcher(argument).replaceAll(slot -> {
                Formula figure = given.getOrDefault(figureAt(slot.group()), Formula.NONE);
                boolean bare = alone
                        || Syntax.of(figure)
                                .tree()
                                .filter(Expr.Binary.class::isInstance)
                                .isEmpty();
                return Matcher.quoteReplacement(bare ? figure.text() : "(" + figure + ")");
            });
            if (!filled.endsWith("= ")) {
                arguments.add(filled);
            }
        }
        return Optional.of(Formula.of(family + "(" + String.join(", ", arguments) + ")"));
    }

    /** The figures, if the formula has this recipe's shape. */
    public Optional<Map<String, Formula>> read(Formula formula) {
        WrittenDistribution shape = written(Formula.of(template)).orElseThrow();
        return written(formula)
                .filter(given -> given.form().equals(shape.form()))
                .flatMap(given -> {
                    Map<String, Formula> found = new HashMap<>();
                    boolean fits = given.arguments().entrySet().stream()
                            .allMatch(argument -> match(
                                    Objects.requireNonNull(shape.arguments().get(argument.getKey())),
                                    argument.getValue(),
                                    formula,
                                    found));
                    return fits ? Optional.of(found) : Optional.empty();
                });
    }

    private boolean match(Expr shape, Expr given, Formula source, Map<String, Formula> found) {
        if (shape instanceof Expr.Name slot) {
            Formula figure = Formula.of(given.writtenIn(source.text()));
            return found.computeIfAbsent(figureAt(slot.name()), first -> figure).equals(figure);
        }
        boolean alike = shape instanceof Expr.Binary a
                ? given instanceof Expr.Binary b && a.operator() == b.operator()
                : shape instanceof Expr.Call call
                        ? given instanceof Expr.Call other && other.function().equalsIgnoreCase(call.function())
                        : shape instanceof Expr.Numeral x && given instanceof Expr.Numeral y && x.value() == y.value();
        return alike
                && shape.children().size() == given.children().size()
                && IntStream.range(0, shape.children().size())
                        .allMatch(i ->
                                match(shape.children().get(i), given.children().get(i), source, found));
    }

    private String figureAt(String slot) {
        return figures.get(slot.charAt(0) - 'a');
    }

    private static Optional<WrittenDistribution> written(Formula formula) {
        try {
            return Syntax.of(formula).tree().map(WrittenDistribution::of);
        } catch (InvalidInput noDistribution) {
            return Optional.empty();
        }
    }
}

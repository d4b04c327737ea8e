package org.sojourn.core.formula;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.core.sampling.Distribution;
import org.sojourn.core.sampling.Distributions;

/** The one table of distributions: each way of writing one, and what it makes. */
public final class DistributionForms {
    static final String MEAN = "mean";
    public static final String EMPIRICAL = "empirical";

    /** A form's arguments by name, as numbers. */
    @FunctionalInterface
    public interface Figures {
        double get(String name);
    }

    /**
     * One way to write a distribution.
     *
     * @param arguments in their order; {@code mean} may always be left out, for the parameter's own value
     * @param byPosition whether the arguments may be given without names
     * @param optional those that may be left out, with what they then are
     */
    public record Form(
            String name,
            List<String> arguments,
            boolean byPosition,
            Map<String, Double> optional,
            String help,
            Function<Figures, Distribution> make) {
        /** As the help shows it. */
        public String usage() {
            return name
                    + arguments.stream()
                            .map(argument -> byPosition && !optional.containsKey(argument) ? argument : argument + " =")
                            .collect(Collectors.joining(", ", "(", ")"));
        }
    }

    private static final List<Form> ALL = List.of(
            byPosition(
                    "normal",
                    "mean sd",
                    "Symmetric and unbounded.",
                    given -> Distributions.normal(given.get(MEAN), given.get("sd"))),
            byName(
                    "normal",
                    "lower upper",
                    "A normal, from its 95% interval.",
                    given -> Distributions.normalBetween(given.get("lower"), given.get("upper"))),
            byName(
                    "lognormal",
                    "mean sd",
                    "Positive and skewed, from the value's own mean and sd.",
                    given -> Distributions.lognormalOfMoments(given.get(MEAN), given.get("sd"))),
            byName(
                    "lognormal",
                    "meanlog sdlog",
                    "A lognormal, from the mean and sd of the logarithm.",
                    given -> Distributions.lognormal(given.get("meanlog"), given.get("sdlog"))),
            byName(
                    "lognormal",
                    "lower upper",
                    "For ratios, from their 95% interval.",
                    given -> Distributions.lognormalBetween(given.get("lower"), given.get("upper"))),
            byName(
                    "gamma",
                    "mean sd",
                    "For costs: positive and skewed.",
                    given -> Distributions.gammaOfMoments(given.get(MEAN), given.get("sd"))),
            byName(
                    "gamma",
                    "shape scale",
                    "A gamma with the mean shape × scale.",
                    given -> Distributions.gamma(given.get("shape"), given.get("scale"))),
            byName(
                    "gamma",
                    "shape rate",
                    "A gamma with the mean shape / rate.",
                    given -> Distributions.gammaOfRate(given.get("shape"), given.get("rate"))),
            byPosition(
                    "beta",
                    "shape1 shape2",
                    "For probabilities, from the events and the non-events.",
                    given -> Distributions.beta(given.get("shape1"), given.get("shape2"))),
            byName(
                    "beta",
                    "mean sd",
                    "For probabilities and utilities, from the mean and sd.",
                    given -> Distributions.betaOfMoments(given.get(MEAN), given.get("sd"))),
            new Form(
                    "truncnormal",
                    List.of(MEAN, "sd", "min", "max"),
                    true,
                    Map.of("min", Double.NEGATIVE_INFINITY, "max", Double.POSITIVE_INFINITY),
                    "A normal with its ends cut off; mean and sd are those before the cut.",
                    given -> Distributions.truncatedNormal(
                            given.get(MEAN), given.get("sd"), given.get("min"), given.get("max"))),
            byPosition(
                    "uniform",
                    "min max",
                    "Every value between the ends is equally likely.",
                    given -> Distributions.uniform(given.get("min"), given.get("max"))),
            byPosition(
                    "triangle",
                    "lower upper peak",
                    "Rises from one end to the peak and falls to the other.",
                    given -> Distributions.triangle(given.get("lower"), given.get("upper"), given.get("peak"))),
            byPosition(
                    "logitnormal",
                    "mu sigma",
                    "A probability whose log-odds are normal.",
                    given -> Distributions.logitNormal(given.get("mu"), given.get("sigma"))),
            byPosition(
                    "binomial",
                    "prob size",
                    "The proportion with the event among size people.",
                    given -> Distributions.binomial(given.get("prob"), given.get("size"))),
            byPosition(
                    "bernoulli",
                    "p",
                    "1 with the probability p, else 0.",
                    given -> Distributions.bernoulli(given.get("p"))),
            byPosition("poisson", MEAN, "A count of events.", given -> Distributions.poisson(given.get(MEAN))),
            byPosition(EMPIRICAL, "table column", "The numbers in a table's column, drawn again at random.", given -> {
                throw new IllegalStateException("It takes a table, not figures");
            }));

    private DistributionForms() {}

    public static List<Form> all() {
        return ALL;
    }

    /** The forms of one distribution, whatever the case of its name; empty if there is none. */
    public static List<Form> named(String name) {
        return ALL.stream().filter(form -> form.name().equalsIgnoreCase(name)).toList();
    }

    private static Form byPosition(String name, String arguments, String help, Function<Figures, Distribution> make) {
        return new Form(name, List.of(arguments.split(" ", -1)), true, Map.of(), help, make);
    }

    private static Form byName(String name, String arguments, String help, Function<Figures, Distribution> make) {
        return new Form(name, List.of(arguments.split(" ", -1)), false, Map.of(), help, make);
    }
}

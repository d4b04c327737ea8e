package org.sojourn.io.heemod;

import static org.sojourn.io.heemod.Arguments.bracketed;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.io.heemod.Arguments.Given;

/** What heemod's and R's functions and distributions are here. A cycle is taken as one unit of time. */
final class Calls {
    private static final Set<String> THE_SAME = Set.of(
            ("exp log log10 sqrt abs floor ceiling trunc round min max sum pmin pmax qlogis plogis pnorm qnorm ifelse c "
                            + "rate_to_prob rescale_prob or_to_prob rr_to_prob combine_probs rescale_discount_rate look_up join mix add_hazards")
                    .split(" ", -1));

    /** By flexsurv's name, the curve here and its arguments. */
    private static final Map<String, List<String>> CURVES = Map.of(
            "exp", List.of("exponential", "rate"),
            "weibull", List.of("weibull", "shape", "scale"),
            "weibullPH", List.of("weibull_ph", "shape", "scale"),
            "lnorm", List.of("lognormal", "meanlog", "sdlog"),
            "llogis", List.of("loglogistic", "shape", "scale"),
            "gamma", List.of("gamma", "shape", "rate"),
            "gompertz", List.of("gompertz", "shape", "rate"),
            "gengamma", List.of("gengamma", "mu", "sigma", "Q"));

    private Calls() {}

    static String function(String name, List<Given> given) {
        return switch (name) {
            case "discount" -> discount(new Arguments(name, given, "x", "r", "first", "period", "linear", "time"));
            case "dispatch_strategy" ->
                written("by_strategy", given.stream().filter(each -> !each.name()
                        .equals(".strategy")));
            case "prob_to_prob" -> written("rescale_prob", given.stream());
            case "pool" -> written("mix", given.stream());
            case "project" -> written("join", given.stream());
            case "if_else" -> renamed("ifelse", given, Map.of("condition", "test", "true", "yes", "false", "no"));
            case "look_up" -> renamed(name, given, Map.of("data", ""));
            case "as.numeric" -> bracketed(new Arguments(name, given, "x").get("x"));
            case "log1p" -> "log(1 + " + bracketed(new Arguments(name, given, "x").get("x")) + ")";
            case "expm1" -> "(exp(" + new Arguments(name, given, "x").get("x") + ") - 1)";
            case "define_surv_dist", "define_survival" -> curve(name, given);
            case "define_surv_spline", "define_spline_survival" ->
                spline(new Arguments(name, given, "scale", "gamma", "knots"));
            case "define_surv_table" -> "survival_table(" + new Arguments(name, given, "x").get("x") + ")";
            case "apply_hr", "apply_or", "apply_af", "apply_shift" -> changedCurve(name, given);
            case "compute_surv" -> fromCurve(new Arguments(name, given, "x", "time", "cycle_length", "type"));
            case "define_surv_fit", "fit", "survfit", "flexsurvreg", "set_covariates" ->
                throw new Untranslatable(name
                        + "() rests on a fit made in R. Fit the data under Survival fits, and use that fit's name.");
            case "get_who_mr" ->
                throw new Untranslatable(
                        "get_who_mr() fetches death rates. Import a life table under Data tables, and use look_up().");
            default -> {
                if (!THE_SAME.contains(name)) {
                    throw new Untranslatable("There is no function " + name + "() here.");
                }
                yield written(name, given.stream());
            }
        };
    }

    static String distribution(String name, List<Given> given) {
        return switch (name) {
            case "normal", "gamma" -> named(name, given, "mean", "sd");
            case "binomial" -> named(name, given, "prob", "size");
            case "beta" -> named(name, given, "shape1", "shape2");
            case "logitnormal" -> named(name, given, "mu", "sigma");
            case "poisson" -> named(name, given, "mean");
            case "lognormal" -> lognormal(new Arguments(name, given, "mean", "sd", "meanlog", "sdlog"));
            case "triangle" -> {
                Arguments ends = new Arguments(name, given, "lower", "upper", "peak");
                String middle = "(" + ends.get("lower") + " + " + bracketed(ends.get("upper")) + ") / 2";
                yield "triangle(" + ends.get("lower") + ", " + ends.get("upper") + ", " + ends.getOr("peak", middle)
                        + ")";
            }
            default -> throw new Untranslatable("There is no distribution " + name + "() here.");
        };
    }

    /** A value as heemod's discount() leaves it by default: whole in the first cycle. */
    static String discounted(String value, String rate) {
        return discounted(value, rate, "(model_time - 1)");
    }

    private static String discounted(String value, String rate, String periods) {
        return value.equals("0") ? value : bracketed(value) + " / (1 + " + bracketed(rate) + ")^" + periods;
    }

    /** heemod puts model_time in place of any time that is given. */
    private static String discount(Arguments given) {
        String periods = given.flag("first") ? "model_time" : "(model_time - 1)";
        if (!given.getOr("period", "1").equals("1")) {
            periods = (given.flag("linear") ? "(" : "trunc(") + periods + " / " + bracketed(given.get("period")) + ")";
        }
        return bracketed(discounted(given.get("x"), given.get("r"), periods));
    }

    private static String lognormal(Arguments given) {
        if (!given.has("meanlog") && !given.has("sdlog")) {
            return "lognormal(mean = " + given.get("mean") + ", sd = " + given.get("sd") + ")";
        }
        String sdlog = given.has("sdlog")
                ? given.get("sdlog")
                : "sqrt(log(1 + (" + bracketed(given.get("sd")) + " / " + bracketed(given.get("mean")) + ")^2))";
        String meanlog = given.has("meanlog")
                ? given.get("meanlog")
                : "log(" + given.get("mean") + ") - " + bracketed(sdlog) + "^2 / 2";
        return "lognormal(meanlog = " + meanlog + ", sdlog = " + sdlog + ")";
    }

    private static String curve(String function, List<Given> given) {
        Map<Boolean, List<Given>> parts = given.stream()
                .collect(Collectors.partitioningBy(
                        each -> each.name().isEmpty() || each.name().equals("distribution")));
        String family = new Arguments(function, parts.getOrDefault(true, List.of()), "distribution")
                .word("distribution", "exp");
        List<String> form = CURVES.get(family);
        if (form == null) {
            throw new Untranslatable("There is no survival distribution " + family + " here.");
        }
        List<Given> figures = parts.getOrDefault(false, List.of()).stream()
                .map(each -> family.equals("gamma") && each.name().equals("scale")
                        ? new Given("rate", "1 / " + bracketed(each.value()))
                        : each)
                .toList();
        return named(form.get(0), figures, form.subList(1, form.size()).toArray(String[]::new));
    }

    private static String spline(Arguments given) {
        return "spline(" + given.get("gamma") + ", " + given.get("knots") + ", scale = "
                + Lexer.writtenText(given.word("scale", "hazard")) + ")";
    }

    private static String changedCurve(String function, List<Given> given) {
        String by = function.substring("apply_".length());
        Arguments arguments = new Arguments(function, given, "dist", by, "log_" + by);
        String amount = arguments.flag("log_" + by) ? "exp(" + arguments.get(by) + ")" : arguments.get(by);
        return function + "(" + arguments.get("dist") + ", " + amount + ")";
    }

    /** heemod's cycle length says how many of the curve's own units of time make a cycle. */
    private static String fromCurve(Arguments given) {
        String length = bracketed(given.getOr("cycle_length", "1"));
        String curve = length.equals("1") ? given.get("x") : "apply_af(" + given.get("x") + ", 1 / " + length + ")";
        return ("survival".startsWith(given.word("type", "prob")) ? "survival_at(" : "compute_surv(") + curve + ", "
                + given.get("time") + ")";
    }

    private static String renamed(String function, List<Given> given, Map<String, String> names) {
        return written(
                function,
                given.stream().map(each -> new Given(names.getOrDefault(each.name(), each.name()), each.value())));
    }

    private static String named(String function, List<Given> given, String... names) {
        Arguments arguments = new Arguments(function, given, names);
        return written(function, Stream.of(names).map(name -> new Given(name, arguments.get(name))));
    }

    private static String written(String function, Stream<Given> given) {
        return given.map(Given::written).collect(Collectors.joining(", ", function + "(", ")"));
    }
}

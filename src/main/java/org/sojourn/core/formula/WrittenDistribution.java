package org.sojourn.core.formula;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Spelling;

/**
 * A distribution as it is written, matched to one of its forms but not yet worked out.
 *
 * @param arguments by their names in the form, so {@code se} is under {@code sd}
 */
public record WrittenDistribution(DistributionForms.Form form, Map<String, Expr> arguments) {
    private static final Set<String> SPREADS = Set.of("sd", "sdlog", "sigma", "size");

    /** What fits no form is an {@link InvalidInput}. */
    public static WrittenDistribution of(Expr tree) {
        List<String> names = DistributionForms.all().stream()
                .map(DistributionForms.Form::name)
                .distinct()
                .toList();
        if (!(tree instanceof Expr.Call call)) {
            throw new InvalidInput("A distribution is one call, such as gamma(sd = 0.2 * base). There are "
                    + String.join(", ", names) + ".");
        }
        List<DistributionForms.Form> forms = DistributionForms.named(call.function());
        if (forms.isEmpty()) {
            throw new InvalidInput(Spelling.noSuch("distribution", call.function(), names) + " There are "
                    + String.join(", ", names) + ".");
        }
        return forms.stream()
                .flatMap(form -> matched(form, call).stream())
                .findFirst()
                .orElseThrow(() -> new InvalidInput((forms.stream().noneMatch(DistributionForms.Form::byPosition)
                                ? "The arguments need their names, as they can be read in more than one way. "
                                : "The arguments do not fit. ")
                        + "Write "
                        + forms.stream().map(DistributionForms.Form::usage).collect(Collectors.joining(" or ")) + "."));
    }

    /** Whether it moves with the parameter's value: its mean is left out, or where it lies is written in terms of the value. */
    public boolean follows(String parameter) {
        if (form.arguments().contains(DistributionForms.MEAN)) {
            Expr mean = arguments.get(DistributionForms.MEAN);
            return mean == null || mentions(mean, parameter);
        }
        return arguments.entrySet().stream()
                .anyMatch(argument -> !SPREADS.contains(argument.getKey()) && mentions(argument.getValue(), parameter));
    }

    private static boolean mentions(Expr expr, String parameter) {
        return expr.names().contains(Variable.BASE) || expr.names().contains(parameter);
    }

    private static Optional<WrittenDistribution> matched(DistributionForms.Form form, Expr.Call call) {
        Map<String, Expr> matched = new LinkedHashMap<>();
        for (Expr.Argument argument : call.arguments()) {
            String name = argument.name().equals("se") ? "sd" : argument.name();
            if (argument.isNamed()
                    && (!form.arguments().contains(name) || matched.put(name, argument.value()) != null)) {
                return Optional.empty();
            }
        }
        Iterator<String> open = form.arguments().stream()
                .filter(name -> form.byPosition() && !matched.containsKey(name))
                .toList()
                .iterator();
        for (Expr.Argument argument : call.arguments()) {
            if (!argument.isNamed()) {
                if (!open.hasNext()) {
                    return Optional.empty();
                }
                matched.put(open.next(), argument.value());
            }
        }
        boolean complete = form.arguments().stream()
                .allMatch(name -> matched.containsKey(name)
                        || name.equals(DistributionForms.MEAN)
                        || form.optional().containsKey(name));
        return complete ? Optional.of(new WrittenDistribution(form, matched)) : Optional.empty();
    }
}

package org.sojourn.core.analysis.survival;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.fitting.Covariate;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Strategy;

/**
 * The values of covariates at which a fit is looked at and used. One that is not given is at its typical value, unless
 * it looks like a trial's arm: then each strategy gets the level that seems to be its own.
 *
 * @param given by column, one value for all strategies or one for each, as written
 */
public record Profile(Map<String, List<String>> given) {
    public static final Profile TYPICAL = new Profile(Map.of());

    private static final Pattern ARM = Pattern.compile("(?i)arm|.*[_. ]arm|treat.*|trt.*|rx|therapy|drug|strategy");
    private static final Pattern CONTROL =
            Pattern.compile("(?i).*(control|placebo|usual|standard|comparator|obs).*|soc|bsc");

    public Profile {
        given = Map.copyOf(given);
    }

    /** Whether a column is named as a trial's arms are. */
    public static boolean isArm(String column) {
        return ARM.matcher(column).matches();
    }

    public Profile with(String column, List<String> values) {
        Map<String, List<String>> changed = new HashMap<>(given);
        changed.put(column, List.copyOf(values));
        return new Profile(changed);
    }

    /** One value for all strategies, or one for each. */
    public List<String> of(Covariate covariate, List<Strategy> strategies) {
        List<String> values = given.getOrDefault(covariate.column(), List.of());
        boolean suits = values.stream()
                .allMatch(value -> covariate.isText() ? covariate.levels().contains(value) : isNumber(value));
        if (suits && !values.isEmpty() && (values.size() == 1 || values.size() == strategies.size())) {
            return values;
        }
        if (!covariate.isText()) {
            return List.of(Numbers.exact(Numbers.rounded(covariate.typical(), 4)));
        }
        return strategies.size() > 1 && isArm(covariate.column())
                ? arms(covariate.levels(), strategies)
                : List.of(covariate.levels().get((int) covariate.typical()));
    }

    public boolean differs(List<Covariate> covariates, List<Strategy> strategies) {
        return covariates.stream()
                .anyMatch(covariate -> of(covariate, strategies).size() > 1);
    }

    /** As a fit takes them, for the strategy at this position. */
    public double[] values(List<Covariate> covariates, List<Strategy> strategies, int strategy) {
        return covariates.stream()
                .mapToDouble(covariate -> {
                    List<String> values = of(covariate, strategies);
                    String value = values.get(Math.min(strategy, values.size() - 1));
                    return covariate.isText() ? covariate.code(value) : Double.parseDouble(value);
                })
                .toArray();
    }

    /** A strategy takes the level of its own name; the rest take those that are left, a control first. */
    private static List<String> arms(List<String> levels, List<Strategy> strategies) {
        List<String> left = levels.stream()
                .filter(level -> strategies.stream().noneMatch(strategy -> isNamed(strategy, level)))
                .sorted(Comparator.comparing(level -> !CONTROL.matcher(level).matches()))
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> arms = new ArrayList<>();
        for (Strategy strategy : strategies) {
            arms.add(levels.stream()
                    .filter(level -> isNamed(strategy, level))
                    .findFirst()
                    .orElseGet(() -> left.isEmpty() ? levels.get(0) : left.remove(0)));
        }
        return arms;
    }

    private static boolean isNamed(Strategy strategy, String level) {
        return level.equalsIgnoreCase(strategy.name()) || level.equalsIgnoreCase(strategy.title());
    }

    private static boolean isNumber(String value) {
        return value.matches("-?\\d+(\\.\\d+)?(e-?\\d+)?");
    }
}

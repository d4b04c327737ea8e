package org.sojourn.core.analysis.traps;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;

/** Finds an effect whose name says that less of it is better. The effect is maximised, so the worst strategy would win. */
final class Harms {
    private static final Pattern HARM =
            Pattern.compile("(daly|yll|yld|death|case)s?|mortality|infections|admissions|hospitali[sz]ations");
    /** With one of these, more is better after all. */
    private static final Pattern TURNED = Pattern.compile(
            "avert|avoid|prevent|saved|gain|reduc|fewer|free|minus|detect|found|diagnos|identif|treated|cured|\\b(base|no|not|without|neg|negative|until|before|to|qalys?)\\b");

    private Harms() {}

    static void warn(BaseValues base, Problems problems) {
        Project project = base.project();
        project.effectOutcome()
                .filter(effect -> effect.better() == Outcome.Better.HIGHER
                        && speaksOfHarm(effect)
                        && !TURNED.matcher(String.join(" ", words(effect))).find()
                        && !isWrittenAsLoss(base, effect))
                .ifPresent(
                        effect -> problems.trap(
                                Trap.HARM_AS_EFFECT,
                                Place.of(Place.Part.OUTCOME, project.outcomes().indexOf(effect), effect),
                                "The effect is " + effect.title()
                                        + ", and more of the effect counts as better, so the strategy with the most is favoured. If fewer are better, say that lower is better, which makes each difference the number averted."));
    }

    /** Whether it counts deaths, DALYs or the like, averted or not. */
    static boolean speaksOfHarm(Outcome outcome) {
        return words(outcome).stream().anyMatch(HARM.asMatchPredicate());
    }

    private static List<String> words(Outcome outcome) {
        return List.of((outcome.name() + " " + outcome.title())
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .split("\\P{L}+"));
    }

    private static boolean isWrittenAsLoss(BaseValues base, Outcome effect) {
        Probe probe = Probe.at(1, 1);
        return Formulas.of(base.project()).entrySet().stream()
                        .filter(value -> isOf(effect, value.getKey()))
                        .flatMap(value -> base.nodes(value.getValue()).stream())
                        .mapToDouble(probe::number)
                        .filter(Double::isFinite)
                        .sum()
                < 0;
    }

    private static boolean isOf(Outcome outcome, Place place) {
        return Stream.of("values", "entry_values", "start_values")
                .anyMatch(field -> place.equals(place.at(field, outcome.name())));
    }
}

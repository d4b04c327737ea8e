package org.sojourn.export.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.summary.ReportingBasis;

/** The methods, written from the settings, with the author's reasons beside them. */
final class Methods {
    private final Draft draft;
    private final Project project;
    private final Settings settings;
    private final BaseValues values;

    private Methods(Draft draft) {
        this.draft = draft;
        project = draft.project();
        settings = project.settings();
        values = BaseValues.of(project);
    }

    static void write(Draft draft) {
        Methods methods = new Methods(draft);
        draft.passages(AuthorText.ANALYSIS_PLAN);
        methods.topic(AuthorText.HORIZON, methods::time);
        methods.topic(AuthorText.DISCOUNTING, methods::discounting);
        methods.outcomes();
        draft.passages(AuthorText.OUTCOME_MEASUREMENT, AuthorText.OUTCOME_VALUATION, AuthorText.COSTING);
        methods.topic(AuthorText.PRICE_YEAR, methods::currency);
        methods.topic(AuthorText.ASSUMPTIONS, methods::analysis);
        methods.heterogeneity();
        draft.passages(AuthorText.DISTRIBUTIONAL_EFFECTS);
        methods.topic(AuthorText.UNCERTAINTY, methods::uncertainty);
        draft.passages(AuthorText.ENGAGEMENT);
    }

    /** What the settings say, between a passage's heading and the author's words. */
    private void topic(AuthorText passage, Runnable fromSettings) {
        draft.subheading(passage.title());
        fromSettings.run();
        draft.passage(passage);
    }

    private void time() {
        draft.covers(Cheers.HORIZON);
        BaseCase base = draft.base();
        if (!project.type().hasStates()) {
            draft.text("A decision tree has no clock: each value counts once, for the share who pass its node.");
        } else if (project.type() == ModelType.INDIVIDUAL) {
            draft.text(
                    horizon(),
                    "Time is continuous, and the values of states are integrated exactly. Values that change with time are held constant over steps of "
                            + Words.span(base.cycleLength()) + ".",
                    quoting());
        } else {
            draft.text(
                    horizon(),
                    "The model runs " + Numbers.count(base.cycles(), "cycle") + " of " + Words.span(base.cycleLength())
                            + ".",
                    counting(),
                    quoting(),
                    "One-off values count in full, whatever the length of a cycle.");
        }
    }

    private String horizon() {
        return "The horizon is " + Words.span(draft.base().details().horizon())
                + (Inputs.isPlain(settings.horizon())
                        ? "."
                        : ", from the formula " + settings.horizon().text()
                                + (project.population() == null
                                        ? "."
                                        : ", which is worked out anew for each row of the population."));
    }

    private String quoting() {
        return "The values of states are given for a " + settings.valuesPer().key() + ".";
    }

    private String counting() {
        return switch (settings.counting()) {
            case START ->
                "People are counted in the state that they are in at the start of each cycle, with no half-cycle correction.";
            case END ->
                "People are counted in the state that they are in at the end of each cycle, with no half-cycle correction.";
            case HALF_CYCLE ->
                "A half-cycle correction is applied: the counts at the start and at the end of each cycle are averaged (the trapezoid rule).";
            case SIMPSON -> "The counts at the start and at the end of each cycle are weighted by Simpson's 1/3 rule.";
        };
    }

    private void discounting() {
        draft.covers(Cheers.DISCOUNT_RATE);
        Map<String, List<String>> byRate = new LinkedHashMap<>();
        for (Outcome outcome : project.outcomes()) {
            byRate.computeIfAbsent(rate(outcome), first -> new ArrayList<>()).add(Display.unit(outcome));
        }
        List<String> rates = new ArrayList<>();
        byRate.forEach((rate, units) ->
                rates.add((rate.isEmpty() ? "There is no discounting of " : "The discount rate is " + rate + " for ")
                        + Phrases.listed(units) + "."));
        if (!project.type().hasStates() || byRate.keySet().equals(Set.of(""))) {
            draft.text("Nothing is discounted.");
        } else {
            draft.text(
                    String.join(" ", rates),
                    settings.discounting() == Settings.Discounting.ANNUAL
                            ? "Rates compound yearly."
                            : "Rates compound continuously.",
                    timing(),
                    ownTimings(),
                    project.tree().isEmpty() ? "" : "Values in the decision tree are not discounted.");
        }
    }

    /** Blank for none. */
    private String rate(Outcome outcome) {
        Formula rate = ReportingBasis.rate(project, outcome);
        return values.number(rate, Place.of(Setting.DISCOUNT_COSTS))
                .value()
                .filter(number -> project.population() == null || !Inputs.restsOnPopulation(values.resolved(), rate))
                .map(number -> number == 0 ? "" : Display.significant(100 * number, 6) + "% a year")
                .orElse("given by the formula " + rate.text());
    }

    private String timing() {
        if (project.type() == ModelType.INDIVIDUAL) {
            return "Every amount is discounted from the exact time at which it arises.";
        }
        return settings.discountAt() == Settings.DiscountAt.MATCHING
                ? "Each count of people is discounted from the time at which it is taken, and the one-off values of a cycle from its "
                        + (settings.counting() == Counting.START || settings.counting() == Counting.END
                                ? "end."
                                : "middle.")
                : "The values of a cycle are discounted from its "
                        + settings.discountAt().key() + ".";
    }

    private String ownTimings() {
        if (project.type() == ModelType.INDIVIDUAL) {
            return "";
        }
        List<String> sentences = new ArrayList<>();
        for (Outcome outcome : project.outcomes()) {
            outcome.discountAt()
                    .filter(at -> at != settings.discountAt())
                    .ifPresent(at ->
                            sentences.add("The values of " + Display.unit(outcome) + " are instead discounted from "
                                    + (at == Settings.DiscountAt.MATCHING
                                            ? "the time of each count."
                                            : "the " + at.key() + " of the cycle.")));
        }
        if (settings.oneOffsAt() != Settings.OneOffsAt.USUAL) {
            sentences.add("As an exception, the one-off values of transitions and entries are all discounted from the "
                    + settings.oneOffsAt().key() + " of their cycle.");
        }
        return String.join(" ", sentences);
    }

    private void outcomes() {
        draft.subheading("Outcomes");
        draft.covers(Cheers.OUTCOME_CHOICE);
        Optional<Outcome> effect = project.effectOutcome();
        List<String> costs = units(outcome -> outcome.role() == Outcome.Role.COST);
        List<String> others =
                units(outcome -> outcome.role() != Outcome.Role.COST && !effect.equals(Optional.of(outcome)));
        draft.text(
                effect.map(outcome ->
                                "The measure of effect is " + draft.display().effects()
                                        + (project.effectSign() < 0
                                                ? ": a strategy's effect is minus its total, as fewer are better."
                                                : "."))
                        .orElse("Strategies are compared on cost alone."),
                costs.size() > 1 ? "A strategy's cost is the sum of " + Phrases.listed(costs) + "." : "",
                others.isEmpty()
                        ? ""
                        : "The model also counts " + Phrases.listed(others) + ", with no part in the decision.");
        draft.bullets(project.outcomes().stream()
                .filter(outcome -> !Words.sourceSentences(outcome.about()).isEmpty())
                .map(outcome -> Display.unit(outcome) + ": " + Words.sourceSentences(outcome.about()))
                .toList());
        draft.passage(AuthorText.OUTCOME_CHOICE);
    }

    private List<String> units(Predicate<Outcome> chosen) {
        return project.outcomes().stream().filter(chosen).map(Display::unit).toList();
    }

    private void currency() {
        if (settings.currency().isEmpty()) {
            draft.text("The model names no currency.");
        } else {
            draft.covers(Cheers.CURRENCY);
            draft.text("Costs are in " + settings.currency() + ".");
        }
    }

    private void analysis() {
        draft.covers(Cheers.ANALYTICS);
        boolean hasEffect = draft.display().hasEffect();
        boolean joins = project.hasInflow();
        draft.text(
                "The base case takes every parameter at its own value, and gives costs "
                        + (hasEffect ? "and effects " : "") + "for one person.",
                ReportingBasis.isOnePerson(draft.base())
                        ? ""
                        : "They are the totals of "
                                + Display.number(draft.base().people()) + " people, divided by that number.",
                joins
                        ? "These include people who join later, who are counted from the "
                                + settings.inflowCountedFrom().key() + " of their first cycle."
                        : "",
                project.type().isSimulated()
                        ? Numbers.count(settings.patients())
                                + " patients are simulated under each strategy, with the same random numbers, from the seed "
                                + project.psa().seed() + "."
                        : "",
                project.strategies().size() < 2 || !hasEffect
                        ? ""
                        : "Strategies are ranked by cost, and those that are dominated or extendedly dominated are set aside before incremental cost-effectiveness ratios (ICERs) are worked out.",
                hasEffect
                        ? "Net monetary benefit is the effect, valued at "
                                + draft.display().perEffect(settings.wtp()) + ", less the cost."
                        : "Net benefit is minus the cost.");
    }

    private void heterogeneity() {
        Population population = project.population();
        if (population == null) {
            draft.passages(AuthorText.HETEROGENEITY);
            return;
        }
        draft.subheading(AuthorText.HETEROGENEITY.title());
        draft.covers(Cheers.HETEROGENEITY);
        draft.text(
                "The model runs for each row of the table " + population.table()
                        + ", whose columns replace the parameters of the same names.",
                "Results are the mean over the rows, "
                        + (population.weight().isEmpty()
                                ? "weighted equally."
                                : "weighted by the column " + population.weight() + "."),
                population.group().isEmpty()
                        ? "Each row is a subgroup."
                        : "The column " + population.group() + " divides them into subgroups.");
        draft.passage(AuthorText.HETEROGENEITY);
    }

    private void uncertainty() {
        long ranges = TableInputs.allParameters(project).stream()
                .filter(Parameter::hasRange)
                .count();
        PsaSetup psa = project.psa();
        boolean draws = draft.material().hasUncertainty();
        if (ranges > 0 || draws || !project.scenarios().isEmpty()) {
            draft.covers(Cheers.UNCERTAINTY);
        }
        draft.text(
                ranges == 0
                        ? "No parameter has a range, so there is no deterministic sensitivity analysis."
                        : "The deterministic sensitivity analysis (DSA) covers " + Numbers.count(ranges, "parameter")
                                + ". Each goes to both ends of its range in turn, and all that depends on it follows.",
                project.scenarios().isEmpty()
                        ? ""
                        : "The base case is also set beside "
                                + Numbers.count(project.scenarios().size(), "scenario") + ".");
        if (draws) {
            draft.text(
                    "The probabilistic sensitivity analysis (PSA) makes " + Numbers.count(psa.draws(), "draw")
                            + " from the inputs' distributions, with the seed " + psa.seed() + ".",
                    psa.correlations().isEmpty()
                            ? ""
                            : "Correlations between parameters are those of a Gaussian copula.",
                    psa.invalidDraws() == PsaSetup.InvalidDraws.DROP
                            ? "A draw that the model cannot run with is left out for all strategies, and counted."
                            : "",
                    "Intervals run from the 2.5% to the 97.5% quantile of the draws.");
        } else {
            draft.text("No parameter has a distribution, so there is no probabilistic sensitivity analysis.");
        }
    }
}

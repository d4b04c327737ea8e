package org.sojourn.ui.shell.welcome;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.Transition.Kind;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Project;

/** The small model that each type starts as. Each runs, with made-up inputs that are there to be replaced. */
public final class Starters {
    private static final String USUAL = "usual_care";
    private static final String NEW = "new_treatment";

    private Starters() {}

    public static Project of(ModelType type) {
        Project common = Project.empty(type)
                .withDescription("The inputs of this model are illustrative. Replace them with your own.")
                .withSetting(Setting.CURRENCY, "GBP")
                .withStrategies(List.of(
                        Strategy.named(USUAL).withAbout(labelled("Usual care")),
                        Strategy.named(NEW).withAbout(labelled("New treatment"))))
                .withOutcomes(List.of(
                        Outcome.of("cost", Outcome.Role.COST).withAbout(labelled("Cost")),
                        Outcome.of("qaly", Outcome.Role.EFFECT).withAbout(labelled("QALYs"))));
        return switch (type) {
            case COHORT, MICROSIMULATION -> cohort(withStates(common));
            case INDIVIDUAL -> individual(withStates(common));
            case PARTITIONED_SURVIVAL -> partitioned(withStates(common));
            case TREE -> tree(common);
        };
    }

    private static Project withStates(Project project) {
        return project.withSetting(Setting.HORIZON, "30")
                .withSetting(Setting.DISCOUNT_COSTS, "3.5%")
                .withSetting(Setting.DISCOUNT_EFFECTS, "3.5%")
                .withParameters(List.of(
                        parameter(
                                "hr_treatment",
                                "Hazard ratio of falling sick on treatment",
                                0.7,
                                "lognormal(mean = 0.7, sd = 0.07)"),
                        parameter("c_treatment", "Yearly cost of treatment", 1200, ""),
                        parameter("c_sick", "Yearly cost of being sick", 4000, "gamma(sd = 600)"),
                        parameter("u_sick", "Utility when sick", 0.6, "beta(sd = 0.05)")))
                .withStates(List.of(
                        state("well", "Well", 120, 120).withValues(values(byStrategy("0", "c_treatment"), "1")),
                        state("sick", "Sick", 480, 120).withValues(values("c_sick", "u_sick")),
                        state("dead", "Dead", 300, 340)));
    }

    private static Project cohort(Project project) {
        return with(
                        project,
                        parameter("p_sick", "Yearly risk of falling sick", 0.1, "beta(sd = 0.015)"),
                        parameter("p_die_well", "Yearly risk of death when well", 0.02, "beta(sd = 0.003)"),
                        parameter("p_die_sick", "Yearly risk of death when sick", 0.15, "beta(sd = 0.02)"))
                .withTransitions(moves(
                        Kind.PROBABILITY,
                        byStrategy("p_sick", "hr_to_prob(hr_treatment, p_sick)"),
                        "p_die_well",
                        "p_die_sick"));
    }

    private static Project individual(Project project) {
        return with(
                        project,
                        parameter("r_sick", "Yearly rate of falling sick", 0.1, "gamma(sd = 0.015)"),
                        parameter("r_die_well", "Yearly rate of death when well", 0.02, "gamma(sd = 0.003)"),
                        parameter("r_die_sick", "Yearly rate of death when sick", 0.15, "gamma(sd = 0.02)"))
                .withTransitions(moves(
                        Kind.TIME,
                        "exponential(r_sick * " + byStrategy("1", "hr_treatment") + ")",
                        "exponential(r_die_well)",
                        "exponential(r_die_sick)"));
    }

    private static Project partitioned(Project project) {
        return with(
                        project,
                        parameter("r_progress", "Yearly rate of progression or death", 0.3, "gamma(sd = 0.03)"),
                        parameter("r_die", "Yearly rate of death", 0.15, "gamma(sd = 0.015)"))
                .withSetting(Setting.CYCLE_LENGTH, "1/12")
                .changeParameter(0, ratioOf -> ratioOf.withAbout(labelled("Hazard ratio of treatment")))
                .changeState(0, state -> state.withAbout(labelled("Progression-free"))
                        .withCurve(Formula.of(
                                byStrategy("exponential(r_progress)", "exponential(r_progress * hr_treatment)"))))
                .changeState(1, state -> state.withAbout(labelled("Progressed"))
                        .withCurve(Formula.of(byStrategy("exponential(r_die)", "exponential(r_die * hr_treatment)"))));
    }

    private static Project tree(Project project) {
        Map<String, TreeNode> roots = new LinkedHashMap<>();
        roots.put(USUAL, chance(USUAL, "p_recover"));
        roots.put(NEW, chance(NEW, "p_recover_treated").withValues(Map.of("cost", Formula.of("c_treatment"))));
        return with(
                        project,
                        parameter("p_recover", "Chance of recovery with usual care", 0.6, "beta(sd = 0.04)"),
                        parameter("p_recover_treated", "Chance of recovery with treatment", 0.75, "beta(sd = 0.04)"),
                        parameter("c_treatment", "Cost of treatment", 1200, ""),
                        parameter("c_sick", "Cost of staying sick", 4000, "gamma(sd = 600)"),
                        parameter("u_sick", "QALYs when sick", 0.6, "beta(sd = 0.05)"))
                .withTree(roots);
    }

    private static TreeNode chance(String name, String recovery) {
        return TreeNode.named(name)
                .withChildren(List.of(
                        TreeNode.named("Recovers")
                                .withProbability(Formula.of(recovery))
                                .withValues(Map.of("qaly", Formula.of(1))),
                        TreeNode.named("Stays sick")
                                .withProbability(Formula.COMPLEMENT)
                                .withValues(values("c_sick", "u_sick"))));
    }

    private static List<Transition> moves(Kind kind, String fallSick, String dieWell, String dieSick) {
        return List.of(
                Transition.of("well", "sick", kind, Formula.of(fallSick)),
                Transition.of("well", "dead", kind, Formula.of(dieWell)),
                Transition.of("sick", "dead", kind, Formula.of(dieSick)));
    }

    private static Project with(Project project, Parameter... more) {
        return project.withParameters(
                Stream.concat(project.parameters().stream(), Stream.of(more)).toList());
    }

    private static Parameter parameter(String name, String label, double value, String distribution) {
        return Parameter.of(name, Formula.of(value))
                .withAbout(labelled(label))
                .withLow(Formula.of("base * 0.8"))
                .withHigh(Formula.of("base * 1.2"))
                .withDistribution(Formula.of(distribution));
    }

    private static State state(String name, String label, double x, double y) {
        return State.named(name).withAbout(labelled(label)).withPosition(new Position(x, y));
    }

    private static Map<String, Formula> values(String cost, String qaly) {
        return Edits.put(Map.of("cost", Formula.of(cost)), "qaly", Formula.of(qaly));
    }

    private static String byStrategy(String usual, String treated) {
        return "by_strategy(" + USUAL + " = " + usual + ", " + NEW + " = " + treated + ")";
    }

    private static About labelled(String label) {
        return About.NONE.withLabel(label);
    }
}

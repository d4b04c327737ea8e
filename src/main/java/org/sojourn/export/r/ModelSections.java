package org.sojourn.export.r;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.PlainNode;
import org.sojourn.core.resolve.PlainTrees;

/** The parts of the script that say what the model is: settings, strategies, outcomes, states, transitions and trees. */
final class ModelSections {
    private final Project project;
    private final RFormulas formulas;

    ModelSections(Project project, RFormulas formulas) {
        this.project = project;
        this.formulas = formulas;
    }

    String settings() {
        Settings given = project.settings();
        boolean timed = project.type().hasStates();
        Entry settings = entry().text("type", project.type().key())
                .formula("horizon", timed ? given.horizon() : Formula.of(0))
                .formula("cycle_length", given.cycleLength())
                .formula("discount_costs", given.discountCosts())
                .formula("discount_effects", given.discountEffects());
        if (timed) {
            settings.text("discounting", given.text(Setting.DISCOUNTING))
                    .text("values_per", given.text(Setting.VALUES_PER));
        }
        if (timed && project.type() != ModelType.INDIVIDUAL) {
            Stream.of(Setting.DISCOUNT_AT, Setting.ONE_OFF_DISCOUNT_AT, Setting.COUNTING, Setting.INFLOW_COUNTED_FROM)
                    .forEach(setting -> settings.text(setting.key(), given.text(setting)));
        }
        settings.text("effect", project.effectOutcome().map(Outcome::name).orElse(""))
                .code("wtp", RText.number(given.wtp()))
                .text("invalid_draws", project.psa().invalidDraws().key());
        return RText.heading("Settings")
                + RText.comment("Times are in years and discount rates are yearly."
                        + (given.currency().isEmpty() ? "" : " Money is in " + given.currency() + "."))
                + "settings <- " + settings.written() + "\n";
    }

    String structure() {
        List<State> states = project.type().hasStates() ? project.states() : List.of();
        List<Tracker> trackers = project.type().isSimulated() || project.remembers() ? project.trackers() : List.of();
        Function<Tracker, String> initial =
                tracker -> formulas.quoted(tracker.initial().orElse(Formula.of(0)));
        String choices = named("strategies", project.strategies(), this::strategy)
                + named("outcomes", project.outcomes(), this::outcome);
        String people = named("states", states, this::state) + named("trackers", trackers, initial) + levels(trackers);
        return RText.heading("The model") + choices + people + transitions() + "\n" + trees();
    }

    private String strategy(Strategy strategy) {
        return entry().text("label", strategy.about().label())
                .formulas("start_values", strategy.startValues())
                .written();
    }

    private String outcome(Outcome outcome) {
        return entry().text("label", outcome.about().label())
                .text("role", outcome.role().key())
                .formula("discount", outcome.discount())
                .text(
                        "better",
                        outcome.better() == Outcome.Better.LOWER
                                ? outcome.better().key()
                                : "")
                .text("discount_at", outcome.discountAt().map(Keyed::key).orElse(""))
                .written();
    }

    private static <T extends Named> String named(String list, List<T> things, Function<T, String> value) {
        StringBuilder script = new StringBuilder(list + " <- list()\n");
        for (T thing : things) {
            boolean labelIsField = thing instanceof Strategy || thing instanceof Outcome;
            script.append(Entry.described(labelIsField ? thing.about().withLabel("") : thing.about()))
                    .append(Entry.assigned(list, thing.name(), value.apply(thing)));
        }
        return script + "\n";
    }

    private String state(State state) {
        boolean hasCurve = project.type() == ModelType.PARTITIONED_SURVIVAL
                && project.states().indexOf(state) < project.states().size() - 1;
        boolean canStart = project.type() == ModelType.PARTITIONED_SURVIVAL
                ? project.states().indexOf(state) == 0
                : project.tree().isEmpty();
        return entry().formula("initial", canStart ? state.initial() : Formula.NONE)
                .formula("inflow", state.inflow())
                .formula("curve", hasCurve ? state.curve() : Formula.NONE)
                .formulas("values", state.values())
                .formulas("entry_values", state.entryValues())
                .numberIf(state.stateTimeLimit() > 0, "state_time_limit", state.stateTimeLimit())
                .written();
    }

    private String transitions() {
        List<String> written = new ArrayList<>();
        for (Transition transition : project.type().hasTransitions() ? project.transitions() : List.<Transition>of()) {
            String clock = transition.kind() == Transition.Kind.TIME
                    ? transition.clock().key()
                    : "";
            written.add(Entry.described(transition.about())
                    + entry().text("from", transition.from())
                            .text("to", transition.to())
                            .formula(transition.kind().key(), transition.formula())
                            .text("clock", clock)
                            .numberIf(transition.withinStay(), "stay", 1)
                            .numberIf(transition.step() != 1, "step", transition.step())
                            .formulas("values", transition.values())
                            .formulas("set", transition.set())
                            .written());
        }
        boolean hasComplement = !written.isEmpty() && formulas.uses(Variable.COMPLEMENT.key());
        return (hasComplement ? "# C is what the other probabilities leave of 1.\n" : "") + "transitions <- "
                + RText.call("list", written) + "\n";
    }

    private String trees() {
        StringBuilder trees = new StringBuilder("trees <- list()\n");
        if (!project.tree().isEmpty()) {
            trees.append("# Each node is a branch of the last one above it that has a lower level.\n");
        }
        PlainTrees.of(project).roots().forEach((strategy, root) -> {
            List<String> nodes = new ArrayList<>();
            addNode(root, 0, nodes);
            trees.append(Entry.assigned("trees", strategy, RText.call("list", nodes)));
        });
        return trees.toString();
    }

    private void addNode(PlainNode plain, int level, List<String> nodes) {
        TreeNode node = plain.node();
        String written = Entry.described(node.about())
                + entry().code("level", Integer.toString(level))
                        .code("name", RText.text(node.name()))
                        .formula("probability", node.probability())
                        .formulas("values", node.values())
                        .formulas("with", node.with())
                        .text("enter", project.type().hasStates() ? node.enter() : "")
                        .written();
        nodes.add(written.indent(2 * level).stripTrailing());
        plain.children().forEach(child -> addNode(child, level + 1, nodes));
    }

    private Entry entry() {
        return new Entry(formulas);
    }

    private static String levels(List<Tracker> trackers) {
        StringBuilder script = new StringBuilder("tracker_levels <- list()\n");
        for (Tracker tracker : trackers) {
            if (tracker.hasLevels()) {
                List<String> levels = tracker.levels().stream()
                        .map(level -> level.text().map(RText::text).orElseGet(() -> RText.number(level.number())))
                        .toList();
                script.append(Entry.assigned("tracker_levels", tracker.name(), RText.call("c", levels)));
            }
        }
        return script + "\n";
    }
}

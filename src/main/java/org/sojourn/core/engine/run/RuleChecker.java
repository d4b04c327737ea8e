package org.sojourn.core.engine.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.ExpandedPlan;
import org.sojourn.core.engine.plan.Levels;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.Rule;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.resolve.FirstCause;
import org.sojourn.core.resolve.Scope;

/**
 * Tests one lane against the plan's rules, cell by cell, and words each breach with its strategy, cycle and the values
 * behind it. Engines only screen for faults, which keeps their loops plain; this is run for a base case and for lanes
 * under suspicion.
 */
public final class RuleChecker {
    private static final int VALUES_SHOWN = 8;
    private static final int CELLS_SHOWN = 4;

    /** The rules that see one state's clock, and are read at the same stays. */
    private record Group(int state, boolean readAtEnd, List<Rule> rules, List<Node> nodes, Program.Cell cell) {}

    private final ExpandedPlan expansion;
    private final IdentityHashMap<Rule, ExpandedPlan.Condition> conditions = new IdentityHashMap<>();
    private final Plan plan;
    private final Program program;
    private final People people;
    private final List<Group> groups = new ArrayList<>();

    public RuleChecker(ExpandedPlan expansion) {
        this.expansion = expansion;
        plan = expansion.drawn();
        people = new People(plan);
        expansion.conditions().forEach(condition -> conditions.put(condition.rule(), condition));
        // What depends on a patient is judged by the simulation, when a patient meets it.
        List<Rule> rules = Stream.concat(
                        plan.rules().stream().filter(rule -> !rule.node().variesWith(Varies.PATIENT)),
                        Stream.concat(
                                expansion.atStart().stream(),
                                expansion.conditions().stream().map(ExpandedPlan.Condition::rule)))
                .toList();
        program = Program.of(rules.stream().map(Rule::node).toList());
        boolean countsEnds = plan.project().settings().counting() != Counting.START
                && plan.project().type() != ModelType.INDIVIDUAL;
        Map<List<Integer>, List<Rule>> grouped = new LinkedHashMap<>();
        for (Rule rule : rules) {
            int state = rule.node().variesWith(Varies.STAY) ? rule.state() : -1;
            boolean readAtEnd = state >= 0
                    && countsEnds
                    && rule.kind() == Rule.Kind.STATE_VALUE
                    && plan.arms().stream().anyMatch(arm -> arm.start().startsIn(state));
            grouped.computeIfAbsent(
                            List.of(state, readAtEnd ? 1 : 0, rule.node().variesWith(Varies.CYCLE) ? 1 : 0),
                            key -> new ArrayList<>())
                    .add(rule);
        }
        grouped.forEach((key, members) -> {
            List<Node> nodes = members.stream().map(Rule::node).toList();
            groups.add(new Group(key.get(0), key.get(1) == 1, members, nodes, program.cell(nodes)));
        });
    }

    /** The first breach at each place, up to a number of them. */
    public List<Problem> faults(Lanes lanes, int lane, int most, Progress progress) {
        Frame frame = lanes.frame(program, lane);
        List<Frame.Cursor> cursors = new ArrayList<>();
        List<Register[]> registers = new ArrayList<>();
        for (Group group : groups) {
            cursors.add(frame.cursor(group.cell()));
            registers.add(frame.registersOf(group.nodes()));
        }
        Map<Integer, Reach> reaches = new HashMap<>();
        IntFunction<Reach> reach = strategy ->
                reaches.computeIfAbsent(strategy, wanted -> new Reach(expansion, wanted, lanes, lane, progress));
        Map<Place, Problem> faults = new LinkedHashMap<>();
        Set<Rule> breached = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int cycle = 1; cycle <= Math.max(1, lanes.cycles()) && faults.size() < most; cycle++) {
            progress.stopIfCancelled();
            frame.moveToCycle(cycle);
            for (int g = 0; g < groups.size(); g++) {
                Group group = groups.get(g);
                Register[] values = registers.get(g);
                for (int stay = firstNewStay(group, cycle); stay <= lastStay(group, cycle); stay++) {
                    cursors.get(g).moveTo(stay);
                    for (int r = 0; r < values.length; r++) {
                        Rule rule = group.rules().get(r);
                        if (rule.kind().holds(values[r].at(0)) || breached.contains(rule)) {
                            continue;
                        }
                        ExpandedPlan.Condition condition = conditions.get(rule);
                        OptionalInt met = condition == null
                                ? OptionalInt.of(cycle)
                                : reach.apply(rule.strategy()).firstMeeting(condition, cycle, stay);
                        if (met.isPresent()) {
                            breached.add(rule);
                            word(rule, lanes, lane, met.getAsInt(), stay)
                                    .ifPresent(fault -> faults.putIfAbsent(fault.place(), fault));
                        }
                    }
                }
            }
        }
        List<Problem> all = new ArrayList<>(faults.values());
        people.fault(lanes, lane).ifPresent(all::add);
        return List.copyOf(all.subList(0, Math.min(most, all.size())));
    }

    private Optional<Problem> word(Rule rule, Lanes lanes, int lane, int cycle, int stay) {
        Probe probe = lanes.probe(lane, cycle, stay);
        ExpandedPlan.Condition condition = conditions.get(rule);
        if (condition == null) {
            return word(rule, probe, lanes.describe(lane), cycle, stay);
        }
        StringJoiner who = new StringJoiner(
                ", ", lanes.describe(lane).isEmpty() ? "people with " : lanes.describe(lane) + ", people with ", "");
        List<Integer> levels =
                expansion.combinations().get(condition.combination()).levels();
        for (int i = 0; i < levels.size(); i++) {
            Tracker tracker = plan.project().trackers().get(i);
            if (tracker.hasLevels()) {
                probe.set(
                        plan.graph().variable(tracker.name(), Varies.PATIENT),
                        Levels.codes(plan.graph(), tracker).get(levels.get(i)));
                who.add(tracker.name() + " = "
                        + tracker.levels().get(levels.get(i)).name());
            }
        }
        return word(condition.written(), probe, who.toString(), cycle, stay);
    }

    private int lastStay(Group group, int cycle) {
        return group.state() < 0 ? 1 : Math.min(plan.stayLimit(group.state()), group.readAtEnd() ? cycle + 1 : cycle);
    }

    /** What does not change with the cycle has been judged at the earlier stays already. */
    private int firstNewStay(Group group, int cycle) {
        return cycle == 1 || group.rules().get(0).node().variesWith(Varies.CYCLE) ? 1 : lastStay(group, cycle - 1) + 1;
    }

    /** A breach in the user's words; empty if its cause has been reported elsewhere. */
    public Optional<Problem> word(Rule rule, Probe probe, String lane, int cycle, int stay) {
        String breach = rule.breach(probe);
        if (breach.isEmpty()) {
            return Optional.empty();
        }
        Scope scope = plan.arms().get(rule.strategy()).scope();
        StringJoiner where = new StringJoiner(", ", " Found in ", valuesBehind(rule, probe) + ".");
        if (!lane.isEmpty()) {
            where.add(lane);
        }
        where.add("strategy " + scope.strategy());
        if (rule.place().part() != Place.Part.TREE && plan.stateCount() > 0) {
            where.add("cycle " + cycle);
        }
        if (rule.node().variesWith(Varies.STAY)) {
            where.add("state_time " + stay);
        }
        String message = breach + where + cellsBehind(rule, rule.scope(), probe);
        return Optional.of(FirstCause.of(scope, probe, rule.formulas(), breach)
                .map(cause -> Problem.error(cause, message + " It is needed for " + rule.place() + "."))
                .orElseGet(() -> Problem.error(rule.place(), message)));
    }

    private String cellsBehind(Rule rule, Scope scope, Probe probe) {
        Set<String> cells = new LinkedHashSet<>(probe.cellsBehind(rule.node()));
        plan.resolved().withThoseBehind(rule.formulas()).forEach(formula -> cells.addAll(scope.fixedCells(formula)));
        return cells.isEmpty()
                ? ""
                : cells.stream()
                        .limit(CELLS_SHOWN)
                        .collect(Collectors.joining("; ", " See ", cells.size() > CELLS_SHOWN ? "; and others." : "."));
    }

    private String valuesBehind(Rule rule, Probe probe) {
        List<String> shown = new ArrayList<>();
        Set<String> varied = new HashSet<>(plan.variation().names());
        List<String> names = plan.resolved().parametersBehind(rule.formulas()).stream()
                .sorted(Comparator.comparing(name -> !varied.contains(name)))
                .toList();
        for (String name : names) {
            if (shown.size() < VALUES_SHOWN
                    && rule.scope().parameterAsRead(name) instanceof Term.Amount amount
                    && !Double.isNaN(probe.number(amount.node()))) {
                shown.add(name + " = " + Numbers.brief(probe.number(amount.node())));
            }
        }
        return shown.isEmpty() ? "" : ", with " + String.join(", ", shown);
    }
}

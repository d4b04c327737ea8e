package org.sojourn.core.analysis.traps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.formula.BaseValues;
import org.sojourn.core.formula.Symbols;
import org.sojourn.core.formula.Variables;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;

/** Finds a state whose {@code state_time_limit} stops its clock before a time that one of its formulas tests for. */
public final class StayLimits {
    private static final double ROUNDING = 1e-9;
    private static final Set<Operator> TESTS = EnumSet.range(Operator.EQUAL, Operator.GREATER_OR_EQUAL);

    /** A test, and the least limit under which it can tell the times before it from those after. */
    private record Need(String test, double tested, int limit) {}

    private StayLimits() {}

    static void warn(BaseValues base, Problems problems) {
        List<State> states = base.symbols().project().states();
        for (int i = 0; i < states.size(); i++) {
            State state = states.get(i);
            Place place = Place.of(Part.STATE, i, state).at("state_time_limit");
            need(base, state)
                    .ifPresent(need -> problems.trap(
                            Trap.LOW_STATE_TIME_LIMIT,
                            place,
                            "In " + state.title() + ", state_time stops at "
                                    + state.stateTimeLimit() + ", so the test " + need.test()
                                    + " never changes its answer. Raise the limit to " + need.limit() + "."));
        }
    }

    /** The limit that the state's tests need; its own if that is enough. */
    public static int needed(Project project, State state) {
        return need(BaseValues.of(project), state).map(Need::limit).orElse(state.stateTimeLimit());
    }

    private static Optional<Need> need(BaseValues base, State state) {
        if (state.stateTimeLimit() <= 0) {
            return Optional.empty();
        }
        Symbols symbols = base.symbols();
        List<Formula> formulas = new ArrayList<>(state.values().values());
        symbols.project().transitions().stream()
                .filter(move -> move.from().equals(state.name()))
                .forEach(move -> {
                    formulas.add(move.formula());
                    formulas.addAll(move.values().values());
                    formulas.addAll(move.set().values());
                });
        return symbols.withThoseBehind(formulas).stream()
                .flatMap(formula -> symbols.parse(formula).tree().map(Expr::all).orElse(List.of()).stream()
                        .flatMap(part -> part instanceof Expr.Binary test && TESTS.contains(test.operator())
                                ? need(base, formula, test).stream()
                                : Stream.empty()))
                .filter(need -> state.stateTimeLimit() < need.tested())
                .max(Comparator.comparingInt(Need::limit));
    }

    private static Optional<Need> need(BaseValues base, Formula formula, Expr.Binary test) {
        boolean clockFirst = !clock(test.left()).isEmpty();
        String clock = clock(clockFirst ? test.left() : test.right());
        if (clock.isEmpty()) {
            return Optional.empty();
        }
        Optional<Double> threshold =
                number(base, Formula.of((clockFirst ? test.right() : test.left()).writtenIn(formula.text())));
        if (clock.equals(Variables.STATE_YEARS)) {
            threshold = threshold.flatMap(
                    years -> number(base, base.symbols().project().settings().cycleLength())
                            .map(length -> 1 + years / length));
        }
        // "Below 5" changes its answer at 5, and "up to 5" only at 6.
        boolean changesAtIt = Set.of(Operator.LESS, Operator.GREATER_OR_EQUAL).contains(test.operator()) == clockFirst;
        boolean equality = test.operator() == Operator.EQUAL || test.operator() == Operator.NOT_EQUAL;
        return threshold.filter(cycle -> cycle <= Limits.CYCLES).map(cycle -> {
            int limit =
                    (int) (changesAtIt && !equality ? Math.ceil(cycle - ROUNDING) : Math.floor(cycle + ROUNDING) + 1);
            // A limit at the very time that == tests for makes it mean "from then on", which is a common device.
            return new Need(test.writtenIn(formula.text()), equality ? limit - 1 : limit, limit);
        });
    }

    private static String clock(Expr side) {
        return side instanceof Expr.Name name
                        && Set.of(Variables.STATE_TIME, Variables.STATE_YEARS).contains(name.name())
                ? name.name()
                : "";
    }

    private static Optional<Double> number(BaseValues base, Formula formula) {
        return base.number(formula, Place.of(Part.PROJECT)).value();
    }
}

package org.sojourn.core.resolve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.State;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.project.Project;

/** The one definition of the states of death, for life years, warnings and checks alike. */
public final class DeadStates {
    private static final Pattern DEATH = Pattern.compile("(?i)dead(?!l)|death|(?<![a-z])died|deceased");

    private DeadStates() {}

    /**
     * Their positions: those that are marked. Without any, the last state of a partitioned model, or else each state
     * with no way out that is called so or has no values but 0.
     */
    public static List<Integer> of(Project project) {
        List<State> states = project.type().hasStates() ? project.states() : List.of();
        IntPredicate isDead = anyMarked(project)
                ? state -> states.get(state).dead()
                : state -> hasNoWayOut(project, state)
                        && (!project.type().hasTransitions()
                                || isCalled(states.get(state), Matcher::find)
                                || hasNoValues(project, states.get(state)));
        return IntStream.range(0, states.size()).filter(isDead).boxed().toList();
    }

    public static boolean anyMarked(Project project) {
        return project.states().stream().anyMatch(State::dead);
    }

    /** Whether the whole of its name or label is a word for death. */
    public static boolean isCalledDead(State state) {
        return isCalled(state, Matcher::matches);
    }

    public static boolean hasNoWayOut(Project project, int state) {
        String name = project.states().get(state).name();
        return project.type().hasTransitions()
                ? project.transitions().stream()
                        .noneMatch(move -> !move.isStay() && move.from().equals(name))
                : state == project.states().size() - 1;
    }

    private static boolean isCalled(State state, Predicate<Matcher> test) {
        return test.test(DEATH.matcher(state.name())) || test.test(DEATH.matcher(state.title()));
    }

    /** At the base values, under every strategy and in every row of a population. */
    private static boolean hasNoValues(Project project, State state) {
        List<Formula> values = state.values().values().stream()
                .filter(value -> value.isPresent() && !Syntax.of(value).isZero())
                .toList();
        if (values.isEmpty()) {
            return true;
        }
        BaseValues base = BaseValues.of(project);
        List<String> columns = Optional.ofNullable(project.population())
                .flatMap(people -> Named.find(project.tables(), people.table()))
                .map(DataTable::columnNames)
                .orElse(List.of());
        return Collections.disjoint(base.resolved().parametersBehind(values), columns)
                && values.stream().flatMap(value -> base.nodes(value).stream()).allMatch(node -> node.is(0));
    }
}

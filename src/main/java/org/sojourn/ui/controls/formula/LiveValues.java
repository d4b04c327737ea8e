package org.sojourn.ui.controls.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Tasks;
import org.sojourn.ui.workspace.Workspace;

/** A window's one queue of questions about formulas, answered in the background. Used on the FX thread. */
public final class LiveValues {
    private final Workspace workspace;
    private final Tasks queue;
    /** Touched by the queue alone. */
    private @Nullable Evaluator evaluator;

    private LiveValues(Workspace workspace) {
        this.workspace = workspace;
        this.queue = workspace.tasks().inOrder();
    }

    /** A line of questions in which only the latest matters, such as those of one field. */
    public static Asker asker(Workspace workspace) {
        return workspace.shared(LiveValues.class, LiveValues::new).new Asker();
    }

    private Evaluator evaluatorOf(Project project) {
        if (evaluator == null || !evaluator.project().equals(project)) {
            evaluator = new Evaluator(project);
        }
        return evaluator;
    }

    /** A parameter's value and the two ends of its range. */
    record RangeValues(String parameter, double base, double low, double high) {}

    private static Optional<RangeValues> rangeOf(Evaluator evaluator, String name, Formula low, Formula high) {
        return Named.find(TableInputs.allParameters(evaluator.project()), name).flatMap(parameter -> {
            double[] at = Stream.of(Formula.NONE, low, high)
                    .map(end -> end.isBlank() ? Formula.of(Variable.BASE) : end)
                    .mapToDouble(end -> evaluator
                            .baseValues()
                            .number(end, Place.of(Place.Part.PARAMETER), parameter)
                            .value()
                            .orElse(Double.NaN))
                    .toArray();
            boolean usable = DoubleStream.of(at).allMatch(value -> Math.abs(value) < 1e100) && at[1] <= at[2];
            return usable ? Optional.of(new RangeValues(name, at[0], at[1], at[2])) : Optional.empty();
        });
    }

    /** See {@link #asker}. */
    public final class Asker {
        private final AtomicInteger latest = new AtomicInteger();

        /** {@code strategy} is the position of the only one to read it under, or -1 for all. */
        void read(Formula formula, Expectation expected, int strategy, Consumer<Reading> answer) {
            ask(evaluator -> evaluator.read(formula, expected, strategy), answer);
        }

        void ingredients(Formula formula, Expectation expected, Set<String> open, Consumer<List<Ingredient>> answer) {
            ask(evaluator -> Ingredient.of(evaluator, formula, expected, open), answer);
        }

        /** A blank end stands at the value. The answer is empty unless both ends are numbers, in order. */
        void range(String parameter, Formula low, Formula high, Consumer<Optional<RangeValues>> answer) {
            ask(evaluator -> rangeOf(evaluator, parameter, low, high), answer);
        }

        <T> void search(Function<Project, T> question, Consumer<T> answer) {
            ask(evaluator -> question.apply(evaluator.project()), answer);
        }

        /** Asks about the project as it is now. The answer is dropped if a newer question has been asked by then. */
        public <T> void ask(Function<Evaluator, T> question, Consumer<T> answer) {
            int turn = latest.incrementAndGet();
            Project project = workspace.project();
            queue.run(
                    () -> turn == latest.get()
                            ? Optional.of(question.apply(evaluatorOf(project)))
                            : Optional.<T>empty(),
                    result -> result.filter(value -> turn == latest.get()).ifPresent(answer));
        }
    }
}

package org.sojourn.ui.workspace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;

/**
 * A calculation whose result follows the project. While someone {@link #watch watches} it, it runs again in the
 * background after each edit, and a newer edit cancels an older run. One that took over two seconds waits for
 * {@link #run} instead. Made by {@link Workspace}, and used on the FX thread only.
 */
public final class Analysis<T> {
    private static final long PATIENCE_NANOS = 2_000_000_000L;
    private static final long COLD_PATIENCE_NANOS = 15_000_000_000L;

    /** The calculation. It runs in the background, so it must not read controls or properties. */
    public interface Job<T> {
        Checked<T> run(Project project, Progress progress);
    }

    /** A value, with the project that it was worked out from. Take names and labels from that project. */
    public record Result<T>(Project project, T value) {}

    /** Where the analysis stands with the project as it is now. */
    public enum Status {
        /** Not run for this project: it is out of view, slow, or was cancelled. */
        WAITING,
        RUNNING,
        CURRENT,
        FAILED
    }

    /** What a run depends on. */
    private record Inputs<T>(Project project, Job<T> job) {}

    private final String name;
    private final Document document;
    private final Tasks tasks;
    private final UnaryOperator<Project> relevantPart;
    private final ReadOnlyObjectWrapper<@Nullable Result<T>> result = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Status> status = new ReadOnlyObjectWrapper<>(Status.WAITING);
    private final ReadOnlyObjectWrapper<List<Problem>> problems = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<ProgressReport> reported = new ReadOnlyObjectWrapper<>(ProgressReport.UNKNOWN);
    private Job<T> job;
    private final AtomicInteger watchers = new AtomicInteger();
    private boolean slow;
    private boolean alwaysFollows;
    private boolean startsCold;
    private boolean rerunWanted;
    private @Nullable Analysis<?> leader;
    private @Nullable RunningTask running;
    private @Nullable Inputs<T> runningInputs;
    private @Nullable Inputs<T> finishedInputs;
    private List<Problem> finishedProblems = List.of();

    Analysis(String name, Document document, Tasks tasks, UnaryOperator<Project> relevantPart, Job<T> job) {
        this.name = name;
        this.document = document;
        this.tasks = tasks;
        this.relevantPart = relevantPart;
        this.job = job;
        document.projectProperty().addListener((property, before, now) -> update());
    }

    /** As it reads after "Running the", such as {@code base case}. */
    public String name() {
        return name;
    }

    /** The last result that there was, which is stale unless the status is {@link Status#CURRENT}. */
    public ReadOnlyObjectProperty<@Nullable Result<T>> result() {
        return result.getReadOnlyProperty();
    }

    /** The value for the project as it is now, if there is one yet. */
    public Optional<T> current() {
        return status.get() == Status.CURRENT ? last() : Optional.empty();
    }

    /** The last value that there was, current or not. */
    public Optional<T> last() {
        return Optional.ofNullable(result.get()).map(Result::value);
    }

    /** Why it failed, if it did. */
    public Optional<Problem> firstError() {
        return problems.get().stream().filter(Problem::isError).findFirst();
    }

    /** Calls back with the last result, if there is one, and with each new one. */
    public void follow(BiConsumer<Project, T> follower) {
        Runnable tell = () ->
                Optional.ofNullable(result.get()).ifPresent(last -> follower.accept(last.project(), last.value()));
        result.addListener((property, before, now) -> tell.run());
        tell.run();
    }

    public ReadOnlyObjectProperty<Status> status() {
        return status.getReadOnlyProperty();
    }

    /** Why it failed, or the warnings that came with its result. */
    public ReadOnlyObjectProperty<List<Problem>> problems() {
        return problems.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<ProgressReport> progress() {
        return reported.getReadOnlyProperty();
    }

    /** Starts following edits. An {@code AnalysisView} does this while it is in view. */
    public void watch() {
        if (watchers.getAndIncrement() == 0) {
            update();
        }
    }

    /** Ends a {@link #watch}. A run under way goes on behind those in view, so that its result is there on coming back. */
    public void unwatch() {
        watchers.decrementAndGet();
    }

    /** Changes the calculation, as when the user picks another parameter on the page. It counts as an edit. */
    public void setJob(Job<T> job) {
        this.job = job;
        update();
    }

    /** Runs now, however long it took before. */
    public void run() {
        status.set(Status.RUNNING);
        if (running == null && leader != null && leader.isBrieflyRunning()) {
            rerunWanted = true;
        } else if (running == null) {
            start();
        } else {
            // One run at a time, so a burst of edits does not pile up threads or memory.
            running.cancel();
            rerunWanted = true;
        }
    }

    public void cancel() {
        rerunWanted = false;
        if (running != null) {
            slow |= running.nanosSoFar() > patience();
            running.cancel();
        }
        settle();
    }

    boolean isWatched() {
        return watchers.get() > 0;
    }

    /** For what has no Run button to wait for. */
    Analysis<T> alwaysFollowing() {
        alwaysFollows = true;
        return this;
    }

    /** For what runs while the window opens, whose first run is mostly the loading of Sojourn itself. */
    Analysis<T> startingCold() {
        startsCold = true;
        return this;
    }

    /** Leaves the processor to an analysis that was made earlier, until that ends or turns out to be long. */
    Analysis<T> after(Analysis<?> first) {
        leader = first;
        Runnable resume = () -> {
            if (rerunWanted && running == null && !first.isBrieflyRunning()) {
                start();
            }
        };
        first.status.addListener((property, before, now) -> resume.run());
        first.reported.addListener((property, before, now) -> resume.run());
        return this;
    }

    private long patience() {
        return startsCold && result.get() == null ? COLD_PATIENCE_NANOS : PATIENCE_NANOS;
    }

    private boolean isBrieflyRunning() {
        return status.get() == Status.RUNNING && reported.get().equals(ProgressReport.UNKNOWN);
    }

    private Inputs<T> inputs() {
        return new Inputs<>(relevantPart.apply(document.project()), job);
    }

    private void update() {
        Inputs<T> now = inputs();
        if (running != null && !running.isCancelled() && now.equals(runningInputs)) {
            return;
        }
        slow |= running != null && running.nanosSoFar() > patience();
        if (isWatched() && (alwaysFollows || !slow) && !now.equals(finishedInputs)) {
            run();
        } else {
            cancel();
        }
    }

    private void start() {
        Project project = document.project();
        Inputs<T> inputs = inputs();
        RunningTask run = new RunningTask(tasks, reported::set, this::isWatched);
        running = run;
        runningInputs = inputs;
        rerunWanted = false;
        reported.set(ProgressReport.UNKNOWN);
        tasks.run(
                () -> run.timing(() -> inputs.job().run(project, run)),
                outcome -> finish(run, project, inputs, outcome),
                failure -> {
                    finish(run, project, inputs, Checked.error(Place.of(Place.Part.PROJECT), explain(failure)));
                    if (!(failure instanceof CancellationException) && !isOutOfMemory(failure)) {
                        Tasks.reportUnexpected(failure);
                    }
                });
    }

    private void finish(RunningTask run, Project project, Inputs<T> inputs, Checked<T> outcome) {
        running = null;
        runningInputs = null;
        // A run that was overtaken but still ended well is nearer the truth than the result before it.
        boolean kept = !run.isCancelled() || (rerunWanted && !outcome.failed());
        if (kept) {
            slow = run.nanosSoFar() > patience() || (slow && outcome.failed());
            finishedInputs = inputs;
            finishedProblems = outcome.problems();
            outcome.value().ifPresent(value -> result.set(new Result<>(project, value)));
        }
        if (running != null) {
            return; // A follower of the result has made an edit, which started the next run.
        }
        if (rerunWanted) {
            start();
        } else {
            settle();
        }
    }

    private void settle() {
        boolean finished = inputs().equals(finishedInputs);
        problems.set(finished ? finishedProblems : List.of());
        boolean failed = finishedProblems.stream().anyMatch(Problem::isError);
        status.set(!finished ? Status.WAITING : failed ? Status.FAILED : Status.CURRENT);
    }

    private String explain(Throwable failure) {
        return isOutOfMemory(failure)
                ? "There is not enough memory for the " + name + ". Use fewer draws, cycles or states, or close other"
                        + " projects. Your work is unharmed."
                : "The " + name + " stopped on a fault in Sojourn itself: " + failure;
    }

    private static boolean isOutOfMemory(@Nullable Throwable failure) {
        return failure != null && (failure instanceof OutOfMemoryError || isOutOfMemory(failure.getCause()));
    }

    /** The last result, while it is current or a newer one is on its way. */
    public Optional<Result<T>> standing() {
        Status now = status().get();
        return Optional.ofNullable(result().get()).filter(last -> now == Status.CURRENT || now == Status.RUNNING);
    }
}

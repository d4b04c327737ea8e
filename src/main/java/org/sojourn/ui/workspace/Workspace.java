package org.sojourn.ui.workspace;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.psa.PsaTrial;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.project.Traversal;
import org.sojourn.core.model.setup.Rewriter;
import org.sojourn.core.model.setup.Setups;

/** All that a page needs from its window. There is one for each open project, used on the FX thread only. */
public final class Workspace {
    private final Document document;
    private final Tasks tasks;
    private final Dialogs dialogs;
    private final Navigator navigator;
    private final Remembered remembered;
    private final List<Analysis<?>> analyses = new ArrayList<>();
    private Consumer<Analysis<?>> onNewAnalysis = analysis -> {};
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final ReadOnlyObjectWrapper<List<Problem>> problems = new ReadOnlyObjectWrapper<>(List.of());

    private final BooleanProperty open = new SimpleBooleanProperty(true);
    private final ObservableValue<Theme> theme;
    private final Compilation compilation = new Compilation();
    private final Analysis<Model> model;
    private final Analysis<BaseCase> baseCase;
    private final Analysis<Project> psaTrial;

    /** A calculation on the compiled model. It runs in the background, so it must not read controls or properties. */
    public interface ModelJob<T> {
        Checked<T> run(Model model, Work work);
    }

    public Workspace(Document document, Tasks tasks, Dialogs dialogs, Navigator navigator, Remembered remembered) {
        this.document = document;
        this.tasks = tasks;
        this.dialogs = dialogs;
        this.navigator = navigator;
        this.remembered = remembered;
        // The theme outlives the window, and must not keep its pages alive.
        theme = remembered.theme().when(open);
        model = projectAnalysis("check of the model", (project, progress) -> compilation.of(project))
                .alwaysFollowing();
        baseCase = analysis("base case", BaseCase::run).startingCold();
        baseCase.watch();
        model.watch();
        Analysis<Project> review = projectAnalysis("review of the model", (project, progress) -> review(project))
                .alwaysFollowing()
                .after(baseCase);
        review.watch();
        psaTrial = projectAnalysis("trial of the PSA", Workspace::tryPsa)
                .alwaysFollowing()
                .after(review);
        psaTrial.watch();
    }

    public Document document() {
        return document;
    }

    /** The project as it is now. */
    public Project project() {
        return document.project();
    }

    /** See {@link Navigator#announce}. */
    public void announce(String message) {
        navigator.announce(message);
    }

    public Tasks tasks() {
        return tasks;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Navigator navigator() {
        return navigator;
    }

    public ObservableValue<Theme> theme() {
        return theme;
    }

    public Remembered remembered() {
        return remembered;
    }

    /** The compiled model, which follows every edit. While the project is broken its result is the last good one. */
    public Analysis<Model> model() {
        return model;
    }

    public Analysis<BaseCase> baseCase() {
        return baseCase;
    }

    /** The last of the searches for problems that follow each edit. */
    public Analysis<?> psaTrial() {
        return psaTrial;
    }

    /** The problems of the project and of every analysis that has been run on it, errors first. */
    public ReadOnlyObjectProperty<List<Problem>> problems() {
        return problems.getReadOnlyProperty();
    }

    /** The problems at a place: of one field, or of the whole thing where the place has no field. */
    public List<Problem> problemsAt(Place place) {
        return problems.get().stream()
                .filter(problem -> problem.place().part() == place.part()
                        && problem.place().index() == place.index()
                        && (place.field().isEmpty()
                                || place.field().equals(problem.place().field())))
                .toList();
    }

    /**
     * An analysis of the compiled model, such as {@code analysis("tornado", Dsa::run)}. Show it in an
     * {@code AnalysisView}, which makes it run.
     */
    public <T> Analysis<T> analysis(String name, ModelJob<T> job) {
        return projectAnalysis(name, onModel(job));
    }

    /** For {@link Analysis#setJob}. */
    public <T> Analysis.Job<T> onModel(ModelJob<T> job) {
        return (project, progress) -> compilation.of(project).then(compiled -> {
            progress.stopIfCancelled();
            return job.run(compiled, Work.onAllCores(progress));
        });
    }

    /**
     * An analysis that needs no compiled model, so it runs on a broken one too. Moving things on the diagram does not
     * make it stale.
     */
    public <T> Analysis<T> projectAnalysis(String name, Analysis.Job<T> job) {
        return projectAnalysis(name, UnaryOperator.identity(), job);
    }

    /** One that goes stale only when a part of the project changes. The job is still given all of it. */
    public <T> Analysis<T> projectAnalysis(String name, UnaryOperator<Project> relevantPart, Analysis.Job<T> job) {
        Analysis<T> analysis =
                new Analysis<>(name, document, tasks, project -> relevantPart.apply(withoutLayout(project)), job);
        analyses.add(analysis);
        onNewAnalysis.accept(analysis);
        analysis.problems().addListener((property, before, now) -> gatherProblems());
        return analysis;
    }

    /** See {@link Document#follow}. */
    public void follow(Consumer<Project> follower) {
        document.follow(follower);
    }

    /** A part of the project, which changes with it. */
    public <T> ObservableValue<T> observe(Function<Project, T> part) {
        return document.projectProperty().map(part);
    }

    /** See {@link Document#edit}. */
    public void edit(String name, UnaryOperator<Project> change) {
        document.edit(name, change);
    }

    public void editSetups(String name, UnaryOperator<Setups> change) {
        edit(name, now -> now.changeSetups(change));
    }

    /**
     * An edit whose change evaluates formulas, and so is worked out in the background. It is dropped, and the status bar
     * says so, if another edit comes first. {@code done} runs once it is made.
     */
    public void editLater(String name, UnaryOperator<Project> change, Runnable done) {
        Project asked = project();
        tasks.run(() -> change.apply(asked), changed -> {
            if (project().equals(asked)) {
                document.edit(name, now -> changed);
                done.run();
            } else if (!project().equals(changed)) {
                navigator.announce("“" + name + "” was not done, as the project changed meanwhile.");
            }
        });
    }

    /** One object of its class for all pages of this window, such as the holder of the PSA that several pages show. */
    public <T> T shared(Class<T> type, Function<Workspace, T> factory) {
        if (!shared.containsKey(type)) {
            shared.put(type, factory.apply(this));
        }
        return type.cast(shared.get(type));
    }

    /** Calls back with each analysis that a page makes from now on. */
    public void onNewAnalysis(Consumer<Analysis<?>> follower) {
        onNewAnalysis = onNewAnalysis.andThen(follower);
    }

    /** Runs whatever is in view and waiting for its Run button. */
    public void runWaiting() {
        List<Analysis<?>> waiting = analyses.stream()
                .filter(analysis -> analysis.isWatched() && analysis.status().get() == Analysis.Status.WAITING)
                .toList();
        waiting.forEach(Analysis::run);
        if (waiting.isEmpty()) {
            navigator.announce("Nothing on this page is waiting to be run.");
        }
    }

    /** Stops all background work, as the window closes. */
    public void close() {
        open.set(false);
        List.copyOf(analyses).forEach(Analysis::cancel);
    }

    private void gatherProblems() {
        Problems all = new Problems();
        analyses.forEach(analysis -> all.addAll(analysis.problems().get()));
        problems.set(all.toList());
    }

    private static Checked<Project> review(Project project) {
        Problems found = new Problems();
        found.addAll(Review.of(project));
        return found.around(project);
    }

    private static Checked<Project> tryPsa(Project project, Progress progress) {
        return Checked.of(
                project,
                PsaTrial.of(project, Duration.ofSeconds(2), new Work(1, progress)).stream()
                        .toList());
    }

    private static Project withoutLayout(Project project) {
        return Traversal.of(project, Rewriter.without(Rewriter.Aside.LAYOUT)).withDescription("");
    }
}

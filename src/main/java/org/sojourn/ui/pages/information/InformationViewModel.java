package org.sojourn.ui.pages.information;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.information.EvppiResult;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.analysis.information.InformationCurves;
import org.sojourn.core.analysis.information.Topic;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.presentation.appraisal.InformationFigures;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.SharedPsa;
import org.sojourn.ui.workspace.Workspace;

/** Keeps the value of information in step with the shared draws, the slider and the set-up. */
final class InformationViewModel {
    /** What the page's own analyses give until there are draws. */
    private record NotYet<T>() implements Analysis.Job<Optional<T>> {
        @Override
        public Checked<Optional<T>> run(Project project, Progress progress) {
            return Checked.of(Optional.empty());
        }
    }

    /** Jobs are values, so that one that asks nothing new is not run again. */
    private record Valuing(Psa psa, InformationSetup setup, double wtp) implements Analysis.Job<Optional<Information>> {
        @Override
        public Checked<Optional<Information>> run(Project project, Progress progress) {
            return Information.run(psa, setup, wtp, Work.onAllCores(progress)).map(Optional::of);
        }
    }

    private record Tracing(Psa psa, List<Topic> topics) implements Analysis.Job<Optional<InformationCurves>> {
        @Override
        public Checked<Optional<InformationCurves>> run(Project project, Progress progress) {
            return Checked.of(Optional.of(InformationCurves.of(psa, topics, Work.onAllCores(progress))));
        }
    }

    private final Workspace workspace;
    final SharedPsa shared;
    final Analysis<Optional<Information>> information;
    final Analysis<Optional<InformationCurves>> curves;
    final Pick curvesOf = new Pick(this::trace, "Parameters", "Groups");

    InformationViewModel(Workspace workspace) {
        this.workspace = workspace;
        shared = SharedPsa.of(workspace);
        // All that they depend on is in their jobs.
        Project nothing = Project.empty(ModelType.COHORT);
        information = workspace.projectAnalysis("value of information", project -> nothing, new NotYet<>());
        curves = workspace.projectAnalysis("value of information curves", project -> nothing, new NotYet<>());
        shared.wtp().addListener((property, before, now) -> value());
        shared.analysis().status().addListener((property, before, now) -> value());
        workspace.follow(project -> value());
        information.follow((project, found) -> trace());
    }

    ObservableValue<@Nullable InformationFigures> figures() {
        return information
                .result()
                .map(result -> result.value().map(InformationFigures::new).orElse(null));
    }

    /** The ICER nearest to the slider, where information is worth most; empty if one strategy dominates. */
    Optional<Double> nearestIcer() {
        return shared.analysis().current().stream()
                .flatMap(psa -> psa.means().entries().stream())
                .flatMap(entry -> entry.step().stream())
                .map(step -> step.icer() >= 100 ? Math.rint(step.icer()) : step.icer())
                .min(Comparator.comparingDouble(
                        icer -> Math.abs(icer - shared.wtp().get())));
    }

    void setYears(int years) {
        workspace.editSetups(
                "Change the years",
                setups -> setups.withInformation(setups.information().withYears(years)));
    }

    private void value() {
        shared.analysis()
                .current()
                .ifPresent(psa -> information.setJob(new Valuing(
                        psa,
                        workspace.project().setups().information(),
                        shared.wtp().get())));
    }

    private void trace() {
        information
                .last()
                .flatMap(Function.identity())
                .ifPresent(found -> curves.setJob(new Tracing(
                        found.psa(),
                        (curvesOf.index() == 0 ? found.parameters() : found.groups())
                                .stream()
                                        .map(EvppiResult::topic)
                                        .sorted(Comparator.comparing(Topic::name))
                                        .toList())));
    }

    /** Those of the set-up, then those of the estimates, a line each. */
    String warnings() {
        Stream<String> ofSetUp = information.problems().get().stream()
                .filter(problem -> !problem.isError())
                .map(Problem::message);
        Stream<String> flags = Stream.ofNullable(figures().getValue()).flatMap(found -> found.flags().stream());
        return Stream.concat(ofSetUp, flags).collect(Collectors.joining("\n"));
    }
}

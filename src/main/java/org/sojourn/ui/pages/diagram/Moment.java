package org.sojourn.ui.pages.diagram;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.diagram.CycleValues;
import org.sojourn.ui.controls.chart.Latest;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The strategy and the point in time that the page shows, and the model's numbers there. */
final class Moment {
    private record Request(Project project, int strategy, int cycle) {}

    private final Workspace workspace;
    private final IntegerProperty strategy = new SimpleIntegerProperty();
    private final IntegerProperty cycle = new SimpleIntegerProperty();
    private final ReadOnlyObjectWrapper<CycleValues> values = new ReadOnlyObjectWrapper<>(CycleValues.NONE);
    private final Latest reader;
    private @Nullable Request asked;
    private final BooleanProperty stale = new SimpleBooleanProperty();
    private boolean shown;
    /** Kept by the background work, so that moving in time does not compile again. */
    private volatile @Nullable Plan plan;

    Moment(Workspace workspace) {
        this.workspace = workspace;
        reader = new Latest(workspace.tasks());
        strategy.addListener(changed -> request());
        cycle.addListener(changed -> request());
        workspace.follow(project -> request());
        workspace.baseCase().follow((project, base) -> cycle.set(Math.min(cycle.get(), base.cycles())));
    }

    /** Nothing is worked out while the page is out of view. */
    void setShown(boolean shown) {
        this.shown = shown;
        request();
    }

    IntegerProperty strategy() {
        return strategy;
    }

    /** How many cycles have passed. At 0 the formulas are read for the first. */
    IntegerProperty cycle() {
        return cycle;
    }

    /** Whether the shares have been out of date for long enough to say so. */
    BooleanProperty stale() {
        return stale;
    }

    int cycleRead() {
        return Math.max(1, cycle.get());
    }

    ObservableValue<CycleValues> valuesProperty() {
        return values.getReadOnlyProperty();
    }

    CycleValues values() {
        return values.get().fits(workspace.project()) ? values.get() : CycleValues.NONE;
    }

    /** The last base case, unless the model has since broken or its states have changed. */
    Optional<BaseCase> baseCase() {
        Project now = workspace.project();
        return workspace
                .baseCase()
                .standing()
                .map(Analysis.Result::value)
                .filter(base -> base.project().states().size() == now.states().size()
                        && base.project().type().hasStates()
                        && strategy.get() < base.project().strategies().size());
    }

    /** Each state's share of those who are in any state; NaN without a base case. */
    IntToDoubleFunction shares() {
        return baseCase().map(this::shares).orElse(state -> Double.NaN);
    }

    private IntToDoubleFunction shares(BaseCase base) {
        Breakdown trace = base.breakdown(strategy.get());
        int at = Math.min(cycle.get(), base.cycles());
        double all = IntStream.range(0, base.project().states().size())
                .mapToDouble(state -> trace.members(state, at))
                .sum();
        return state -> all > 0 ? trace.members(state, at) / all : 0;
    }

    /** Such as {@code Cycle 20 of 86}. */
    String describe() {
        boolean failed = workspace.baseCase().status().get() == Analysis.Status.FAILED;
        return baseCase()
                .map(base -> stale.get() ? "Shares are out of date…" : describe(base))
                .orElse(failed ? "Mend the errors to play it" : "Waiting for results");
    }

    private String describe(BaseCase base) {
        String year = Display.significant(cycle.get() * base.cycleLength(), 3);
        if (base.project().type() == ModelType.INDIVIDUAL) {
            return "Year " + year + " of " + Display.significant(base.cycles() * base.cycleLength(), 3);
        }
        return cycle.get() == 0
                ? "Start of " + Numbers.count(base.cycles()) + (base.cycles() == 1 ? " cycle" : " cycles")
                : "Cycle " + Numbers.count(cycle.get()) + " of " + Numbers.count(base.cycles())
                        + (base.cycleLength() == 1 ? "" : " · year " + year);
    }

    private void request() {
        Request request = new Request(workspace.project(), strategy.get(), cycleRead());
        if (shown && !request.equals(asked)) {
            asked = request;
            reader.run(() -> read(request), values::set);
        }
    }

    private CycleValues read(Request request) {
        if (request.project().states().size() > Limits.STATES) {
            return CycleValues.NONE;
        }
        Plan compiled = plan;
        if (compiled == null || !compiled.project().equals(request.project())) {
            compiled = CycleValues.plan(request.project());
            plan = compiled;
        }
        return CycleValues.of(compiled, request.strategy(), request.cycle());
    }
}

package org.sojourn.ui.pages.tornado;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Tornado;
import org.sojourn.core.model.Edits;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.tornado.TornadoFigure;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The sensitivity analysis, and the question put to it. Changing the question does not run the model again. */
final class TornadoViewModel {
    private static final int USUAL_BARS = 15;
    private static final List<Tornado.Measure> MEASURES = List.of(Tornado.Measure.values());

    record Shown(Dsa dsa, Tornado.Question question, int most) {
        Figure figure() {
            return new TornadoFigure(dsa, question).figure(most);
        }
    }

    final Analysis<Dsa> analysis;
    final Pick measure = new Pick(this::refresh);
    final Pick strategy = new Pick(this::strategyChosen);
    final Pick versus = new Pick(this::versusChosen);
    final Pick length = new Pick(this::refresh);
    private final ReadOnlyObjectWrapper<@Nullable Shown> shown = new ReadOnlyObjectWrapper<>();

    TornadoViewModel(Workspace workspace) {
        analysis = workspace.analysis("sensitivity analysis", Dsa::run);
        analysis.follow((project, result) -> {
            shown.set(null);
            List<String> strategies = Pick.titles(project.strategies());
            measure.offer(
                    project.effectOutcome().isPresent()
                            ? List.of("Net benefit", "ICER", "Cost", "Effect")
                            : List.of("Cost"),
                    0);
            strategy.offer(strategies, TornadoFigure.usualQuestion(result).strategy());
            versus.offer(strategies.size() == 1 ? strategies : Edits.added(strategies, "Nothing (its own totals)"), 0);
            int bars = result.swings().size();
            length.offer(bars <= USUAL_BARS ? List.of("All") : List.of("Widest " + USUAL_BARS, "All " + bars), 0);
            keepApart();
            refresh();
        });
    }

    ObservableValue<@Nullable Shown> shown() {
        return shown.getReadOnlyProperty();
    }

    /** Choosing the comparator as the strategy swaps the two. */
    private void strategyChosen() {
        Shown before = shown.get();
        if (before != null && strategy.index() == versus.index()) {
            versus.choose(before.question().strategy());
        }
        refresh();
    }

    private void versusChosen() {
        Shown before = shown.get();
        if (before != null
                && strategy.index() == versus.index()
                && !before.question().isAlone()) {
            strategy.choose(before.question().versus());
        }
        keepApart();
        refresh();
    }

    private void keepApart() {
        if (strategy.index() == versus.index()
                && strategy.offered().get().titles().size() > 1) {
            strategy.choose(versus.index() == 0 ? 1 : 0);
        }
    }

    private void refresh() {
        analysis.last().ifPresent(dsa -> {
            int against = versus.index() < dsa.project().strategies().size() ? versus.index() : strategy.index();
            double wtp = dsa.project().settings().wtp();
            var question = new Tornado.Question(
                    dsa.project().effectOutcome().isPresent() ? MEASURES.get(measure.index()) : Tornado.Measure.COST,
                    strategy.index(),
                    against,
                    wtp);
            shown.set(new Shown(dsa, question, length.index() == 0 ? USUAL_BARS : Integer.MAX_VALUE));
        });
    }
}

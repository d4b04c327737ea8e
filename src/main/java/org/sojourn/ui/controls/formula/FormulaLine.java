package org.sojourn.ui.controls.formula;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.chart.SmallChart;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** One input of a {@link FormulaField}, with its value or its problem beneath, its plot, and the offer of a parameter. */
final class FormulaLine extends VBox {
    final FormulaInput input;
    private final Workspace workspace;
    private final Consumer<Formula> commit;
    private final Label readout = Ui.styled(Ui.hint(""), "formula-readout");
    private final SmallChart plot;
    private final NewParameterOffer offer;
    private Reading reading = Reading.NONE;
    private List<Problem> problems = List.of();
    private String shown = "";
    private boolean brief;

    FormulaLine(Workspace workspace, String name, Consumer<Formula> commit) {
        super(5);
        this.workspace = workspace;
        this.commit = commit;
        input = new FormulaInput(workspace, name);
        plot = new SmallChart(workspace);
        offer = new NewParameterOffer(workspace, input::focus);
        getChildren().addAll(input, readout, plot, offer);
        setMargin(plot, new Insets(3, 0, 0, 0));
        Ui.setShown(readout, false);
        input.onRehearsal(() -> {
            if (input.isEdited() && input.typing().get()) {
                commit.accept(Typed.formula(input.text(), workspace.project().strategies()));
            }
        });
        input.onReading(answer -> {
            reading = answer;
            draw();
        });
        input.typing().addListener((property, was, typing) -> {
            if (!typing) {
                commit();
            }
        });
        input.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                commit();
                key.consume();
            } else if (key.getCode() == KeyCode.ESCAPE && input.isEdited()) {
                input.setText(shown);
                key.consume();
            }
        });
    }

    /** Keeps what is being typed, unless the stored formula has changed under it or {@code afresh} says otherwise. */
    void show(Formula formula, List<Problem> problems, boolean brief, boolean afresh) {
        this.problems = problems;
        this.brief = brief;
        if (afresh || !formula.text().equals(shown)) {
            shown = formula.text();
            input.setText(shown);
        } else {
            input.evaluate();
        }
    }

    void commit() {
        if (input.isEdited()) {
            Formula formula = Typed.formula(input.text(), workspace);
            shown = formula.text();
            input.setText(shown);
            commit.accept(formula);
        }
    }

    private void draw() {
        boolean stored = !input.isEdited();
        Optional<Problem> problem = reading.problem()
                .or(() -> problems.stream().filter(one -> stored).findFirst());
        boolean obvious = stored
                && Typed.isPlainNumber(Formula.of(shown))
                && (brief || !reading.sentence().endsWith(Sampled.EVERY_CYCLE));
        String value = obvious || problem.filter(Problem::isError).isPresent() ? "" : reading.sentence();
        readout.setText((value + "\n" + problem.map(Problem::message).orElse("")).strip());
        // A formula that is half typed is not yet a mistake.
        readout.pseudoClassStateChanged(
                Styles.STATE_DANGER, stored && problem.filter(Problem::isError).isPresent());
        readout.pseudoClassStateChanged(
                Styles.STATE_WARNING, problem.filter(one -> !one.isError()).isPresent());
        Ui.setShown(readout, !readout.getText().isEmpty());
        plot.show(reading.figure(workspace.project().strategies()));
        offer.show(stored ? reading.unknownNames() : List.of());
    }
}

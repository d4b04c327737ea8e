package org.sojourn.ui.pages.diagram;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.diagram.Captions;
import org.sojourn.presentation.diagram.CycleValues;
import org.sojourn.presentation.diagram.Lettering;
import org.sojourn.presentation.diagram.Readout;
import org.sojourn.ui.controls.kit.Ui;

/** Where the people of one state go in the cycle shown, with a bar for each way out. A click selects it. */
final class Leaving extends VBox {
    private static final double BAR = 76;

    /** A transition, or with -1 the rest. */
    record Way(int transition, String title, Readout readout, String value) {}

    private final DiagramViewModel model;
    private final Label heading = Ui.caption("");
    private final Label note = Ui.hint("");
    private final VBox lines = new VBox(6);

    Leaving(DiagramViewModel model) {
        super(8);
        this.model = model;
        getChildren().addAll(heading, lines, note);
    }

    static List<Way> ways(Project project, CycleValues values, int state) {
        String name = project.states().get(state).name();
        List<Integer> steps = DiagramEdits.steps(project);
        List<Way> ways = new ArrayList<>();
        for (int step : steps) {
            String prefix = steps.equals(List.of(1)) ? "" : step + ": ";
            List<Transition> row = new ArrayList<>();
            for (int i = 0; i < project.transitions().size(); i++) {
                Transition move = project.transitions().get(i);
                if (move.step() == step && move.from().equals(name)) {
                    row.add(move);
                    String value = move.kind() == Transition.Kind.PROBABILITY || move.kind() == Transition.Kind.LOG_ODDS
                            ? probability(values.move(i))
                            : Captions.value(move, values.move(i));
                    ways.add(new Way(
                            i,
                            prefix
                                    + (move.isStay()
                                            ? Captions.eventName(move)
                                                    .orElse(move.kind().isTimed() ? "Event" : "Stay")
                                            : Titles.of(project.states(), move.to())),
                            values.move(i),
                            value));
                }
            }
            if (!row.isEmpty() && Captions.restStay(row) && row.get(0).kind() != Transition.Kind.RATE) {
                Readout rest = values.staying(state, step);
                ways.add(new Way(-1, prefix + "Stay (the rest)", rest, probability(rest)));
            }
        }
        return ways;
    }

    private static String probability(Readout readout) {
        return readout.text(
                value -> value > 1e-12 && value < 1e-4 ? Display.significant(value, 2) : Display.fixed(value, 4));
    }

    void show(int state) {
        Project project = model.project();
        List<Way> ways = ways(project, model.moment().values(), state);
        boolean timed = project.type() == ModelType.INDIVIDUAL;
        heading.setText("Leaving " + project.states().get(state).title()
                + (timed || ways.isEmpty() ? "" : " in cycle " + model.moment().cycleRead()));
        note.setText(note(project, ways));
        Ui.setShown(note, !note.getText().isEmpty());
        Ui.setCount(lines, ways.size(), i -> new Line());
        double largest = ways.stream()
                .map(Way::readout)
                .filter(Readout::isKnown)
                .mapToDouble(Readout::value)
                .max()
                .orElse(0);
        // One width for all the figures, so that the bars start in line.
        double room = ways.stream()
                .mapToDouble(way -> Lettering.PLAIN.width(way.value()) + 4)
                .reduce(56, Math::max);
        for (int i = 0; i < ways.size(); i++) {

            ((Line) lines.getChildren().get(i)).show(ways.get(i), timed ? 0 : largest, room);
        }
    }

    private static String note(Project project, List<Way> ways) {
        if (ways.isEmpty()) {
            return "Nobody leaves: the state is absorbing.";
        }
        if (ways.stream().anyMatch(way -> way.readout().varies())) {
            return Readout.footnote(project);
        }
        boolean forward = project.transitions().stream().anyMatch(move -> move.clock() == Transition.Clock.FORWARD);
        return project.type() != ModelType.INDIVIDUAL
                ? ""
                : "Each median is as if there were no other way out"
                        + (forward ? ", for a patient who enters at the start." : ".");
    }

    private final class Line extends HBox {
        private int transition;
        private final Hyperlink link =
                Ui.styled(Ui.link("", () -> model.select(Picked.ofTransition(transition))), "plain-link");
        private final Label rest = new Label();
        private final Rectangle bar = Ui.styled(new Rectangle(0, 9), "share-bar");
        private final HBox track = new HBox(bar);
        private final Label value = new Label();

        Line() {
            super(6);
            setAlignment(Pos.CENTER_LEFT);
            bar.setArcWidth(4);
            bar.setArcHeight(4);
            track.setAlignment(Pos.CENTER_LEFT);
            track.setMinWidth(BAR);
            value.setAlignment(Pos.CENTER_RIGHT);
            getChildren().addAll(link, rest, Ui.spacer(), track, value);
        }

        void show(Way way, double largest, double room) {
            value.setMinWidth(room);
            transition = way.transition();
            link.setText(way.title());
            rest.setText(way.title());
            Ui.setShown(link, transition >= 0);
            Ui.setShown(rest, transition < 0);
            Ui.setShown(track, largest > 0);
            double size = way.readout().value();
            bar.setWidth(size > 0 && size <= largest ? Math.max(2, BAR * size / largest) : 0);
            Ui.setStyled(bar, "chosen", model.selection().transitions().contains(transition));
            value.setText(way.value());
            Ui.setStyled(value, "error-text", size < -1e-9);
        }
    }
}

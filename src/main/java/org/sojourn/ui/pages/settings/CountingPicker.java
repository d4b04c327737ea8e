package org.sojourn.ui.pages.settings;

import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Setting;
import org.sojourn.ui.controls.kit.SettingWording;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The counting methods, each with a picture of the area that it counts under a falling number of people. */
final class CountingPicker extends HBox {
    private static final int CYCLES = 4;
    private static final double WIDTH = 104;
    private static final double HEIGHT = 52;
    private static final int STEPS = 40;

    CountingPicker(Workspace workspace, SettingsViewModel model) {
        super(8);
        ToggleGroup group = new ToggleGroup();
        for (Counting counting : Counting.values()) {
            SettingWording.Option option = SettingWording.option(Setting.COUNTING, counting.key());
            ToggleButton button = new ToggleButton(option.title(), picture(counting));
            button.getStyleClass().setAll("counting-choice");
            button.setAccessibleHelp(option.explanation());
            button.setToggleGroup(group);
            button.setUserData(counting);
            getChildren().add(button);
        }
        Runnable show = () -> group.getToggles().stream()
                .filter(toggle ->
                        toggle.getUserData() == workspace.project().settings().counting())
                .forEach(group::selectToggle);
        workspace.follow(project -> show.run());
        group.selectedToggleProperty().addListener((property, before, now) -> {
            if (now != null) {
                model.set(Setting.COUNTING, ((Counting) now.getUserData()).key());
            }
        });
        // A click on the chosen one unselects it.
        getChildren().forEach(button -> ((ToggleButton) button).setOnAction(event -> show.run()));
    }

    private static Node picture(Counting counting) {
        Pane picture = new Pane();
        picture.setPrefSize(WIDTH, HEIGHT);
        picture.setMaxSize(WIDTH, HEIGHT);
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            Polygon area = Ui.styled(new Polygon(x(cycle), HEIGHT), "counted");
            for (int step = 0; step <= STEPS; step++) {
                double part = (double) step / STEPS;
                area.getPoints().addAll(x(cycle + part), y(counted(counting, cycle, part)));
            }
            area.getPoints().addAll(x(cycle + 1), HEIGHT);
            picture.getChildren().add(area);
        }
        Polyline truth = Ui.styled(new Polyline(), "members");
        for (int step = 0; step <= STEPS; step++) {
            double time = (double) CYCLES * step / STEPS;
            truth.getPoints().addAll(x(time), y(members(time)));
        }
        picture.getChildren().add(truth);
        return picture;
    }

    private static double counted(Counting counting, int cycle, double part) {
        return switch (counting) {
            case START -> members(cycle);
            case END -> members(cycle + 1);
            case HALF_CYCLE -> members(cycle) + part * (members(cycle + 1) - members(cycle));
            case SIMPSON -> {
                // The parabola through the three points of a pair of cycles.
                int first = cycle - cycle % 2;
                double t = cycle % 2 + part;
                yield members(first) * (t - 1) * (t - 2) / 2
                        - members(first + 1) * t * (t - 2)
                        + members(first + 2) * t * (t - 1) / 2;
            }
        };
    }

    private static double members(double time) {
        return 0.08 + 0.92 * Math.exp(-0.9 * time);
    }

    private static double x(double time) {
        return WIDTH * time / CYCLES;
    }

    private static double y(double share) {
        return HEIGHT * (1 - share);
    }
}

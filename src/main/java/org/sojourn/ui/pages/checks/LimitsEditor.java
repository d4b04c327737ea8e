package org.sojourn.ui.pages.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.core.model.setup.ChecksSetup.Limit;
import org.sojourn.ui.controls.chart.NamePicker;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The inspector of the checks' set-up. */
final class LimitsEditor {
    private final Workspace workspace;
    private final ChecksViewModel model;
    private final Inspector inspector = new Inspector();
    private final Map<Place, Node> controls = new HashMap<>();

    LimitsEditor(Workspace workspace, ChecksViewModel model) {
        this.model = model;
        this.workspace = workspace;
        inspector.show(
                "Set-up",
                Inspector.section(
                        "",
                        field(Limit.ALIVE_AT_HORIZON, "Most who may be alive at the horizon"),
                        field(Limit.ICER_SHIFT, "Most that the ICER may move"),
                        field(Limit.MEAN_SHIFT, "Most that a sampled mean may stray"),
                        field(Limit.PROBABILITY_ERROR, "Most error in the probability of being best")),
                Inspector.section(
                        "Scenario of equal inputs",
                        scenario(),
                        Ui.hint(
                                "Choose a scenario that should leave the strategies alike, such as one with a hazard ratio of 1 and a price of 0.")));
    }

    Inspector view() {
        return inspector;
    }

    void focus(Place place) {
        Optional.ofNullable(controls.get(place)).ifPresent(Node::requestFocus);
    }

    private Node field(Limit limit, String caption) {
        CommitField field = new CommitField(caption, typed -> model.setLimit(limit, typed))
                .checkedBy(ChecksViewModel::faultInLimit);
        workspace.follow(project -> field.show(model.limit(limit)));
        controls.put(limit.place(), field);
        return Ui.field(caption, field);
    }

    private Node scenario() {
        NamePicker picker = new NamePicker("Scenario of equal inputs", "None", model::setEqualScenario);
        workspace.follow(project ->
                picker.showOrNone(project.scenarios(), project.setups().checks().equalScenario()));
        controls.put(ChecksSetup.EQUAL_SCENARIO, picker);
        return picker;
    }
}

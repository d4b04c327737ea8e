package org.sojourn.ui.pages.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.Display;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.kit.CommitArea;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.ModelTypes;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.SettingWording;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The project's title and type, and every setting, each explained in a line. */
public final class SettingsPage extends PageLayout implements Page {
    private final Workspace workspace;
    private final SettingsViewModel model;
    private final SettingsForm form;

    public SettingsPage(Workspace workspace) {
        this.workspace = workspace;
        model = new SettingsViewModel(workspace);
        form = new SettingsForm(workspace);
        addProject();
        addTime();
        addDiscounting();
        addDecision();
        addSampling();
        setContent("Settings", form.view());
        Ui.addStylesheet(this, SettingsPage.class, "settings.css");
    }

    @Override
    public void reveal(Place place) {
        form.reveal(place);
    }

    private void addProject() {
        CommitField title = new CommitField("Title", model::setTitle);
        title.setPromptText("The question that the model answers");
        CommitArea description = new CommitArea("Description", 4, model::setDescription);
        workspace.follow(project -> {
            title.show(project.title());
            description.show(project.description());
        });
        Place place = Place.of(Part.PROJECT);
        form.section("Project");
        form.wideRow(place.at("title"), "Title", title);
        form.wideRow(place.at("description"), "Description", description);
        form.row(
                place.at("type"),
                "Type of model",
                menu(project -> ModelTypes.offered(), Project::type, ModelType::title, model::changeType),
                project -> ModelTypes.explain(project.type()));
    }

    private void addTime() {
        form.section("Time", project -> project.type().hasStates());
        formula(Setting.HORIZON);
        formula(Setting.CYCLE_LENGTH);
        choice(Setting.VALUES_PER);
        form.wideRow(
                Place.of(Setting.COUNTING),
                SettingWording.of(Setting.COUNTING).title(),
                new CountingPicker(workspace, model),
                project -> SettingsViewModel.applies(Setting.COUNTING, project),
                project -> SettingsViewModel.explain(Setting.COUNTING, project));
        choice(Setting.INFLOW_COUNTED_FROM);
    }

    private void addDiscounting() {
        form.section("Discounting", project -> project.type().hasStates());
        form.wideRow(Place.of(Part.SETTINGS).at("presets"), "Presets", new PresetBar(workspace, model));
        formula(Setting.DISCOUNT_COSTS);
        formula(Setting.DISCOUNT_EFFECTS);
        choice(Setting.DISCOUNTING);
        choice(Setting.DISCOUNT_AT);
        choice(Setting.ONE_OFF_DISCOUNT_AT);
    }

    private void addDecision() {
        form.section("The decision");
        row(
                Setting.EFFECT,
                menu(
                        project -> Named.names(project.outcomes().stream()
                                .filter(outcome -> outcome.role() != Outcome.Role.COST)
                                .toList()),
                        project -> project.effectOutcome()
                                .map(Outcome::name)
                                .orElse(project.settings().text(Setting.EFFECT)),
                        name -> Named.find(workspace.project().outcomes(), name)
                                .map(Display::unit)
                                .orElse(name.isEmpty() ? "None yet" : name),
                        name -> model.set(Setting.EFFECT, name)));
        CommitField wtp = CommitField.reading(
                SettingWording.of(Setting.WTP).title(),
                SettingsViewModel::amount,
                "Type an amount, such as 20,000.",
                amount -> model.set(Setting.WTP, Numbers.exact(amount)));
        row(Setting.WTP, wtp, settings -> Display.significant(settings.wtp(), 12));
        CommitField currency = new CommitField(
                SettingWording.of(Setting.CURRENCY).title(),
                text -> model.set(Setting.CURRENCY, text.strip().toUpperCase(Locale.ROOT)));
        currency.checkedBy(SettingsViewModel::objectionToCurrency);
        row(Setting.CURRENCY, currency, Settings::currency);
    }

    private void addSampling() {
        Place psa = Place.of(Part.PSA);
        form.section("Random sampling");
        CommitField patients = CommitField.count(
                "Simulated patients", 1, Integer.MAX_VALUE, count -> model.set(Setting.PATIENTS, count.toString()));
        row(Setting.PATIENTS, patients, settings -> Numbers.count(settings.patients()));
        CommitField draws = CommitField.count("Probabilistic draws", 1, Limits.DRAWS, model::setDraws);
        draws.showing(workspace, project -> Numbers.count(project.psa().draws()));
        String ofDraws = "How many sets of parameters the probabilistic analysis draws. More give steadier results.";
        form.row(psa.at("draws"), "Probabilistic draws", draws, project -> ofDraws);
        Function<String, Optional<Long>> whole = text -> TypedNumber.whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
        CommitField seed = CommitField.reading("Seed", whole, "Type a whole number.", model::setSeed);
        seed.showing(workspace, project -> Long.toString(project.psa().seed()));
        String ofSeed = "Where the random numbers start. The same seed gives the same results again.";
        form.row(psa.at("seed"), "Seed", seed, project -> ofSeed);
        form.row(
                psa.at("invalid_draws"),
                "An impossible draw",
                menu(
                        project -> List.of(PsaSetup.InvalidDraws.values()),
                        project -> project.psa().invalidDraws(),
                        choice -> SettingWording.of(choice).title(),
                        choice -> model.changePsa(
                                "handling of impossible draws", setup -> setup.withInvalidDraws(choice))),
                project -> SettingWording.of(project.psa().invalidDraws()).explanation());
    }

    private void row(Setting setting, CommitField field, Function<Settings, String> value) {
        row(setting, field.showing(workspace, value.compose(Project::settings)));
    }

    private void row(Setting setting, Region control) {
        form.row(
                Place.of(setting),
                SettingWording.of(setting).title(),
                control,
                project -> SettingsViewModel.applies(setting, project),
                project -> SettingsViewModel.explain(setting, project));
    }

    private void formula(Setting setting) {
        FormulaField field =
                new FormulaField(workspace, SettingWording.of(setting).title());
        row(setting, field.brief().prompt(setting.fallback()).edit(Place.of(setting)));
    }

    private void choice(Setting setting) {
        Function<Project, String> chosen = project -> project.settings().text(setting);
        Function<String, String> title =
                key -> SettingWording.option(setting, key).title();
        row(setting, menu(project -> setting.choices(), chosen, title, key -> model.set(setting, key)));
    }

    /** It shows only what the project holds, so a choice that is then declined leaves it as it was. */
    private <T> MenuButton menu(
            Function<Project, List<T>> options,
            Function<Project, T> chosen,
            Function<T, String> title,
            Consumer<T> choose) {
        MenuButton menu = new SearchMenu();
        workspace.follow(project -> menu.setText(title.apply(chosen.apply(project))));
        menu.addEventHandler(
                MenuButton.ON_SHOWING, event -> Ui.offer(menu, options.apply(workspace.project()), title, choose));
        return menu;
    }
}

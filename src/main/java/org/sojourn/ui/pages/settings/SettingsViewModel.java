package org.sojourn.ui.pages.settings;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.kit.SettingWording;
import org.sojourn.ui.workspace.Workspace;

/** Which settings apply, what they say, and the edits that change them. */
final class SettingsViewModel {
    private final Workspace workspace;

    SettingsViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    static boolean applies(Setting setting, Project project) {
        ModelType type = project.type();
        return switch (setting) {
            case CURRENCY -> true;
            case EFFECT ->
                !project.settings().text(setting).isEmpty()
                        || project.outcomes().stream().anyMatch(outcome -> outcome.role() != Outcome.Role.COST);
            case WTP -> project.effectOutcome().isPresent();
            case HORIZON, CYCLE_LENGTH, DISCOUNTING, DISCOUNT_COSTS, DISCOUNT_EFFECTS, VALUES_PER -> type.hasStates();
            case COUNTING, DISCOUNT_AT, ONE_OFF_DISCOUNT_AT -> type.hasStates() && type != ModelType.INDIVIDUAL;
            case INFLOW_COUNTED_FROM -> project.hasInflow();
            case PATIENTS -> type.isSimulated();
        };
    }

    static String explain(Setting setting, Project project) {
        if (setting == Setting.CYCLE_LENGTH && project.type() == ModelType.INDIVIDUAL) {
            return "Events happen at any time. Values that change with time are held constant over steps of this many years.";
        }
        return setting.form() == Setting.Form.CHOICE
                ? SettingWording.option(setting, project.settings().text(setting))
                        .explanation()
                : SettingWording.of(setting).explanation();
    }

    /** Choosing what already holds, if only by default, is no edit. */
    void set(Setting setting, String text) {
        if (!text.equals(workspace.project().settings().text(setting))) {
            workspace.edit(
                    "Change " + SettingWording.of(setting).title().toLowerCase(Locale.ROOT),
                    project -> project.withSetting(setting, text));
        }
    }

    void setTitle(String text) {
        workspace.edit("Change title", project -> project.withTitle(text.strip()));
    }

    void setDescription(String text) {
        workspace.edit("Change description", project -> project.withDescription(text));
    }

    void discountAs(DiscountPreset preset) {
        workspace.edit("Change discount rates", preset::applyTo);
    }

    void setDraws(int count) {
        changePsa("number of draws", setup -> setup.withDraws(count));
    }

    void setSeed(long seed) {
        changePsa("seed", setup -> setup.withSeed(seed));
    }

    void changePsa(String what, UnaryOperator<PsaSetup> change) {
        workspace.edit("Change " + what, project -> project.withPsa(change.apply(project.psa())));
    }

    /** Asks first if anything would be dropped or recast. */
    void changeType(ModelType type) {
        TypeChange change = TypeChange.of(workspace.project(), type);
        String detail = change.notes().stream().map(note -> "• " + note + "\n").collect(Collectors.joining())
                + "\nEverything else is kept, and Undo brings it all back.";
        if (change.notes().isEmpty()
                || workspace
                        .dialogs()
                        .confirm("Change the model's type to “" + type.title() + "”?", detail, "Change the type")) {
            workspace.edit("Change model type", project -> change.project());
        }
    }

    static Optional<String> objectionToCurrency(String typed) {
        String code = typed.strip().toUpperCase(Locale.ROOT);
        boolean known = code.isEmpty()
                || Currency.getAvailableCurrencies().stream()
                        .anyMatch(currency -> currency.getCurrencyCode().equals(code));
        return known
                ? Optional.empty()
                : Optional.of(typed + " is not a currency code. Use three letters, such as GBP, EUR or USD.");
    }

    /** The field shows commas between thousands, so that form is read the same way in every locale. */
    static Optional<Double> amount(String typed) {
        Locale locale = typed.strip().matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")
                ? Locale.UK
                : Locale.getDefault(Locale.Category.FORMAT);
        return TypedNumber.read(typed, locale).map(TypedNumber::value).filter(amount -> amount >= 0);
    }
}

package org.sojourn.ui.pages.fits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.fitting.SurvivalForm;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod.Kind;
import org.sojourn.core.survival.Spline;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Everything that the project file says of a fit. */
final class FitInspector extends Inspector {
    private static final int MOST_COLUMNS = 300;

    private final Workspace workspace;
    private final FitsViewModel model;

    private final Picker<String> table;
    private final Picker<String> time;
    private final Picker<String> response;
    private final Picker<String> event;
    private final Picker<String> entry;
    private final CommitField reference;
    private final Picker<TimeUnit> unit;
    private final Label unitDoubt =
            Ui.styled(Ui.hint("The column's name does not give its unit. Check it."), "warning-text");
    private final Label eventDoubt = Ui.styled(Ui.hint(""), "warning-text");
    private final Hyperlink byArm;
    private final CommitField draftWhere;
    private final FormulaField where;
    private final SearchMenu covariates = new SearchMenu();
    private final Picker<Family> family;
    private final Picker<Integer> knots;
    private final Picker<Spline.Scale> scale;
    private final Picker<Fit.Uncertainty> uncertainty;
    private final NameField name;
    private final AboutEditor about;

    /** The rows and sections that only some fits have. */
    private final Map<Node, BooleanSupplier> conditions = new LinkedHashMap<>();

    FitInspector(Workspace workspace, FitsViewModel model) {
        this.workspace = workspace;
        this.model = model;
        table = new Picker<>("Table", model::setTable);
        time = new Picker<>("Time column", model::setFirst);
        response = new Picker<>("Response column", model::setFirst);
        event = new Picker<>(
                "Event column", column -> model.changeForm("Change the event column", form -> form.withSecond(column)));
        entry = new Picker<>(
                "Late entry column", column -> model.changeForm("Change late entry", form -> form.withEntry(column)));
        reference = new CommitField(
                "Reference level",
                level -> model.changeForm("Change the reference", form -> form.withSecond(level.strip())));
        unit = new Picker<>(
                "Unit of time", chosen -> model.changeForm("Change the unit", form -> form.withUnit(chosen)));
        draftWhere = Ui.styled(new CommitField("Rows", text -> setWhere(Formula.of(text.strip()))), "code");
        where = new FormulaField(workspace, "Rows").brief();
        family = new Picker<>("Family", chosen -> model.setFamily(FamilyChoice.of(chosen)));
        knots = new Picker<>(
                "Inner knots", count -> setSpline(count, shownFamily().scale()));
        scale = new Picker<>("Spline scale", chosen -> setSpline(shownFamily().knots(), chosen));
        uncertainty = new Picker<>(
                "Uncertainty", chosen -> model.change("Change uncertainty", fit -> fit.withUncertainty(chosen)));
        byArm = Ui.wrapping(Ui.link("", () -> pooledArms()
                .ifPresent(arm -> setCovariates(Edits.added(model.fit().covariates(), arm)))));
        name = new NameField(workspace);
        about = new AboutEditor((edit, change) -> model.change(edit, fit -> fit.withAbout(change.apply(fit.about()))));
        layOut();
        model.follow(this::refresh);
    }

    private void layOut() {
        String allRows = "All; or arm == \"B\"";
        draftWhere.setPromptText(allRows);
        where.prompt(allRows);

        reference.setPromptText("The first");
        covariates.setAccessibleText("Covariates");
        covariates.setMaxWidth(Double.MAX_VALUE);
        covariates.setPrefWidth(120);
        BooleanSupplier isCurve = () -> kind().isCurve();
        BooleanSupplier isSurvival = () -> kind() == Kind.SURVIVAL;
        BooleanSupplier isSpline =
                () -> isSurvival.getAsBoolean() && shownFamily().family() == Family.SPLINE;
        BooleanSupplier isSaved = () -> !model.isDraft();
        show(
                "",
                section(
                        "",
                        when(isSaved, row("Name", name)),
                        row("Table", table),
                        when(isCurve, row("Time", time)),
                        when(isCurve, row("Unit", unit)),
                        when(this::isUnitInDoubt, unitDoubt),
                        when(isCurve, row("Event", event)),
                        when(() -> !eventDoubt.getText().isEmpty(), eventDoubt),
                        when(() -> !kind().isCurve(), row("Response", response)),
                        when(() -> kind() == Kind.MULTINOMIAL, row("Reference", reference)),
                        when(model::isDraft, row("Rows", draftWhere)),
                        when(isSaved, row("Rows", where)),
                        when(
                                () -> kind() != Kind.KAPLAN_MEIER
                                        || !model.fit().covariates().isEmpty(),
                                row("Covariates", covariates)),
                        when(() -> pooledArms().isPresent(), byArm),
                        when(isSurvival, row("Late entry", entry))),
                new ProfileEditor(workspace, model),
                section(
                        "",
                        when(isSurvival, row("Family", family)),
                        when(isSpline, row("Inner knots", knots)),
                        when(isSpline, row("Scale", scale)),
                        row("In a PSA", uncertainty)),
                when(isSaved, section("", about, Ui.button("Delete fit", Feather.TRASH_2, model::delete))));
    }

    private void refresh() {
        Fit fit = model.fit();
        FitForm form = FitForm.of(fit);
        List<String> columns = model.table().map(DataTable::columnNames).orElse(List.of());
        setTitle(
                model.isDraft()
                        ? "New " + PlaceText.inSentence(form.kind().title()).replace("kaplan", "Kaplan")
                        : fit.title());
        table.show(Named.names(workspace.project().tables()), FitInspector::orPrompt, fit.table());
        time.show(columns, FitInspector::orPrompt, form.first());
        response.show(columns, FitInspector::orPrompt, form.first());
        event.show(columns, FitInspector::orPrompt, form.second());
        entry.show(Edits.inserted(columns, 0, ""), column -> column.isEmpty() ? "None" : column, form.entry());
        eventDoubt.setText(model.table()
                .flatMap(data -> Guesses.rightfulTime(data, form))
                .map(other -> "This event seems to go with " + other + ", not " + form.first() + ". Check it.")
                .orElse(""));
        byArm.setText("All arms are pooled. Add " + pooledArms().orElse("") + " as a covariate");
        reference.show(form.second());
        unit.show(List.of(TimeUnit.values()), TimeUnit::key, form.unit());
        showCovariates(fit, columns);
        family.show(List.of(Family.values()), Family::label, shownFamily().family());
        knots.show(
                IntStream.rangeClosed(0, SurvivalForm.MOST_KNOTS).boxed().toList(),
                String::valueOf,
                shownFamily().knots());
        scale.show(
                List.of(Spline.Scale.values()), Spline.Scale::key, shownFamily().scale());
        uncertainty.show(
                Stream.of(Fit.Uncertainty.values())
                        .filter(way -> way != Fit.Uncertainty.NORMAL || kind() != Kind.KAPLAN_MEIER)
                        .toList(),
                FitInspector::title,
                fit.uncertaintyOrDefault());
        if (model.isDraft()) {
            draftWhere.show(fit.where().text());
        } else {
            where.show(model.place().at("where"), fit.where(), this::setWhere);
            name.edit(model.place());
            about.show(fit.about());
        }
        conditions.forEach((node, holds) -> Ui.setShown(node, holds.getAsBoolean()));
    }

    private void showCovariates(Fit fit, List<String> columns) {
        FitForm form = FitForm.of(fit);
        List<String> taken = List.of(form.first(), form.second(), form.entry());
        List<String> offered = Stream.concat(columns.stream().limit(MOST_COLUMNS), fit.covariates().stream())
                .distinct()
                .filter(column -> fit.covariates().contains(column) || !taken.contains(column))
                .toList();
        covariates.setText(fit.covariates().isEmpty() ? "None" : String.join(", ", fit.covariates()));
        covariates.offerSeveral(offered, fit.covariates(), this::setCovariates);
    }

    private void setCovariates(List<String> columns) {
        model.change("Change covariates", fit -> fit.withCovariates(columns));
    }

    private void setSpline(int count, Spline.Scale chosen) {
        model.setFamily(new FamilyChoice(Family.SPLINE, count, chosen));
    }

    private void setWhere(Formula test) {
        model.change("Change the fit's rows", fit -> fit.withWhere(test));
    }

    private Optional<String> pooledArms() {
        return model.table()
                .filter(any -> model.isDraft() && kind() == Kind.SURVIVAL)
                .flatMap(data -> Guesses.pooledArms(data, model.fit()));
    }

    private boolean isUnitInDoubt() {
        FitForm form = FitForm.of(model.fit());
        return model.isDraft()
                && kind().isCurve()
                && !form.first().isEmpty()
                && ColumnNames.unitIn(form.first()).isEmpty()
                && form.unit() == TimeUnit.YEARS;
    }

    private FamilyChoice shownFamily() {
        return model.chosen()
                .filter(any -> model.isDraft())
                .map(FitStudy.Candidate::choice)
                .or(() -> FamilyChoice.of(model.fit()))
                .orElse(FamilyChoice.of(Family.WEIBULL));
    }

    private Kind kind() {
        return model.fit().method().kind();
    }

    private Node when(BooleanSupplier condition, Node node) {
        conditions.put(node, condition);
        return node;
    }

    private static String orPrompt(String name) {
        return name.isEmpty() ? "Choose…" : name;
    }

    private static String title(Fit.Uncertainty way) {
        return switch (way) {
            case NORMAL -> "Multivariate normal";
            case BOOTSTRAP -> "Bootstrap";
            case NONE -> "Taken as certain";
        };
    }
}

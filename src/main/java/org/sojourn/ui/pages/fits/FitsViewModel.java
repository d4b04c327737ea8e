package org.sojourn.ui.pages.fits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.analysis.survival.FitStudy.Candidate;
import org.sojourn.core.analysis.survival.Profile;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Uses;
import org.sojourn.core.fitting.Covariate;
import org.sojourn.core.fitting.EventCoding;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.formula.function.FitFunctions;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Followed;
import org.sojourn.ui.workspace.Workspace;

/**
 * The fit in view, and what can be done with it. It is one of the project's, or a draft: a draft is no part of the
 * project until it is used, so trying a table cannot break the model.
 */
final class FitsViewModel extends Followed {
    static final int DRAFT = -1;

    /** A value, so that setting the same one again does not refit. */
    private record Job(int index, Fit draft, Profile profile, int strategy) implements Analysis.Job<FitStudy> {
        @Override
        public Checked<FitStudy> run(Project project, Progress progress) {
            Fit fit =
                    index >= 0 && index < project.fits().size() ? project.fits().get(index) : draft;
            return Checked.of(FitStudy.of(project, fit, profile, strategy, progress));
        }
    }

    private final Workspace workspace;
    private final Analysis<FitStudy> analysis;

    private int index;
    private Fit draft;
    private Profile profile = Profile.TYPICAL;
    private int strategy;
    private @Nullable FamilyChoice picked;

    FitsViewModel(Workspace workspace) {
        this.workspace = workspace;
        index = workspace.project().fits().isEmpty() ? DRAFT : 0;
        draft = Guesses.fit(FitMethod.Kind.SURVIVAL, Guesses.table(workspace.project()));
        analysis = workspace.projectAnalysis("fitting", new Job(index, draft, profile, strategy));
        workspace.follow(this::keepUpWith);
        analysis.status().addListener((property, before, now) -> tell());
        analysis.follow((project, study) -> tell());
    }

    Analysis<FitStudy> analysis() {
        return analysis;
    }

    int index() {
        return index < workspace.project().fits().size() ? index : DRAFT;
    }

    boolean isDraft() {
        return index() == DRAFT;
    }

    Fit fit() {
        return isDraft() ? draft : workspace.project().fits().get(index);
    }

    Place place() {
        return Place.of(Place.Part.FIT, index(), fit());
    }

    Optional<DataTable> table() {
        return Named.find(workspace.project().tables(), fit().table());
    }

    /** The last study there was, which may be of an earlier state of things. */
    Optional<FitStudy> study() {
        return Optional.ofNullable(analysis.result().get()).map(Analysis.Result::value);
    }

    /** The family that stands out: the one picked, else a fit's own, else the best by AIC. */
    Optional<Candidate> chosen() {
        return study().flatMap(study -> Optional.ofNullable(picked)
                .or(() -> isDraft() ? Optional.empty() : FamilyChoice.of(study.fit()))
                .flatMap(study::candidate)
                .or(study::best));
    }

    /** What came of the chosen family, or of a fit that has no families. */
    Optional<Checked<Fitted>> made() {
        return study().map(study -> chosen().map(Candidate::made).orElse(study.own()));
    }

    Profile profile() {
        return profile;
    }

    int strategy() {
        return strategy;
    }

    boolean differsByStrategy() {
        return study().filter(study ->
                        profile.differs(study.inputs(), workspace.project().strategies()))
                .isPresent();
    }

    void select(int wanted) {
        if (wanted != index) {
            turnTo(wanted);
        }
    }

    void startDraft(FitMethod.Kind kind) {
        List<DataTable> tables = workspace.project().tables();
        startDraft(kind, table().or(() -> Guesses.table(workspace.project())).or(() -> tables.stream()
                .findFirst()));
    }

    void startDraft(FitMethod.Kind kind, Optional<DataTable> table) {
        draft = Guesses.next(kind, table, workspace.project().fits());
        turnTo(DRAFT);
    }

    private void turnTo(int wanted) {
        index = wanted;
        picked = null;
        profile = Profile.TYPICAL;
        update();
    }

    void change(String editName, UnaryOperator<Fit> change) {
        if (!isDraft()) {
            workspace.edit(editName, project -> FamilyScenarios.changed(project, index, change));
        } else if (!workspace.document().isRehearsing()) {
            draft = change.apply(draft);
            update();
        }
    }

    void changeForm(String editName, UnaryOperator<FitForm> change) {
        change(editName, fit -> change.apply(FitForm.of(fit)).applyTo(fit));
    }

    /** Adds rebuilt patients as a table, under a free name, and starts a fit to them. */
    void addPatients(DataTable rebuilt) {
        DataTable named = rebuilt.withName(FreeNames.forValue(workspace.project(), rebuilt.name()));
        workspace.edit("Add table", project -> project.withTables(Edits.added(project.tables(), named)));
        startDraft(FitMethod.Kind.SURVIVAL, Optional.of(named));
    }

    /** A fit keeps its columns where the other table has them all. */
    void setTable(String name) {
        Optional<DataTable> table = Named.find(workspace.project().tables(), name);
        List<String> columns = table.map(DataTable::columnNames).orElse(List.of());
        change("Change the fit's table", fit -> {
            FitForm form = FitForm.of(fit);
            Fit moved = fit.withTable(name)
                    .withCovariates(
                            fit.covariates().stream().filter(columns::contains).toList());
            boolean suits =
                    columns.contains(form.first()) && (!form.kind().isCurve() || columns.contains(form.second()));
            return suits ? moved : FitForm.of(Guesses.fit(form.kind(), table)).applyTo(moved);
        });
    }

    /** The time column, or a regression's response. */
    void setFirst(String column) {
        table().ifPresent(table -> change(
                "Change the fit's column",
                fit -> fit.method().kind().isCurve()
                        ? Guesses.withTime(fit, table, column)
                        : FitForm.of(fit).withFirst(column).withSecond("").applyTo(fit)));
    }

    /** Brings a family forward, without changing the model. */
    void pick(FamilyChoice family) {
        picked = family;
        if (isDraft() && !FamilyChoice.STANDARD.contains(family)) {
            draft = family.applyTo(draft);
        }
        update();
    }

    void setFamily(FamilyChoice family) {
        if (isDraft()) {
            pick(family);
        } else {
            picked = null;
            change("Change the fit's family", family::applyTo);
            tell();
        }
    }

    void setValues(String column, List<String> values) {
        profile = profile.with(column, values);
        update();
    }

    void setStrategy(int wanted) {
        strategy = wanted;
        update();
    }

    /** Adds a column of 1 and 0 to the table, and makes it the fit's event. */
    void recodeEvents(Set<String> eventCodes) {
        DataTable table = table().orElseThrow();
        Column coded = table.column(FitForm.of(fit()).second()).orElseThrow();
        String name = FreeNames.avoiding(table.columnNames()::contains, coded.name() + "_event");
        DataTable widened =
                table.withColumns(Edits.added(table.columns(), EventCoding.recoded(coded, eventCodes, name)));
        UnaryOperator<Fit> useIt = fit -> FitForm.of(fit).withSecond(name).applyTo(fit);
        draft = isDraft() ? useIt.apply(draft) : draft;
        workspace.edit("Recode events", project -> {
            Project wider = project.changeTable(Named.indexOf(project.tables(), table.name()), old -> widened);
            return isDraft() ? wider : FamilyScenarios.changed(wider, index, useIt);
        });
    }

    /** Whether the study is of things as they are, and its chosen fit came out. */
    boolean canUse() {
        return analysis.current().isPresent()
                && made().filter(made -> !made.failed()).isPresent();
    }

    /** Puts the chosen fit to work, adding it to the project if it is a draft. */
    void use(Use use) {
        if (!canUse()) {
            return;
        }
        Project project = workspace.project();
        Fit chosen =
                chosen().map(candidate -> candidate.choice().applyTo(fit())).orElse(fit());
        String stem = Guesses.nameStem(chosen) + (use.strategy().isEmpty() ? "" : "_" + use.strategy());
        String ending = chosen.method() instanceof FitMethod.KaplanMeier ? "_km" : "_fit";
        Fit named = isDraft() ? chosen.withName(FreeNames.forValue(project, stem + ending)) : chosen;
        Project with = isDraft()
                ? project.withFits(Edits.added(project.fits(), named))
                : FamilyScenarios.changed(project, index, old -> named);
        Formula value = formula(named.name(), made().orElseThrow().orElseThrow(), project.strategies());
        Optional<Project> used = use.applyTo(
                with, value, stem + (named.method().kind().isCurve() ? "_curve" : "_predicted"), workspace.dialogs());
        if (used.isEmpty()) {
            return;
        }
        index = Named.indexOf(with.fits(), named.name());
        picked = null;
        workspace.edit("Use fit", any -> used.get());
        workspace.announce("The fit " + named.name() + " is used " + PlaceText.inSentence(use.title()) + ".");
        update();
    }

    boolean isInUse() {
        return !isDraft()
                && Uses.of(workspace.project(), place()).stream().anyMatch(use -> use.part() != Place.Part.SCENARIO);
    }

    /** One for each other family that converged. The two Weibulls are one curve, so they count once. */
    void makeScenarios() {
        analysis.current().ifPresent(study -> {
            FamilyChoice own = FamilyChoice.of(fit()).orElseThrow();
            Family twin = own.family() == Family.WEIBULL_PH ? Family.WEIBULL : Family.WEIBULL_PH;
            List<FamilyChoice> others = study.candidates().stream()
                    .filter(candidate -> candidate.curve().isPresent())
                    .map(Candidate::choice)
                    .filter(choice -> !choice.equals(own) && choice.family() != twin)
                    .toList();
            workspace.edit("Make scenarios", project -> FamilyScenarios.added(project, index, others));
            workspace.announce(
                    "The Scenarios page now has " + others.size() + " other families for " + fit().name() + ".");
        });
    }

    void delete() {
        Deleting.ask(workspace, List.of(place()));
    }

    private Formula formula(String name, Fitted fitted, List<Strategy> strategies) {
        List<Covariate> inputs = FitFunctions.inputs(fitted);
        IntFunction<Formula> forStrategy =
                i -> Formula.of(FitFunctions.written(name, fitted, profile.values(inputs, strategies, i)));
        if (!profile.differs(inputs, strategies)) {
            return forStrategy.apply(0);
        }
        Map<String, Formula> branches = new LinkedHashMap<>();
        for (int i = 0; i < strategies.size(); i++) {
            branches.put(strategies.get(i).name(), forStrategy.apply(i));
        }
        return ByStrategy.join(branches);
    }

    private void keepUpWith(Project project) {
        if (index >= project.fits().size()) {
            index = DRAFT;
        }
        if (Named.indexOf(project.tables(), draft.table()) < 0) {
            draft = Guesses.fit(draft.method().kind(), Guesses.table(project));
        }
        strategy = strategy < project.strategies().size() ? strategy : 0;
        update();
    }

    private void update() {
        analysis.setJob(new Job(index, draft, profile, strategy));
        tell();
    }
}

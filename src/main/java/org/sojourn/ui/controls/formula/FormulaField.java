package org.sojourn.ui.controls.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/**
 * The field for a formula, wherever one is typed. Enter or leaving it commits; Escape brings back what was there. What
 * the formula must be, and whether it may differ by strategy, follows from its place.
 */
public final class FormulaField extends VBox {
    private final Workspace workspace;
    private final String name;
    private final VBox body = new VBox(8);
    private final CheckBox differs = new CheckBox("Differs by strategy");
    private final MadeOf madeOf;
    private final FormulaLine whole;
    private final Map<String, FormulaLine> branches = new LinkedHashMap<>();
    private List<Strategy> branchesFor = List.of();
    private Place place = Place.of(Place.Part.PROJECT);
    private Formula formula = Formula.NONE;
    private @Nullable Consumer<Formula> ownCommit;
    private @Nullable Project shownIn;
    private String prompt = "";
    private boolean brief;
    private boolean splitWhileBlank;

    /** @param name what a screen reader calls it, and what follows "Change" in the name of its edits */
    public FormulaField(Workspace workspace, String name) {
        super(8);
        this.workspace = workspace;
        this.name = name;
        this.madeOf = new MadeOf(workspace);
        this.whole = new FormulaLine(workspace, name, this::commit);
        Ui.addStylesheet(Ui.styled(this, "formula-field"), FormulaField.class, "formula.css");
        body.getChildren().add(whole);
        getChildren().addAll(body, differs, madeOf);
        differs.setAccessibleText(name + " differs by strategy");
        differs.setOnAction(event -> setSplit(differs.isSelected()));
        Following.whileShown(this, workspace, () -> refresh(false));
    }

    /** Edits the formula at a place of the project, and follows it. */
    public FormulaField edit(Place place) {
        return bind(place, formula, null);
    }

    /** Shows a formula that the caller keeps; call it again when that changes. The place says what is expected. */
    public FormulaField show(Place place, Formula formula, Consumer<Formula> commit) {
        return bind(place, formula, commit);
    }

    /** For a row among many: no list of what it uses, no value under a plain number, no box to tick until it has a formula. */
    public FormulaField brief() {
        brief = true;
        getChildren().remove(madeOf);
        refresh(false);
        return this;
    }

    /** What shows while it is blank, such as {@code 0}. */
    public FormulaField prompt(String text) {
        prompt = text;
        whole.input.setPrompt(text);
        branches.values().forEach(line -> line.input.setPrompt(text));
        return this;
    }

    /** Takes the keyboard, with the text selected. */
    public void focus() {
        lines().get(0).input.focusAll();
    }

    @Override
    public double getBaselineOffset() {
        return whole.input.getBaselineOffset();
    }

    private FormulaField bind(Place next, Formula given, @Nullable Consumer<Formula> commit) {
        boolean moved = !next.unnamed().equals(place.unnamed());
        if (moved && workspace.project().equals(shownIn)) {
            lines().forEach(FormulaLine::commit);
        }
        splitWhileBlank &= !moved;
        place = next;
        formula = given;
        ownCommit = commit;
        refresh(moved);
        return this;
    }

    private void refresh(boolean afresh) {
        Project project = workspace.project();
        shownIn = project;
        if (ownCommit == null) {
            formula = FormulaPlaces.get(project, place);
        }
        Expectation expected = Expectation.at(project, place);
        Optional<Map<String, Formula>> split = expected.byStrategy() ? split() : Optional.empty();
        List<Problem> problems = place.field().isEmpty() ? List.of() : workspace.problemsAt(place);
        differs.setSelected(split.isPresent());
        Ui.setShown(
                differs,
                split.isPresent()
                        || (expected.byStrategy() && project.strategies().size() > 1 && !(brief && formula.isBlank())));
        if (split.isPresent()) {
            showBranches(project.strategies(), split.get(), expected, problems, afresh);
        } else {
            if (!branches.isEmpty()) {
                branches.values().forEach(line -> line.input.setText(line.input.text()));
                branches.clear();
                branchesFor = List.of();
                body.getChildren().setAll(whole);
            }
            whole.input.expect(expected, -1);
            whole.show(formula, problems, brief, afresh);
        }
        if (!brief) {
            madeOf.show(formula, expected);
        }
    }

    private Optional<Map<String, Formula>> split() {
        List<String> strategies = Named.names(workspace.project().strategies());
        if (strategies.isEmpty() || Set.copyOf(strategies).size() < strategies.size()) {
            return Optional.empty();
        }
        return splitWhileBlank && formula.isBlank()
                ? Optional.of(forAll(Formula.NONE))
                : ByStrategy.split(formula, strategies);
    }

    private void showBranches(
            List<Strategy> strategies,
            Map<String, Formula> formulas,
            Expectation expected,
            List<Problem> problems,
            boolean afresh) {
        if (!strategies.equals(branchesFor)) {
            branchesFor = strategies;
            branches.clear();
            body.getChildren().clear();
            for (Strategy strategy : strategies) {
                FormulaLine line = new FormulaLine(
                        workspace, name + ", " + strategy.title(), branch -> commitBranch(strategy.name(), branch));
                Label title = Ui.caption(strategy.title());
                title.setGraphic(Ui.strategyDot(branches.size()));
                line.input.setPrompt(prompt);
                branches.put(strategy.name(), line);
                body.getChildren().add(new VBox(3, title, line));
            }
        }
        List<FormulaLine> lines = lines();
        for (int i = 0; i < lines.size(); i++) {
            lines.get(i).input.expect(expected, i);
            lines.get(i)
                    .show(
                            formulas.getOrDefault(strategies.get(i).name(), Formula.NONE),
                            i == lines.size() - 1 ? problems : List.of(),
                            true,
                            afresh);
        }
    }

    private void commitBranch(String strategy, Formula branch) {
        Map<String, Formula> all = new LinkedHashMap<>(split().orElseGet(() -> forAll(formula)));
        all.put(strategy, branch);
        if (prompt.equals("0") && all.values().stream().anyMatch(Formula::isPresent)) {
            // Where a blank field means 0, so does a blank branch.
            all.replaceAll((one, written) -> written.orElse(Formula.of(0)));
        }
        splitWhileBlank |= !workspace.document().isRehearsing();
        commit(ByStrategy.join(all));
    }

    private void setSplit(boolean wanted) {
        lines().forEach(FormulaLine::commit);
        Optional<Map<String, Formula>> split = split();
        splitWhileBlank = wanted;
        if (wanted && formula.isPresent() && Syntax.of(formula).tree().isEmpty()) {
            workspace.announce("Mend the formula first; then each strategy can start from it.");
        } else if (wanted != split.isPresent()) {
            commit(split.map(all -> all.values().iterator().next()).orElseGet(() -> ByStrategy.join(forAll(formula))));
        }
        refresh(true);
    }

    private Map<String, Formula> forAll(Formula same) {
        Map<String, Formula> all = new LinkedHashMap<>();
        workspace.project().strategies().forEach(strategy -> all.put(strategy.name(), same));
        return all;
    }

    private void commit(Formula typed) {

        boolean real = !workspace.document().isRehearsing();
        if (ownCommit == null) {
            new FieldEdits(workspace).setFormula(name, place, typed);
        } else {
            formula = real ? typed : formula;
            ownCommit.accept(typed);
        }
        if (real) {
            refresh(false);
        }
    }

    private List<FormulaLine> lines() {
        return branches.isEmpty() ? List.of(whole) : List.copyOf(branches.values());
    }
}

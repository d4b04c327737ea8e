package org.sojourn.ui.pages.present;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.analysis.present.Dials;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.core.model.setup.PresentSetup.Input;
import org.sojourn.core.model.setup.PresentSetup.Kind;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.Display;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.ListCells;
import org.sojourn.ui.controls.sheet.NamedChoice;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.workspace.Workspace;

/** The set-up's inputs as a sheet. */
final class InputCells extends ListCells<Input> {
    static final String WTP = "(willingness to pay)";
    static final String DRAWS = "(number of draws)";
    private static final Input BLANK = Input.of(Kind.PARAMETER, "", 0, 1);

    InputCells(Workspace workspace) {
        super(
                workspace,
                setups -> setups.present().inputs(),
                (setups, all) -> setups.withPresent(new PresentSetup(all)));
    }

    @Override
    public List<SheetColumn> columns() {
        return List.of(
                SheetColumn.of("Input", 200).stretching(3),
                SheetColumn.of("Label", 200).stretching(2),
                SheetColumn.of("Lowest", 110).overNumbers(),
                SheetColumn.of("Highest", 110).overNumbers(),
                SheetColumn.of("Step", 110).overNumbers(),
                SheetColumn.of("Starts at", 110).overNumbers());
    }

    @Override
    public Cell cell(int row, int column) {
        Project project = workspace.project();
        Place place = PresentSetup.INPUTS.entry(row);
        if (row >= listed(project).size()) {
            return column > 0
                    ? Cell.EMPTY
                    : Cell.choice(
                                    "",
                                    choices(project),
                                    (now, name) -> Checked.of(changed(now, all -> Edits.added(all, first(now, name)))))
                            .withAside("add…");
        }
        Input input = listed(project).get(row);
        Function<BiFunction<Input, String, Input>, Cell.Writer> writer =
                change -> (now, typed) -> Checked.of(changedAt(now, row, old -> change.apply(old, typed)));
        return switch (column) {
            case 0 ->
                Cell.choice(
                                choice(project, input),
                                choices(project),
                                writer.apply(
                                        (old, name) -> name.equals(choice(project, old)) ? old : first(project, name)))
                        .at(place);
            case 1 ->
                Cell.text(input.label(), writer.apply(Input::withLabel))
                        .withAside(input.label().isBlank() ? Dials.usualLabel(project, input) : "");
            case 2 ->
                Cell.formula(
                        place.within("min"), input.min(), writer.apply((old, typed) -> old.withMin(Formula.of(typed))));
            case 3 ->
                Cell.formula(
                        place.within("max"), input.max(), writer.apply((old, typed) -> old.withMax(Formula.of(typed))));
            case 4 ->
                Cell.formula(
                                place.within("step"),
                                input.step(),
                                writer.apply((old, typed) -> old.withStep(Formula.of(typed))))
                        .withAside(input.step().isBlank() ? "automatic" : "");
            default -> Cell.fixedNumber(grouped(start(project, input).text())).styled("muted");
        };
    }

    @Override
    protected boolean isCleared(Input entry) {
        return entry.key().isEmpty();
    }

    void move(int from, int to) {
        workspace.edit("Move an input", project -> changed(project, all -> Edits.moved(all, from, to)));
    }

    void remove(int row) {
        workspace.edit("Remove an input", project -> changed(project, all -> Edits.removed(all, row)));
    }

    /** With a range to start from: the parameter's own, else one around its value. */
    private static Input first(Project project, String choice) {
        if (choice.equals(DRAWS)) {
            return Input.of(
                    Kind.DRAWS,
                    "",
                    Math.min(100, project.psa().draws()),
                    Math.max(5000, project.psa().draws()));
        }
        if (choice.equals(WTP)) {
            return Input.of(Kind.WTP, "", 0, Math.max(1, 3 * project.settings().wtp()));
        }
        return Named.find(TableInputs.allParameters(project), NamedChoice.nameIn(choice))
                .map(InputCells::around)
                .orElse(BLANK);
    }

    private static Input around(Parameter parameter) {
        Input input = Input.of(Kind.PARAMETER, parameter.name(), 0, 1);
        if (parameter.hasRange()) {
            return input.withMin(parameter.low()).withMax(parameter.high());
        }
        return TypedNumber.read(parameter.value().text(), DecimalMark.POINT)
                .map(TypedNumber::value)
                .map(value -> value >= 0 && value < 1
                        ? input
                        : Input.of(Kind.PARAMETER, parameter.name(), Math.min(0, 2 * value), Math.max(0, 2 * value)))
                .orElseGet(() -> input.withMin(Formula.of("0.5 * base")).withMax(Formula.of("1.5 * base")));
    }

    private static Formula start(Project project, Input input) {
        return switch (input.kind()) {
            case PARAMETER ->
                Named.find(TableInputs.allParameters(project), input.parameter())
                        .map(Parameter::value)
                        .orElse(Formula.NONE);
            case WTP -> Formula.of(project.settings().wtp());
            case DRAWS -> Formula.of(project.psa().draws());
        };
    }

    private static String grouped(String formula) {
        return TypedNumber.read(formula, DecimalMark.POINT)
                .map(number -> Display.significant(number.value(), 6))
                .orElse(formula);
    }

    private static String choice(Project project, Input input) {
        return switch (input.kind()) {
            case PARAMETER -> NamedChoice.of(TableInputs.allParameters(project), input.parameter());
            case WTP -> WTP;
            case DRAWS -> DRAWS;
        };
    }

    private static List<String> choices(Project project) {
        return Stream.concat(TableInputs.allParameters(project).stream().map(NamedChoice::of), Stream.of(WTP, DRAWS))
                .toList();
    }
}

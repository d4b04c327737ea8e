package org.sojourn.ui.pages.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.diagram.Captions;
import org.sojourn.presentation.diagram.CycleValues;
import org.sojourn.presentation.diagram.Readout;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;

/** The transitions as a grid, from the state of the row to that of the column, with a block of rows for each step. */
final class Matrix implements SheetModel {
    private static final double TOLERANCE = 1e-9;

    /** A state's row in one step; with the state -1, the step's heading. */
    private record Line(int step, int state) {}

    private final Supplier<Project> current;
    private final Supplier<CycleValues> values;
    private final Map<Line, List<Integer>> leaving = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Project indexed;

    Matrix(Supplier<Project> current, Supplier<CycleValues> values) {
        this.current = current;
        this.values = values;
    }

    private Project project() {
        Project project = current.get();
        if (!project.equals(indexed)) {
            indexed = project;
            lines.clear();
            leaving.clear();
            List<Integer> steps = DiagramEdits.steps(project);
            for (int step : steps) {
                IntStream.range(
                                steps.equals(List.of(1)) ? 0 : -1,
                                project.states().size())
                        .forEach(state -> lines.add(new Line(step, state)));
            }
            for (int i = 0; i < project.transitions().size(); i++) {
                Transition move = project.transitions().get(i);
                leaving.computeIfAbsent(
                                new Line(move.step(), Named.indexOf(project.states(), move.from())),
                                line -> new ArrayList<>())
                        .add(i);
            }
        }
        return project;
    }

    @Override
    public int rowCount() {
        return project().states().isEmpty() ? 0 : lines.size();
    }

    /** The sums stand beside the names, so that they stay in view in a wide model. */
    @Override
    public List<SheetColumn> columns() {
        Project project = project();
        boolean rates = DiagramEdits.kindFor(project, "") == Transition.Kind.RATE;
        List<SheetColumn> columns = new ArrayList<>();

        columns.add(SheetColumn.of("From ↓  to →", 110));
        columns.add(
                SheetColumn.of(project.type() == ModelType.INDIVIDUAL ? "Ways out" : rates ? "Rate out" : "Row sum", 84)
                        .overNumbers());
        project.states()
                .forEach(state -> columns.add(
                        SheetColumn.of(state.title(), 110).stretching(1).overNumbers()));
        return columns;
    }

    @Override
    public int frozenColumns() {
        return 2;
    }

    @Override
    public Cell cell(int row, int column) {
        Project project = project();
        Line line = lines.get(row);
        if (line.state() < 0) {
            return column == 0 ? Cell.heading("Step " + line.step()) : Cell.EMPTY;
        }
        State state = project.states().get(line.state());
        return switch (column) {
            case 0 -> Cell.fixed(state.title()).styled("strong");
            case 1 -> sum(project, line);
            default -> entry(project, line, column - 2);
        };
    }

    /** Whole rows of counts become Dirichlet groups. In any block, a 0 draws no new arrow. */
    @Override
    public Checked<Project> write(Project project, List<Entry> entries) {
        Map<Integer, List<Entry>> rows = entries.stream()
                .filter(entry -> entry.column() >= 2 && lines.get(entry.row()).state() >= 0)
                .collect(Collectors.groupingBy(Entry::row, TreeMap::new, Collectors.toList()));
        List<Double> numbers =
                rows.values().stream().flatMap(List::stream).map(Matrix::number).toList();
        boolean areCounts = numbers.stream().allMatch(count -> count >= 0 && count == Math.rint(count))
                && numbers.stream().anyMatch(count -> count > 1)
                && rows.entrySet().stream()
                        .allMatch(
                                row -> row.getValue().size() == project.states().size()
                                        && DiagramEdits.kindFor(
                                                        project,
                                                        project.states()
                                                                .get(lines.get(row.getKey())
                                                                        .state())
                                                                .name())
                                                == Transition.Kind.PROBABILITY);
        if (!areCounts) {
            return SheetModel.super.write(
                    project,
                    entries.stream()
                            .filter(entry -> entries.size() == 1
                                    || number(entry) != 0
                                    || at(entry.row(), entry.column()).transition() >= 0)
                            .toList());
        }
        Project changed = project;
        for (Map.Entry<Integer, List<Entry>> row : rows.entrySet()) {
            changed = withCounts(changed, lines.get(row.getKey()), row.getValue());
        }
        return Checked.of(changed);
    }

    /** 0 for an empty cell, and NaN for a formula. */
    private static double number(Entry entry) {
        return entry.text().isBlank()
                ? 0
                : Syntax.of(Formula.of(entry.text())).number().orElse(Double.NaN);
    }

    private static Project withCounts(Project project, Line line, List<Entry> row) {
        double total = row.stream().mapToDouble(Matrix::number).sum();
        List<String> shares = new ArrayList<>();
        List<Formula> counts = new ArrayList<>();
        Project changed = project;
        for (Entry entry : row) {
            int to = entry.column() - 2;
            double count = number(entry);
            Formula probability = count == 0 ? Formula.NONE : Formula.of(1);
            if (count > 0 && count < total) {
                State from = project.states().get(line.state());
                State target = project.states().get(to);
                String name = FreeNames.forValue(
                        changed, ("p_" + from.name() + "_" + target.name()).replaceAll("[^\\p{L}\\p{N}]+", "_"));
                changed = Parameters.added(
                        changed,
                        Parameter.of(name, Formula.of(Numbers.exact(count) + "/" + Numbers.exact(total)))
                                .withAbout(About.NONE.withLabel(from.title() + " → " + target.title())));
                shares.add(name);
                counts.add(Formula.of(count));
                probability = Formula.of(name);
            }
            changed = write(changed, line, to, probability);
        }
        return shares.isEmpty()
                ? changed
                : changed.withPsa(changed.psa()
                        .withJoint(Edits.added(changed.psa().joint(), new Joint.Dirichlet(shares, counts))));
    }

    /** The transition in a cell, else the row's state. */
    Picked at(int row, int column) {
        Project project = project();
        if (row >= lines.size()
                || lines.get(row).state() < 0
                || column - 2 >= project.states().size()) {
            return Picked.NONE;
        }
        Line line = lines.get(row);
        int found = column < 2 ? -1 : DiagramEdits.find(project, line.state(), column - 2, line.step());
        return found < 0 ? Picked.ofState(line.state()) : Picked.ofTransition(found);
    }

    /** The cell of a lone transition, or the name of a lone state. */
    Optional<Selection> cellOf(Picked picked) {
        Project project = project();
        if (picked.transition() < 0) {
            return IntStream.range(0, lines.size())
                    .filter(row -> picked.state() >= 0 && lines.get(row).state() == picked.state())
                    .mapToObj(row -> Selection.of(row, 0))
                    .findFirst();
        }
        Transition move = project.transitions().get(picked.transition());
        int from = Named.indexOf(project.states(), move.from());
        int to = Named.indexOf(project.states(), move.to());
        return from < 0 || to < 0
                ? Optional.empty()
                : Optional.of(Selection.of(lines.indexOf(new Line(move.step(), from)), to + 2));
    }

    private List<Transition> moves(Project project, Line line) {
        return leaving.getOrDefault(line, List.of()).stream()
                .map(project.transitions()::get)
                .toList();
    }

    private Readout rest(Project project, Line line) {
        return moves(project, line).isEmpty()
                ? new Readout(1, false)
                : values.get().staying(line.state(), line.step());
    }

    private Cell sum(Project project, Line line) {
        List<Transition> moves = moves(project, line);
        Transition.Kind kind = DiagramEdits.kindFor(project, "");
        if (kind == Transition.Kind.TIME) {
            return Cell.fixedNumber(Integer.toString(moves.size()));
        }
        Readout sum = leaving.getOrDefault(line, List.of()).stream()
                .filter(i -> kind != Transition.Kind.RATE
                        || !project.transitions().get(i).isStay())
                .map(values.get()::move)
                // A complement below 0 would hide that the others add up to more than 1.
                .map(Matrix::notNegative)
                .reduce(new Readout(0, false), Readout::plus);
        if (kind == Transition.Kind.RATE) {
            return Cell.fixedNumber(sum.text(Display::number));
        }
        double total = sum.value()
                + (Captions.restStay(moves) ? notNegative(rest(project, line)).value() : 0);
        boolean whole = Math.abs(total - 1) <= TOLERANCE;
        return Cell.fixedNumber(whole ? "1" : Double.isFinite(total) ? Numbers.brief(total) : Display.NONE)
                .styled(whole || !Double.isFinite(total) ? "muted" : "error");
    }

    private static String restInWords(Readout rest) {
        return "the rest" + (Double.isFinite(rest.value()) ? ", " + rest.text(Display::number) : "");
    }

    private static Readout notNegative(Readout readout) {
        return new Readout(Math.max(0, readout.value()), readout.varies());
    }

    private Cell entry(Project project, Line line, int to) {
        String target = project.states().get(to).name();
        List<Integer> found = leaving.getOrDefault(line, List.of()).stream()
                .filter(i -> project.transitions().get(i).to().equals(target))
                .toList();
        Cell.Writer writer = (now, typed) -> Checked.of(write(now, line, to, Formula.of(typed)));
        Transition.Kind kind =
                DiagramEdits.kindFor(project, project.states().get(line.state()).name());
        if (found.isEmpty()) {
            boolean rest = to == line.state()
                    && kind != Transition.Kind.RATE
                    && kind != Transition.Kind.TIME
                    && Captions.restStay(moves(project, line));
            return Cell.formula(new Place(Place.Part.TRANSITION, -1, "", kind.key()), Formula.NONE, writer)
                    .withAside(rest ? restInWords(rest(project, line)) : "");
        }
        Transition move = project.transitions().get(found.get(0));
        String value = Captions.value(move, values.get().move(found.get(0)));
        return Cell.formula(Place.of(found.get(0), move).at(move.kind().key()), move.formula(), writer)
                .withAside(
                        found.size() > 1
                                ? "and " + (found.size() - 1) + " more"
                                : value.equals(move.formula().text()) || value.equals(Display.NONE) ? "" : value);
    }

    /** Clearing a cell deletes its transition, unless that would take values or notes with it. */
    private static Project write(Project project, Line line, int to, Formula formula) {
        int index = DiagramEdits.find(project, line.state(), to, line.step());
        if (index < 0) {
            return formula.isBlank()
                    ? project
                    : DiagramEdits.withNewTransition(project, line.state(), to, line.step())
                            .changeTransition(project.transitions().size(), move -> move.withFormula(formula));
        }
        Transition move = project.transitions().get(index);
        boolean bare =
                move.values().isEmpty() && move.set().isEmpty() && move.about().equals(About.NONE);
        return formula.isBlank() && bare
                ? project.withTransitions(Edits.removed(project.transitions(), index))
                : project.changeTransition(index, same -> same.withFormula(formula));
    }
}

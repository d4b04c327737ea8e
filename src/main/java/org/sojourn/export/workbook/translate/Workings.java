package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Names;
import org.sojourn.export.workbook.cell.Refusal;

/** All the cells of one workbook, and what its runs share. */
public final class Workings {
    private static final long MOST_CELLS = 4_000_000;

    /** A cell that does not follow time. Its strategy and population row are -1 where it is the same for all. */
    public record Fixed(String title, Fx formula, int strategy, int row) {}

    /** Something that must hold for the results to stand, with a formula that counts its breaches. */
    public record Check(String complaint, Fx breaches) {}

    private final ResolvedModel resolved;
    private final int cycles;
    private final int longestStay;
    private final Names names;
    private final List<CellBlock> blocks = new ArrayList<>();
    private final Map<Fixed, CellBlock> fixed = new LinkedHashMap<>();
    private final Set<Check> checks = new LinkedHashSet<>();
    private final Map<String, TableCells> tables = new LinkedHashMap<>();
    private final Map<String, FitCells> fits = new LinkedHashMap<>();
    private final Map<CellBlock, Optional<Fx>> unsettled = new HashMap<>();
    private long cells;

    /** {@code cycles} is how many each trace has room for. */
    public Workings(Project project, int cycles) {
        this.cycles = cycles;
        resolved = ResolvedModel.quiet(project);
        names = new Names(Named.names(TableInputs.allParameters(project)));
        longestStay = project.states().stream()
                .filter(this::readsStay)
                .mapToInt(this::stays)
                .max()
                .orElse(1);
    }

    /** The highest state_time that anyone in the state can have. */
    public int stays(State state) {
        return state.stateTimeLimit() == 0 ? cycles + 1 : Math.min(state.stateTimeLimit(), cycles + 1);
    }

    /** The highest state_time that any formula is asked about. */
    public int longestStay() {
        return longestStay;
    }

    private boolean readsStay(State state) {
        List<Formula> formulas = new ArrayList<>(state.values().values());
        for (Transition move : project().transitions()) {
            if (move.from().equals(state.name())) {
                formulas.add(move.formula());
                formulas.addAll(move.values().values());
            }
        }
        return resolved.partsBehind(formulas).anyMatch(part -> part.is(Variable.STATE_TIME, Variable.STATE_YEARS));
    }

    /** The name of one of the workbook's own quantities, which gives way to a parameter's. */
    public String variable(String name) {
        return names.of("the variable " + name, name);
    }

    public Project project() {
        return resolved.project();
    }

    public int cycles() {
        return cycles;
    }

    public Names names() {
        return names;
    }

    public CellBlock add(CellBlock block) {
        cells += (long) block.rows() * block.columns();
        if (cells > MOST_CELLS) {
            throw new Refusal(
                    "The workbook would have over " + Numbers.count(MOST_CELLS) + " cells, too many to work with: "
                            + block.title() + " alone takes " + Numbers.count((long) block.rows() * block.columns())
                            + ". Use fewer cycles or population rows, or give states a state_time_limit.");
        }
        blocks.add(block);
        return block;
    }

    /** A column that is the same for all runs. A null leaves its cell empty. */
    public CellBlock column(String title, int rows, IntFunction<@Nullable Fx> formula) {
        return add(new CellBlock(title, CellBlock.Shape.WHOLE, rows, 1, 0)).fill((row, none) -> formula.apply(row));
    }

    public List<CellBlock> blocks() {
        return blocks;
    }

    public Map<Fixed, CellBlock> fixed() {
        return fixed;
    }

    /** The results are withheld while the count is above 0. */
    public void check(String complaint, Fx breaches) {
        if (!breaches.equals(ZERO)) {
            checks.add(new Check(complaint, breaches));
        }
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    public TableCells table(String name) {
        return tables.computeIfAbsent(
                name, key -> new TableCells(resolved.table(name).orElseThrow(), this));
    }

    /** Those that the model reads. */
    public Collection<TableCells> tables() {
        return tables.values();
    }

    FitCells fit(int index) {
        Fit fit = project().fits().get(index);
        return fits.computeIfAbsent(
                fit.name(), key -> new FitCells(fit, resolved.fitted(index).orElseThrow(), this));
    }

    /** Those that the model uses. */
    public Collection<FitCells> fits() {
        return fits.values();
    }

    void noteParameter(CellBlock block, Fx formula) {
        unsettled.putIfAbsent(block, Optional.of(formula));
    }

    /** The formula in a parameter's cells, the first time that a test reads them. */
    Optional<Fx> unsettled(CellBlock block) {
        return Objects.requireNonNullElse(unsettled.replace(block, Optional.empty()), Optional.empty());
    }

    ResolvedModel resolved() {
        return resolved;
    }
}

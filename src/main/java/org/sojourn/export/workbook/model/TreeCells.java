package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.resolve.PlainNode;
import org.sojourn.core.resolve.PlainTrees;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.model.Accounts.Kind;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.Translator;
import org.sojourn.export.workbook.translate.Value;

/** Rolls one strategy's tree forward, with a row of cells for each node. */
public final class TreeCells {
    /**
     * A node's cells.
     *
     * @param values by outcome, where it has one
     */
    public record Row(
            int depth, TreeNode node, CellBlock probability, CellBlock reached, Map<Integer, CellBlock> values) {}

    private final RunModel model;
    private final StrategyCells run;
    private final Accounts accounts;
    private final List<Row> rows;
    private final Map<String, List<Fx>> entering = new HashMap<>();

    TreeCells(RunModel model, List<Row> rows) {
        this.model = model;
        this.rows = rows;
        run = model.run();
        accounts = model.accounts();
        String strategy = model.project().strategies().get(run.strategy()).name();
        PlainNode root =
                Objects.requireNonNull(PlainTrees.of(model.project()).roots().get(strategy));
        CellBlock certain = cell(root.node().title(), ONE).styled(RunModel.PEOPLE);
        visit(model.cells(), root, 0, certain, ONE);
    }

    /** By state. */
    List<Fx> entering() {
        return model.project().states().stream()
                .map(state ->
                        run.sum("People who start in " + state.title(), entering.getOrDefault(state.name(), List.of())))
                .toList();
    }

    private void visit(Translator cells, PlainNode plain, int depth, CellBlock probability, Fx parent) {
        TreeNode node = plain.node();
        Place place = plain.place();
        String path = place.name();
        CellBlock reached = cell(path + ": share who get here", parent.times(probability.ref()))
                .styled(RunModel.PEOPLE);
        Map<Integer, CellBlock> values = new TreeMap<>();
        List<Outcome> outcomes = model.project().outcomes();
        node.values().forEach((name, formula) -> written(cells, path + ": " + name, formula, place.at("values", name))
                .ifPresent(cell -> values.put(Named.indexOf(outcomes, name), cell)));
        rows.add(new Row(depth, node, probability, reached, values));
        List<Fx> amounts = Fx.each(
                outcomes.size(), i -> values.containsKey(i) ? values.get(i).ref() : ZERO);
        accounts.add(Kind.AT_START, amounts, reached.ref()::times);
        entering.computeIfAbsent(node.enter(), state -> new ArrayList<>()).add(reached.ref());
        if (node.isLeaf()) {
            return;
        }
        Translator below = cells.below(plain);
        List<Optional<CellBlock>> given = plain.children().stream()
                .map(child -> node.use().isEmpty()
                        ? written(
                                below,
                                child.place().name() + ": probability",
                                child.node().probability(),
                                place.at("children"))
                        : Optional.<CellBlock>empty())
                .toList();
        Shares shares = Shares.of(
                model,
                "Probabilities after " + path,
                given.stream().map(cell -> cell.<Fx>map(CellBlock::ref)).toList(),
                "Probability left over after " + path,
                false,
                share -> share);
        for (int i = 0; i < given.size(); i++) {

            Fx share = shares.each().get(i);
            CellBlock chance = given.get(i).orElseGet(() -> cell(path, share));
            visit(below, plain.children().get(i), depth + 1, chance, reached.ref());
        }
    }

    /** Empty for {@code C}. In a population a plain number is kept elsewhere, so that all rows share it. */
    private Optional<CellBlock> written(Translator cells, String title, Formula formula, Place place) {
        Function<Value, Optional<Fx>> inPlace = given ->
                given == Value.Other.COMPLEMENT ? Optional.empty() : Optional.of(RunModel.atStart(given.number()));
        Optional<Fx> value = run.row() >= 0 || formula.isBlank()
                ? cells.share(title, formula, place, RunModel::atStart)
                : cells.with(title, formula, place, inPlace);
        return value.map(formulaOfCell -> cell(title, formulaOfCell));
    }

    private CellBlock cell(String title, Fx formula) {
        return run.workings().add(CellBlock.cell(title, formula, run.own()));
    }
}

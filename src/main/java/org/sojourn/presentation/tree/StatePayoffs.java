package org.sojourn.presentation.tree;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.engine.Details;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Project;

/** What one person who starts in a state can expect, found by running the state model from there. */
public final class StatePayoffs {
    /** For a tree that is to be rolled back without running anything. */
    public static final StatePayoffs UNKNOWN = new StatePayoffs(Project.empty(ModelType.TREE), Map.of());

    private final Project stateModel;
    private final Map<String, Optional<Totals>> byState;

    private StatePayoffs(Project stateModel, Map<String, Optional<Totals>> byState) {
        this.stateModel = stateModel;
        this.byState = byState;
    }

    /** Those of every state that a leaf enters. What is known already is kept, if only the tree has changed. */
    public StatePayoffs updated(Project project, Work work) {
        Project bare = project.withTree(Map.of())
                .withSubtrees(List.of())
                .withStrategies(project.strategies().stream()
                        .map(strategy -> strategy.withStartValues(Map.of()))
                        .toList())
                .withStates(project.states().stream()
                        .map(state -> state.withInflow(Formula.NONE)
                                .withInitial(Formula.NONE)
                                .withPosition(null))
                        .toList());
        Map<String, Optional<Totals>> found = new HashMap<>(bare.equals(stateModel) ? byState : Map.of());
        for (Forest.Branch branch : Forest.of(project).branches()) {
            if (project.type().hasStates() && !branch.node().enter().isEmpty()) {
                found.computeIfAbsent(branch.node().enter(), state -> run(bare, state, work));
            }
        }
        return new StatePayoffs(bare, found);
    }

    private static Optional<Totals> run(Project bare, String state, Work work) {
        Map<String, TreeNode> straightIn = new LinkedHashMap<>();
        bare.strategies()
                .forEach(strategy ->
                        straightIn.put(strategy.name(), TreeNode.named(state).withEnter(state)));
        return Model.compile(bare.withTree(straightIn))
                .then(model -> model.runInDetail(work))
                .value()
                .map(Details::byRow);
    }

    /** In one row of the population. A row that a simulation gave no patients has no share in any result. */
    Payoff of(String state, int strategy, int row) {
        return byState.getOrDefault(state, Optional.empty())
                .map(totals -> new Payoff(totals.cost(strategy, row), totals.effect(strategy, row)))
                .orElse(Payoff.UNKNOWN);
    }
}

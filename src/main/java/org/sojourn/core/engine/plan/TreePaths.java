package org.sojourn.core.engine.plan;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.PlainNode;
import org.sojourn.core.resolve.PlainTrees;

/** Rolls one strategy's tree forward: the chance of each path is a node, so a tree runs in blocks like all else. */
final class TreePaths {
    private final Rules rules;
    private final Graph graph;
    private final Node[] entering;
    private final Map<Item, Node> values = new LinkedHashMap<>();

    TreePaths(Rules rules, int states) {
        this.rules = rules;
        this.graph = rules.graph();
        entering = new Node[states];
        Arrays.fill(entering, graph.constant(0));
        Project project = rules.project();
        String strategy = rules.scope().strategy();
        if (project.type() == ModelType.PARTITIONED_SURVIVAL) {
            rules.problems()
                    .error(
                            Place.of(Place.Part.TREE),
                            "A tree cannot lead into a partitioned survival model, where everyone starts in the first state. Remove it, or change the type.");
        }
        if (!project.tree().containsKey(strategy) && !strategy.isEmpty()) {
            rules.problems()
                    .error(
                            Place.of(Place.Part.TREE).at(strategy),
                            "The strategy " + strategy + " has no tree. Give it one, if only a single node.");
        }
        PlainTrees trees = rules.scope().resolved().trees();
        trees.roots().forEach((name, root) -> {
            if (name.equals(strategy)) {
                if (root.node().probability().isPresent()) {
                    rules.problems()
                            .error(
                                    root.place().at("probability"),
                                    "Everyone passes a strategy's root, so it has no probability. Remove it.");
                }
                if (trees.problems().isEmpty()) {
                    visit(rules, root, graph.constant(1));
                }
            } else if (!rules.scope().strategies().contains(name)) {
                rules.problems()
                        .error(
                                root.place(),
                                Spelling.noSuch("strategy", name, rules.scope().strategies()));
            }
        });
    }

    List<Node> entering() {
        return List.of(entering);
    }

    List<Charge> values() {
        return values.entrySet().stream()
                .map(entry -> new Charge(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void visit(Rules here, PlainNode plain, Node reached) {
        TreeNode node = plain.node();
        Place place = plain.place();
        for (Charge charge : here.charges(Item.Source.TREE, 0, node.values(), place, "values", this::atStart, -1)) {
            values.merge(charge.item(), graph.multiply(reached, charge.value()), graph::add);
        }
        if (!node.enter().isEmpty() && rules.project().type().hasStates()) {
            enter(node, place.at("enter"), reached);
        }
        if (node.isLeaf()) {
            return;
        }
        Rules below = here.below(plain);
        List<Shares.Written> branches = plain.children().stream()
                .map(child -> new Shares.Written(
                        child.node().name(),
                        child.node().probability(),
                        child.place().at("probability")))
                .toList();
        List<Node> shares = Shares.of(below, branches, this::atStart, -1, place.at("children"), false)
                .each();
        for (int i = 0; i < shares.size(); i++) {
            visit(below, plain.children().get(i), graph.multiply(reached, shares.get(i)));
        }
    }

    private void enter(TreeNode node, Place place, Node reached) {
        int state = Named.indexOf(rules.project().states(), node.enter());
        if (!node.isLeaf()) {
            rules.problems().error(place, "Only a leaf can enter a state. Remove this, or the node's branches.");
        } else if (state < 0) {
            rules.problems()
                    .error(
                            place,
                            Layout.noState(
                                    node.enter(), Named.names(rules.project().states())));
        } else {
            entering[state] = graph.add(entering[state], reached);
        }
    }

    private Node atStart(Node node, Place place) {
        return graph.atStart(rules.impersonal(node, place));
    }
}

package org.sojourn.core.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;

/**
 * A project's trees with their shared subtrees written out. A use that has a mistake is left without its copy.
 *
 * @param roots by strategy
 * @param unused the subtrees that no node uses
 */
public record PlainTrees(Map<String, PlainNode> roots, List<PlainNode> unused, List<Problem> problems) {
    public static PlainTrees of(Project project) {
        return new Expansion(project).trees();
    }

    private static final class Expansion {
        private final Project project;
        private final Problems problems = new Problems();
        private final Map<String, PlainNode> subtrees = new LinkedHashMap<>();
        private final Set<String> reached = new HashSet<>();
        private final List<String> within = new ArrayList<>();
        private int written;
        private int copies;
        private boolean tooLarge;

        Expansion(Project project) {
            this.project = project;
        }

        PlainTrees trees() {
            Map<String, PlainNode> roots = new LinkedHashMap<>();
            project.tree().forEach((strategy, root) -> roots.put(strategy, numbered(root, strategy)));
            List<PlainNode> shared = Edits.each(project.subtrees(), (index, root) -> declared(root));
            roots.replaceAll((strategy, root) -> expanded(root, root.place().name(), 0));
            List<PlainNode> unused = new ArrayList<>();
            for (PlainNode root : shared) {
                String name = root.node().name();
                if (!reached.contains(name)
                        || !root.place()
                                .equals(Objects.requireNonNull(subtrees.get(name))
                                        .place())) {
                    within.add(name);
                    unused.add(expanded(root, root.place().name(), 0));
                    within.clear();
                }
            }
            return new PlainTrees(roots, unused, problems.toList());
        }

        private PlainNode declared(TreeNode root) {
            PlainNode subtree = numbered(root, Nodes.SHARED);
            if (subtrees.putIfAbsent(root.name(), subtree) != null) {
                problems.error(
                        subtree.place().at("name"),
                        "There is already a subtree named " + root.name() + ". Rename one of them.");
            } else if (root.name().isBlank()) {
                problems.error(subtree.place().at("name"), "A subtree needs a name.");
            }
            if (root.probability().isPresent()) {
                problems.error(
                        subtree.place().at("probability"),
                        "A subtree has no probability of its own. Give it to the node that uses it.");
            }
            return subtree;
        }

        private PlainNode numbered(TreeNode node, String parentPath) {
            Place place = new Place(Place.Part.TREE, written++, parentPath + " / " + node.name(), "");
            if (!node.use().isEmpty()
                    && !(node.children().isEmpty() && node.enter().isEmpty())) {
                problems.error(
                        place.at("use"),
                        "The subtree " + node.use()
                                + " says what follows this node, so it cannot have branches or enter a state as well.");
            }
            for (String name : node.with().keySet()) {
                if (node.use().isEmpty()) {
                    problems.error(
                            place.at("with", name),
                            "This node uses no subtree, so the value of " + name + " would count nowhere. Remove it.");
                }
            }
            return new PlainNode(
                    node, place, Edits.each(node.children(), (index, child) -> numbered(child, place.name())));
        }

        private PlainNode expanded(PlainNode original, String path, int depth) {
            Place place = new Place(Place.Part.TREE, original.place().index(), path, "");
            TreeNode node = original.node();
            if (!node.use().isEmpty() && original.children().isEmpty()) {
                return new PlainNode(node, place, copyFor(original, path, depth));
            }
            return new PlainNode(
                    node,
                    place,
                    Edits.each(
                            original.children(),
                            (index, child) ->
                                    expanded(child, path + " / " + child.node().name(), depth + 1)));
        }

        private List<PlainNode> copyFor(PlainNode user, String path, int depth) {
            String name = user.node().use();
            Place place = user.place().at("use");
            PlainNode subtree = subtrees.get(name);
            if (subtree == null) {
                problems.error(place, Spelling.noSuch("subtree", name, List.copyOf(subtrees.keySet())));
                return List.of();
            }
            reached.add(name);
            if (within.contains(name)) {
                problems.error(
                        place,
                        "A subtree cannot use itself, and these form a circle: "
                                + String.join(" → ", within.subList(within.indexOf(name), within.size())) + " → " + name
                                + ". For what repeats, use a Markov model.");
                return List.of();
            }
            if (tooLarge) {
                return List.of();
            }
            copies += subtree.node().size();
            tooLarge = copies > Limits.SUBTREE_NODES || depth >= Limits.SUBTREE_DEPTH;
            if (tooLarge) {
                problems.error(
                        place,
                        "Written out, the subtrees "
                                + (copies > Limits.SUBTREE_NODES
                                        ? "come to more than " + Numbers.count(Limits.SUBTREE_NODES, "node")
                                        : "lie more than " + Numbers.count(Limits.SUBTREE_DEPTH, "node") + " deep")
                                + ", which is the limit. For what repeats, use a Markov model.");
                return List.of();
            }
            within.add(name);
            PlainNode copy = expanded(subtree, path + " / " + name, depth + 1);
            within.remove(within.size() - 1);
            return List.of(new PlainNode(copy.node().withProbability(Formula.of(1)), copy.place(), copy.children()));
        }
    }
}

package org.sojourn.core.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.sojourn.core.model.problem.Place;

/** Visits every node of a project's trees, numbered as {@link Place} numbers them. */
public final class TreeNodes {
    private final BiFunction<Place, TreeNode, TreeNode> change;
    private int count;

    private TreeNodes(BiFunction<Place, TreeNode, TreeNode> change) {
        this.change = change;
    }

    public static Project rewrite(Project project, BiFunction<Place, TreeNode, TreeNode> change) {
        Map<String, TreeNode> roots = new LinkedHashMap<>(project.tree());
        roots.replaceAll(new TreeNodes(change)::visit);
        return project.withTree(roots);
    }

    private TreeNode visit(String parentPath, TreeNode node) {
        String path = parentPath + " / " + node.name();
        TreeNode changed = change.apply(new Place(Place.Part.TREE, count++, path, ""), node);
        return changed.withChildren(Edits.each(node.children(), (i, child) -> visit(path, child)));
    }
}

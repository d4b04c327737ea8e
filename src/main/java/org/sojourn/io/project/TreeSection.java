package org.sojourn.io.project;

import java.util.Map;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code tree}. */
final class TreeSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        NodeReader nodes = new NodeReader();
        return project.withTree(
                top.get("tree").map(roots -> roots.map(nodes::read)).orElse(Map.of()));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.map("tree", project.tree(), TreeSection::json);
    }

    private static Json json(TreeNode node) {
        return ObjectBuilder.named(node)
                .formula("probability", node.probability())
                .formulas("values", node.values())
                .text("enter", node.enter())
                .notes(node.about())
                .list("children", node.children(), TreeSection::json)
                .build();
    }

    /** Numbers the nodes depth first, as a {@link Place} does. */
    private static final class NodeReader {
        private int count;

        TreeNode read(String parentPath, Value value) {
            String path = parentPath + " / " + value.peek("name").orElse("");
            return value.at(new Place(Place.Part.TREE, count++, path, ""))
                    .object(fields -> new TreeNode(
                            fields.text("name"),
                            fields.about(),
                            fields.formula("probability"),
                            fields.formulas("values"),
                            fields.list("children", child -> read(path, child)),
                            fields.text("enter")));
        }
    }
}

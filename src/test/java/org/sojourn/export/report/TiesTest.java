package org.sojourn.export.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** 0.3 and 0.1 + 0.2 are the same number of QALYs, whatever binary arithmetic makes of them. */
class TiesTest {
    private static final Project THREE = Projects.workedCase("fault-ties");

    @Test
    void twoThatTieAreEquallyGoodThroughoutTheReport() {
        Map<String, TreeNode> tree = new HashMap<>(THREE.tree());
        tree.remove("c");
        Reading report = Reading.of(
                THREE.withStrategies(THREE.strategies().subList(0, 2)).withTree(tree));
        assertThat(report.rows("Incremental analysis").get(1)).contains("No difference");
        assertTie(report, "a and b");
    }

    @Test
    void soAreThree() {
        Reading report = Reading.of(THREE);
        assertThat(report.rows("Incremental analysis").subList(1, 3)).allMatch(row -> row.contains("Same as a"));
        assertTie(report, "a, b and c");
    }

    private static void assertTie(Reading report, String all) {
        assertThat(report.prose())
                .contains(
                        all + " are equally good.",
                        all + " stay equally good",
                        all + " are equally good on average",
                        "b has the same cost and effect as a.")
                .doesNotContain("is the best choice", " is best");
        assertThat(report.rows("")).noneMatch(row -> row.contains("Domina") || row.contains("Never"));
    }
}

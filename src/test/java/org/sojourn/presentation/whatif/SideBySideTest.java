package org.sojourn.presentation.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ResultTable;
import org.sojourn.testing.Projects;

/** Scenarios and groups on every type of model. The extra cost is the price times the years alive. */
class SideBySideTest {
    private static final String PRICE = "{\"cost\": \"by_strategy(old = 0, new = price)\", \"qaly\": 1}";
    private static final double RATE = 0.2;
    private static final double YEARS = 5;

    private static Project project(String type, String more) {
        String states = "\"states\": [{\"name\": \"well\", %s\"values\": " + PRICE + "}, {\"name\": \"dead\"}]";
        String model =
                switch (type) {
                    case "tree" ->
                        """
                "tree": {"old": {"values": {"qaly": 1}}, "new": {"values": {"cost": "price", "qaly": 2}}}""";
                    case "partitioned_survival" -> states.formatted("\"curve\": \"exponential(0.2)\", ");
                    default ->
                        states.formatted("") + ", \"transitions\": [{\"from\": \"well\", \"to\": \"dead\", "
                                + (type.equals("individual")
                                        ? "\"time\": \"exponential(0.2)\""
                                        : "\"probability\": \"1 - exp(-0.2)\"")
                                + "}]";
                };
        return Projects.parse(
                """
            {"format": 1, "type": "%s", "settings": {"horizon": 5, "discount_costs": 0, "discount_effects": 0, "patients": 4000},
             "strategies": [{"name": "old"}, {"name": "new"}],
             "outcomes": [{"name": "cost", "role": "cost"}, {"name": "qaly", "role": "effect"}],
             "parameters": [{"name": "price", "value": 100}], %s, %s}
            """
                        .formatted(type, model, more));
    }

    /** The half-cycle correction is within 0.5% of the exact time alive. */
    private static void costs(double price, String type, ResultTable table, int row) {
        Cell cell = table.rows().get(row).get(table.headers().indexOf("Extra cost"));
        double expected = price * (type.equals("tree") ? 1 : (1 - Math.exp(-RATE * YEARS)) / RATE);
        boolean simulated = type.equals("individual") || type.equals("microsimulation");
        assertThat(cell.extras()).hasSize(simulated ? 1 : 0);
        assertThat(cell.number())
                .isCloseTo(
                        expected,
                        within(0.005 * expected + (simulated ? 4 * cell.extras().get(0) : 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cohort", "partitioned_survival", "tree", "microsimulation", "individual"})
    void aScenarioSetsThePrice(String type) {
        Project project = project(type, "\"scenarios\": [{\"name\": \"dear\", \"parameters\": {\"price\": 200}}]");
        ResultTable table = SideBySide.of(Scenarios.run(Model.compile(project).orElseThrow(), Work.ONE_THREAD)
                        .orElseThrow())
                .table(new Versus(1, 0));
        costs(100, type, table, 0);
        costs(200, type, table, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cohort", "partitioned_survival", "tree", "microsimulation", "individual"})
    void eachGroupHasItsOwnPrice(String type) {
        Project project = project(
                type,
                """
            "population": {"table": "people", "weight": "n", "group": "kind"},
            "tables": [{"name": "people", "columns": ["kind", "price", "n"], "rows": [["a", 100, 3], ["b", 500, 1]]}]""");
        ResultTable table = SideBySide.of(Subgroups.run(Model.compile(project).orElseThrow(), Work.ONE_THREAD)
                        .orElseThrow())
                .table(new Versus(1, 0));
        costs(200, type, table, 0);
        costs(100, type, table, 1);
        costs(500, type, table, 2);
    }

    @Test
    void strategiesThatTieAreNotSaidToDominate() {
        Project project = project("cohort", "\"scenarios\": [{\"name\": \"free\", \"parameters\": {\"price\": 0}}]");
        ResultTable table = SideBySide.of(Scenarios.run(Model.compile(project).orElseThrow(), Work.ONE_THREAD)
                        .orElseThrow())
                .fullTable();
        assertThat(table.rows().stream()
                        .map(row -> row.get(table.headers().indexOf("ICER")).text()))
                .containsExactly("Dominant", "Dominated", "Cheapest", "No difference");
    }
}

package org.sojourn.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.testing.Projects;

/** Expected values are arithmetic. */
class DsaTest {
    private static Checked<Dsa> dsa(String parameters) {
        return Model.compile(Projects.cohort(
                        "'settings': {'horizon': 'h', 'cycle_length': 'step'}, 'strategies': [{'name': 'a'}, {'name': 'b'}], 'states': [{'name': 's', 'values': {'cost': 'c', 'qaly': 1}}], 'parameters': ["
                                + parameters + "]"))
                .then(model -> Dsa.run(model, Work.ONE_THREAD));
    }

    @Test
    void dependentsFollowAndTheHorizonAndCycleAreWorkedOutAnew() {
        Dsa dsa =
                dsa("{'name': 'h', 'value': 2, 'low': 1, 'high': '2 * h'}, {'name': 'step', 'value': 1, 'low': 0.5, 'high': 3}, {'name': 'c', 'value': '10 * h', 'low': '0.5 * base', 'high': 100}")
                        .orElseThrow();
        assertThat(dsa.swings())
                .extracting(swing -> swing.low().result().cost(0))
                .containsExactly(10.0, 40.0, 20.0);
        assertThat(dsa.swings())
                .extracting(swing -> swing.high().result().cost(0))
                .containsExactly(160.0, 60.0, 200.0);
    }

    @Test
    void aRangeOnAValueThatDiffersByStrategyAndTimeScalesAllOfIt() {
        Dsa.Swing swing =
                dsa("{'name': 'h', 'value': 2}, {'name': 'step', 'value': 1}, {'name': 'c', 'value': 'by_strategy(a = 0, b = 10 * model_time)', 'low': '0.5 * base', 'high': '2 * base'}")
                        .orElseThrow()
                        .swings()
                        .get(0);
        assertThat(swing.high().result().costs()).containsExactly(0.0, 60.0);
        assertThat(List.of(swing.low().value(), swing.baseValue(), swing.high().value()))
                .containsExactly(5.0, 10.0, 20.0);
    }

    @Test
    void anEndThatBreaksTheModelIsNamed() {
        assertThat(
                        dsa("{'name': 'h', 'value': 2, 'low': -1, 'high': 3}, {'name': 'step', 'value': 1}, {'name': 'c', 'value': 1}")
                                .problems())
                .singleElement()
                .asString()
                .contains("horizon", "-1 years", "h at its low end");
    }
}

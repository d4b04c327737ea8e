package org.sojourn.ui.pages.probabilistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.ui.testing.Workspaces;

class DriversViewModelTest {
    @Test
    void theOnlyUncertainParameterIsTheDriverAndTheQuestionFollowsTheChoices() {
        PsaViewModel psa = new PsaViewModel(Workspaces.of(Workspaces.priced()
                .changeParameter(0, price -> price.withDistribution(Formula.of("uniform(0, 1000)")))));
        DriversViewModel model = new DriversViewModel(psa.results());
        assertThat(model.question.get()).isNull();

        psa.shared.analysis().watch();
        psa.versus.choose("new");
        model.measure.choose("Cost");

        DriversViewModel.Question asked = Objects.requireNonNull(model.question.get());
        assertThat(List.of(asked.strategy(), asked.versus())).containsExactly(0, 1);
        assertThat(asked.measure()).hasToString("COST");
        assertThat(DriversViewModel.answer(asked).table().texts(0)).startsWith("price");
    }
}

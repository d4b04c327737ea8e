package org.sojourn.ui.pages.fits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.io.project.Samples;

class GuessesTest {
    @Test
    void aTableOfSubgroupsIsNotTakenForATrial() {
        assertThat(Guesses.table(Samples.named("hip-subgroups").open().orElseThrow()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PFS (months), PFS event, OS (months), OS event, MONTHS",
        "pfsTimeDays, pfsStatus, osTimeDays, osStatus, DAYS",
        "pfstime, pfsevent, ostime, osevent, YEARS",
        "PFS [wks], Progressed, OS [wks], Died, WEEKS",
        "Time to progression (mo), Progression, Time to death (mo), Death, MONTHS",
        "time1, status_a, time2, status_b, YEARS"
    })
    void eachTimeGetsItsOwnEvent(String pfs, String progressed, String os, String died, TimeUnit unit) {
        DataTable table = DataTable.of(
                "trial",
                Column.ofNumbers("Age (years)", 61, 62, 63, 64, 65),
                Column.ofNumbers("Prognosis", 1, 0, 1, 0, 0),
                Column.ofNumbers(pfs, 1, 2, 3, 4, 5),
                Column.ofNumbers(progressed, 1, 1, 1, 0, 1),
                Column.ofNumbers(os, 2, 3, 4, 5, 6),
                Column.ofNumbers(died, 1, 0, 1, 0, 1));
        Fit first = Guesses.fit(FitMethod.Kind.SURVIVAL, Optional.of(table));
        FitForm second = FitForm.of(Guesses.next(FitMethod.Kind.SURVIVAL, Optional.of(table), List.of(first)));

        assertThat(FitForm.of(first)).isEqualTo(new FitForm(FitMethod.Kind.SURVIVAL, pfs, progressed, "", unit));
        assertThat(second).isEqualTo(new FitForm(FitMethod.Kind.SURVIVAL, os, died, "", unit));
        assertThat(Guesses.rightfulTime(table, second)).isEmpty();
        assertThat(Guesses.rightfulTime(table, second.withSecond(progressed))).contains(pfs);
    }
}

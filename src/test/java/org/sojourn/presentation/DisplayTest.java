package org.sojourn.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;

class DisplayTest {
    private static final Display POUNDS = display("GBP", "qaly");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"97756.4|£97,756", "-1392.5|-£1,393", "12.5|£12.50", "40|£40", "99.999|£100", "-0.0|£0", "NaN|–"})
    void money(double amount, String shown) {
        assertThat(POUNDS.money(amount)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1398|0.625|£2,237 per QALY",
                "-5|1|Dominant",
                "0|1|Dominant",
                "5|-1|Dominated",
                "5|0|Dominated",
                "-5000|-0.5|£10,000 saved per QALY lost",
                "0|0|No difference"
            })
    void anIcerIsNeverNegative(double cost, double effect, String shown) {
        assertThat(POUNDS.icer(cost, effect)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.014925|0.01493|0.0149",
                "15200|15,200|15,200",
                "17.934|17.93|17.93",
                "0|0|0.00",
                "100|100|100.00",
                "1.23456e-9|1.235e-9|1.235e-9"
            })
    void digitsSuitTheSize(double number, String plain, String quantity) {
        assertThat(Display.number(number)).isEqualTo(plain);
        assertThat(Display.quantity(number)).isEqualTo(quantity);
    }

    @ParameterizedTest
    @CsvSource({"0,0%", "0.0001,<0.1%", "0.035,3.5%", "0.46,46%", "0.9999,>99.9%", "1,100%"})
    void onlyNoneAndAllAreZeroAndAHundredPercent(double share, String shown) {
        assertThat(Display.percent(share)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "qalys,QALY",
        "Life years,life year",
        "deaths averted,death averted",
        "cases found,case found",
        "lives saved,life saved",
        "success,success"
    })
    void theUnitAfterPerIsSingular(String outcome, String unit) {
        assertThat(display("", outcome).perEffect(500)).isEqualTo("500 per " + unit);
    }

    @Test
    void currenciesAreToldApart() {
        assertThat(Stream.of("EUR", "USD", "CAD", "CHF", "?")
                        .map(code -> display(code, "qaly").shortMoney(1_250_000)))
                .containsExactly("€1.25M", "$1.25M", "CA$1.25M", "CHF 1.25M", "? 1.25M");
    }

    private static Display display(String currency, String effect) {
        return Display.of(Project.empty(ModelType.COHORT)
                .withSetting(Setting.CURRENCY, currency)
                .withOutcomes(List.of(Outcome.of(effect, Outcome.Role.EFFECT))));
    }

    @Test
    void aColumnOfNumbersSharesItsDecimals() {
        DoubleFunction<String> ratios = Display.numberAmong(9.968, 10.3, 9.5);
        assertThat(DoubleStream.of(10.3, 3, 0.00002).mapToObj(ratios)).containsExactly("10.300", "3.000", "0.00002");
        assertThat(Display.numberAmong(0, 7, 1200).apply(7)).isEqualTo("7");
    }
}

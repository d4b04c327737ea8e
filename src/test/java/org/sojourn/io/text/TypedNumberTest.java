package org.sojourn.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.model.Formula;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            1,234.5     | 1234.5  | 1234.5
            1 234,5     | 1234.5  | 1234.5
            1.234.567   | 1234567 | 1234567
            1'234.5     | 1234.5  | 1234.5
            12,34,567   | 1234567 | 1234567
            0,125       | 0.125   | 0.125
            3.5%        | 0.035   | 3.5%
            0,7 %       | 0.007   | 0.7%
            -£12.50     | -12.5   | -12.5
            12,50 €     | 12.5    | 12.5
            (US$250)    | -250    | -250
            −1,5E-3     | -0.0015 | -0.0015
            １２        | 12      | 12
            """)
    void readsTheSameInEveryLocale(String text, double value, String formula) {
        for (Locale locale : List.of(Locale.UK, Locale.GERMANY)) {
            assertThat(TypedNumber.read(text, locale)).contains(new TypedNumber(value, Formula.of(formula), false));
        }
    }

    @Test
    void whatCouldBeEitherFollowsTheLocaleAndSaysSo() {
        assertThat(TypedNumber.read("£1,200", Locale.UK)).contains(new TypedNumber(1200, Formula.of("1200"), true));
        assertThat(TypedNumber.read("1,200", Locale.GERMANY)).contains(new TypedNumber(1.2, Formula.of("1.2"), true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "-",
                "1-2",
                "1/12",
                "1,2,3",
                "1 2",
                "1.2.3",
                "31.01.2024",
                "--1",
                "(-1)",
                "£5%",
                "1e999",
                "10²",
                "p1",
                "1d"
            })
    void anythingElseIsNoNumber(String text) {
        assertThat(TypedNumber.read(text, Locale.UK)).isEmpty();
    }
}

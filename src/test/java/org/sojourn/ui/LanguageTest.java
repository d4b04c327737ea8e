package org.sojourn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.controls.formula.Typed;

class LanguageTest {
    @Test
    void theToolkitSpeaksEnglishWhileNumbersFollowTheComputer() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Desktop.speakEnglish();
            assertThat(Locale.getDefault().getLanguage()).isEqualTo("en");
            assertThat(Typed.formula("1,125").text()).isEqualTo("1.125");
        } finally {
            Locale.setDefault(before);
        }
    }
}

package org.sojourn.io.text;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.sojourn.core.model.Keyed;

/** What parts a number's whole from its fraction. The other of the two may then part its thousands. */
public enum DecimalMark implements Keyed {
    POINT('.'),
    COMMA(',');

    private final char symbol;

    DecimalMark(char symbol) {
        this.symbol = symbol;
    }

    public static DecimalMark of(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? COMMA : POINT;
    }

    public char symbol() {
        return symbol;
    }

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}

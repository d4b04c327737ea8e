package org.sojourn.io.table;

import org.sojourn.core.model.Keyed;

/** What stands between the cells of a line. Where two fit a file equally well, the earlier is taken. */
public enum Separator implements Keyed {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** Two or more spaces, so that a cell may hold single ones. */
    PADDING(' '),
    SPACE(' '),
    /** A single column. */
    NONE('\0');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    char symbol() {
        return symbol;
    }

    boolean isSpaces() {
        return symbol == ' ';
    }
}

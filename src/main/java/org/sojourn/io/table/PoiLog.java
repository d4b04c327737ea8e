package org.sojourn.io.table;

import java.util.logging.Level;
import java.util.logging.Logger;

/** POI writes to standard error of harmless things, and with a stack trace of damage that gets a message anyway. */
final class PoiLog {
    /** Held, as a logger that nobody holds forgets its level. */
    private static final Logger LOG = Logger.getLogger("org.apache.poi");

    private PoiLog() {}

    static void silence() {
        LOG.setLevel(Level.OFF);
    }
}

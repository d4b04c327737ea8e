package org.sojourn.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/** Collects the doubts about one file. */
final class Doubts {
    private static final int QUOTED_CHARACTERS = 50;

    private final String fileName;
    private final List<Doubt> found = new ArrayList<>();

    Doubts(String fileName) {
        this.fileName = fileName;
    }

    void error(String spot, String message, Doubt.Remedy remedy) {
        found.add(new Doubt(Problem.error(Place.inFile(fileName, spot), message), remedy));
    }

    void warning(String spot, String message, Doubt.Remedy remedy) {
        found.add(new Doubt(Problem.warning(Place.inFile(fileName, spot), message), remedy));
    }

    /** Errors first. */
    List<Doubt> toList() {
        return found.stream()
                .sorted(Comparator.comparing(doubt -> doubt.problem().severity()))
                .toList();
    }

    static String quoted(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        return "\"" + (line.length() > QUOTED_CHARACTERS ? line.substring(0, QUOTED_CHARACTERS) + "…" : line) + "\"";
    }
}

package org.sojourn.io.project;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sojourn.io.json.Json;

/**
 * Brings a file of an older format up to date before it is read. A format that only adds keys has the identity as its step.
 *
 * @param steps the first takes format 1 to 2, and so on
 */
record Migrations(List<UnaryOperator<Json.Members>> steps) {
    static final Migrations ALL = new Migrations(List.of(UnaryOperator.identity()));

    int newestFormat() {
        return steps.size() + 1;
    }

    Json.Members upToDate(Json.Members file, int format) {
        Json.Members migrated = file;
        for (UnaryOperator<Json.Members> step : steps.subList(format - 1, steps.size())) {
            migrated = step.apply(migrated);
        }
        return migrated;
    }
}

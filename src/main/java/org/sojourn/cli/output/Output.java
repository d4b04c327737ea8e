package org.sojourn.cli.output;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** A command's result, in both of its forms. */
public interface Output {
    void json(JsonObject root);

    void text(PrintWriter out);

    static Output of(Consumer<JsonObject> json, Consumer<PrintWriter> text) {
        return new Output() {
            @Override
            public void json(JsonObject root) {
                json.accept(root);
            }

            @Override
            public void text(PrintWriter out) {
                text.accept(out);
            }
        };
    }
}

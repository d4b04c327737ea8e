package org.sojourn.export.r;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.model.Trees;

/**
 * The R code that runs a model, from the resource files. Each paragraph of those files defines one thing, and a script
 * gets those that it needs, directly or through others.
 */
final class Helpers {
    private record Part(String title, Map<String, String> definitions) {}

    private static final String NAME = "(?:language|distribution)\\$\\w+|[A-Za-z]\\w*";
    private static final Pattern DEFINED = Pattern.compile("^(" + NAME + ") <- ", Pattern.MULTILINE);
    private static final Pattern USED = Pattern.compile("#.*|\"[^\"\n]*\"|(?<![$\\w])(" + NAME + ")");

    private static final List<Part> PARTS = List.of(
            read("The functions that formulas use", "functions.R"),
            read("Survival curves", "curves.R"),
            read("Using fits", "fits.R"),
            read("Drawing parameters", "distributions.R"),
            read("Working out formulas", "formulas.R"),
            read("Moving and counting people", "cohort.R"),
            read("Trackers with levels", "trackers.R"),
            read("Simulating patients", "patients.R"),
            read("Analyses and results", "analyses.R"));

    private Helpers() {}

    /** Those that are {@code unreached} are left out even where others name them, as the model never takes that branch. */
    static String neededBy(Set<String> roots, Set<String> unreached) {
        Map<String, String> all = new HashMap<>();
        PARTS.forEach(part -> all.putAll(part.definitions()));
        all.keySet().removeAll(unreached);
        Set<String> needed = Trees.reachable(roots, name -> USED.matcher(all.getOrDefault(name, ""))
                .results()
                .map(use -> use.group(1))
                .filter(Objects::nonNull)
                .toList());
        needed.removeAll(unreached);
        StringBuilder script = new StringBuilder();
        for (Part part : PARTS) {
            List<String> kept = part.definitions().entrySet().stream()
                    .filter(definition -> needed.contains(definition.getKey()))
                    .map(Map.Entry::getValue)
                    .toList();
            if (!kept.isEmpty()) {
                script.append(RText.heading(part.title()))
                        .append(String.join("\n\n", kept))
                        .append('\n');
            }
        }
        return script.toString();
    }

    private static Part read(String title, String file) {
        try (InputStream in = Objects.requireNonNull(Helpers.class.getResourceAsStream(file), file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
            Map<String, String> definitions = new LinkedHashMap<>();
            for (String paragraph : text.strip().split("\n\n", -1)) {
                Matcher defined = DEFINED.matcher(paragraph);
                if (!defined.find()) {
                    throw new IllegalStateException("A paragraph of " + file + " defines nothing: " + paragraph);
                }
                definitions.put(defined.group(1), paragraph);
            }
            return new Part(title, definitions);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

package org.sojourn.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** Reads JSON text into a {@link Json} tree. Broken text is a problem with its line and column. */
public final class JsonReader {
    /** Low enough for everything that walks a project by recursion. */
    public static final int MOST_LEVELS = 500;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_LEVELS)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final String text;
    private final String fileName;
    private final JsonParser parser;
    private final Shortcuts shortcuts;
    private final Problems problems = new Problems();

    /**
     * The members that are not read into a tree, each as the keys that lead to it, such as {@code /tables/rows}.
     *
     * @param rows read as {@link Json.Rows}
     * @param verbatim read as a {@link Json.Literal}
     */
    public record Shortcuts(Set<String> rows, Set<String> verbatim) {}

    private JsonReader(String text, String fileName, JsonParser parser, Shortcuts shortcuts) {
        this.text = text;
        this.fileName = fileName;
        this.parser = parser;
        this.shortcuts = shortcuts;
    }

    public static Checked<Json> read(String text, String fileName, Shortcuts shortcuts) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            return new JsonReader(text, fileName, parser, shortcuts).document();
        }
    }

    private Checked<Json> document() {
        try {
            if (parser.nextToken() == null) {
                return Checked.error(Place.inFile(fileName, ""), "The file is empty.");
            }
            Json root = value("");
            if (parser.nextToken() != null) {
                problems.error(at(parser.currentTokenLocation()), "There is more text after the end of the JSON.");
            }
            return problems.around(root);
        } catch (StreamConstraintsException tooLarge) {
            return Checked.error(
                    at(parser.currentLocation()),
                    tooLarge.getOriginalMessage().contains("nesting")
                            ? "Lists and objects are nested more than " + MOST_LEVELS + " levels deep."
                            : "This number has too many digits.");
        } catch (JacksonException broken) {
            TokenStreamLocation location = Objects.requireNonNullElse(broken.getLocation(), parser.currentLocation());
            return Checked.error(at(location), SyntaxMessages.explain(broken.getOriginalMessage()));
        }
    }

    private Json value(String path) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> members(path);
            case START_ARRAY -> items(path);
            case VALUE_STRING -> new Json.Text(parser.getString());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Numeral(parser.getString());
            default -> new Json.Literal(parser.getString());
        };
    }

    private Json items(String path) {
        List<Json> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            values.add(value(path));
        }
        return new Json.Items(values);
    }

    private Json members(String path) {
        Map<String, Json.Member> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            TokenStreamLocation location = parser.currentTokenLocation();
            parser.nextToken();
            Json.Member earlier = members.put(key, new Json.Member(member(path + "/" + key), location.getLineNr()));
            if (earlier != null) {
                problems.error(
                        at(location),
                        "The key " + key + " is given twice, first on line " + earlier.line() + ". Keep one.");
            }
        }
        return new Json.Members(members);
    }

    private Json member(String path) {
        if (shortcuts.verbatim().contains(path)) {
            return verbatim();
        }
        return shortcuts.rows().contains(path) && parser.isExpectedStartArrayToken()
                ? new RowsReader(parser).read()
                : value(path);
    }

    private Json verbatim() {
        JsonToken first = parser.currentToken();
        if (!first.isStructStart() && first != JsonToken.VALUE_STRING) {
            return new Json.Literal(parser.getString());
        }
        int start = (int) parser.currentTokenLocation().getCharOffset();
        parser.finishToken();
        parser.skipChildren();
        return new Json.Literal(
                text.substring(start, (int) parser.currentLocation().getCharOffset()));
    }

    private Place at(TokenStreamLocation location) {
        return Place.inFile(fileName, "line " + location.getLineNr() + ", column " + location.getColumnNr());
    }
}

package org.sojourn.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded slips: in a file's bytes, and in a project's values so that it still opens and reaches the engines. */
final class Mutations {
    private static final List<String> SCRAPS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            " ",
            "{",
            "}",
            "[",
            "]",
            ":",
            "\\",
            "-",
            ".",
            "%",
            "£",
            "\uFEFF",
            "\0",
            "NA",
            "null",
            "1e999",
            "1,234.5",
            "99999999999999999999",
            "\n\n",
            "sep=;\n",
            "\uD83D",
            "+");
    private static final List<String> VALUES = List.of(
            "0",
            "1",
            "-1",
            "2",
            "0.5",
            "1e-300",
            "1e300",
            "2147483647",
            "1e999",
            "null",
            "true",
            "[]",
            "{}",
            "\"\"",
            "\" \"");
    private static final List<String> FORMULAS = List.of(
            "C",
            "-(@)",
            "(@) * 0",
            "(@) * 1e300",
            "(@) * 1e-300",
            "(@) / 0",
            "log(-1)",
            "(@) * state_time",
            "(@) / years",
            "(@) * model_time",
            "(@) + state_years",
            "(@) * cycle_length",
            "base",
            "strategy",
            "'text'",
            "c()",
            "c(@, #)",
            "(@) + (#)",
            "ifelse(model_time > 2, @, #)",
            "ifelse(state_time > 1, @, #)",
            "by_strategy(default = @)",
            "by_strategy()",
            "exponential(@)",
            "fixed_time(0)",
            "weibull(@, #)",
            "gengamma(@, 1, #)",
            "gamma(@, #)",
            "gompertz(-1, @)",
            "compute_surv(@, state_time)",
            "rmst(@, #)",
            "survival_at(@, -1)",
            "apply_hr(@, #)",
            "apply_shift(@, -1)",
            "apply_af(@, 1e-9)",
            "join(@, #, at = 1)",
            "mix(@, #, c(1, 2))",
            "max_hazard(@, #)",
            "spline(c(@, 1, #), c(-1, 0, 1))",
            "fractional_polynomial(c(@, #), 2)",
            "look_up(#, age = @)",
            "predict(#)",
            "life_table(#, @)",
            "normal(@, 1e300)",
            "beta(1e-300, @)",
            "poisson(@)",
            "lognormal(meanlog = 700, sdlog = 9)");
    private static final List<String> KEYS = List.of(
            "initial",
            "inflow",
            "low",
            "high",
            "distribution",
            "probability",
            "rate",
            "time",
            "step",
            "state_time_limit",
            "discount",
            "cycle_length",
            "curve",
            "where",
            "enter");
    private static final List<String> TYPES =
            List.of("cohort", "microsimulation", "individual", "partitioned_survival", "tree");

    /** A value's position in its object or list. */
    private record Slot(JsonNode parent, String key, int index) {
        JsonNode get() {
            return parent.isObject() ? parent.path(key) : parent.path(index);
        }

        void set(JsonNode value) {
            if (parent instanceof ObjectNode object) {
                object.set(key, value);
            } else {
                ((ArrayNode) parent).set(index, value);
            }
        }
    }

    private final Random random;

    Mutations(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    byte[] ofBytes(byte[] original) {
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int slips = 1 + random.nextInt(4); slips > 0 && !text.isEmpty(); slips--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(12));
            String scrap = new String(oneOf(SCRAPS).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(from);
                case 1 -> text.delete(from, to);
                case 2 -> text.setCharAt(from, (char) random.nextInt(256));
                case 3 -> text.insert(from, text.substring(from, to));
                case 4 -> text.insert(from, scrap.repeat(random.nextInt(3000)));
                case 5 -> text.replace(from, to, scrap);
                default -> text.insert(from, scrap);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    String ofProject(String json) {
        ObjectNode root = (ObjectNode) JsonMapper.shared().readTree(json);
        for (int slips = 1 + random.nextInt(2); slips > 0; slips--) {
            List<Slot> slots = new ArrayList<>();
            collect(root, slots);
            List<Slot> leaves =
                    slots.stream().filter(slot -> slot.get().isValueNode()).toList();
            Slot leaf = oneOf(leaves);
            Slot any = oneOf(slots);
            JsonNode formula = root.stringNode(oneOf(FORMULAS)
                    .replace("@", leaf.get().asString(""))
                    .replace("#", oneOf(leaves).get().asString("")));
            switch (random.nextInt(12)) {
                case 0 -> root.put("type", oneOf(TYPES));
                case 1, 2 -> leaf.set(JsonMapper.shared().readTree(oneOf(VALUES)));
                case 3 -> leaf.set(oneOf(leaves).get());
                case 4, 5 -> remove(any);
                case 6 -> {
                    if (any.parent() instanceof ArrayNode list) {
                        list.add(any.get().deepCopy());
                    }
                }
                case 7 -> {
                    if (leaf.parent() instanceof ObjectNode object) {
                        object.set(oneOf(KEYS), random.nextBoolean() ? formula : root.numberNode(2));
                    }
                }
                default -> leaf.set(formula);
            }
        }
        return root.toString();
    }

    private static void remove(Slot slot) {
        if (slot.parent() instanceof ObjectNode object) {
            object.remove(slot.key());
        } else {
            ((ArrayNode) slot.parent()).remove(slot.index());
        }
    }

    /** Prose, names and long tables would draw most of the slips to where they tell least. */
    private void collect(JsonNode node, List<Slot> slots) {
        List<Slot> own = new ArrayList<>();
        node.propertyNames().forEach(key -> own.add(new Slot(node, key, 0)));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            own.add(new Slot(node, "", i));
        }
        for (Slot slot : own) {
            boolean dull = slot.key().matches("name|label|notes|source|from|to|group|unit|x|y")
                    || (node.isArray() && slot.get().isArray() && slot.index() > 1);
            if (!dull || random.nextInt(Math.max(10, node.size())) == 0) {
                slots.add(slot);
                collect(slot.get(), slots);
            }
        }
    }
}

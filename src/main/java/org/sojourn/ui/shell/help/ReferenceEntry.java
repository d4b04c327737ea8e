package org.sojourn.ui.shell.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sojourn.core.formula.DistributionForms;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.model.UserFunction;

/** A line of the reference, taken from the tables that the formula language itself works from. */
record ReferenceEntry(String group, String usage, String help) {
    /** The project's own functions come first. */
    static List<ReferenceEntry> all(List<UserFunction> own) {
        List<ReferenceEntry> all = new ArrayList<>();
        own.forEach(
                function -> all.add(new ReferenceEntry("This project's functions", function.usage(), function.help())));
        Variable.all().forEach(variable -> all.add(new ReferenceEntry("Variables", variable.name(), variable.help())));
        for (Definition function : Functions.all()) {
            String aliases =
                    function.aliases().isEmpty() ? "" : " Also called " + String.join(" or ", function.aliases()) + ".";
            all.add(new ReferenceEntry(function.group().title(), function.usage(), function.help() + aliases));
        }
        DistributionForms.all()
                .forEach(form -> all.add(new ReferenceEntry("Distributions", form.usage(), form.help())));
        return all;
    }

    /** Whether it holds each of the words, in any case. */
    boolean matches(String search) {
        String text = (group + " " + usage + " " + help).toLowerCase(Locale.ROOT);
        return Stream.of(search.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(text::contains);
    }
}

package org.sojourn.export.r;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;

/** One thing of the model as an R list, in which what the project leaves blank is left out. */
final class Entry {
    private final RFormulas formulas;
    private final List<String> fields = new ArrayList<>();

    Entry(RFormulas formulas) {
        this.formulas = formulas;
    }

    /** The label, notes and source as comments. */
    static String described(About about) {
        return RText.comment(about.label())
                + RText.comment(about.notes())
                + RText.comment(about.source().isBlank() ? "" : "Source: " + about.source());
    }

    /** A statement that puts something in one of the script's named lists. */
    static String assigned(String list, String name, String value) {
        return list + "$" + RText.name(name) + " <- " + value + "\n";
    }

    Entry code(String field, String code) {
        fields.add(RText.named(field, code));
        return this;
    }

    Entry text(String field, String text) {
        return text.isEmpty() ? this : code(field, RText.text(text));
    }

    Entry texts(String field, List<String> texts) {
        return texts.isEmpty() ? this : code(field, RText.texts(texts));
    }

    Entry numberIf(boolean wanted, String field, double number) {
        return wanted ? code(field, RText.number(number)) : this;
    }

    Entry formula(String field, Formula formula) {
        return formula.isBlank() ? this : code(field, formulas.quoted(formula));
    }

    Entry formulas(String field, Map<String, Formula> byName) {
        List<String> given = byName.entrySet().stream()
                .filter(each -> each.getValue().isPresent())
                .map(each -> RText.named(each.getKey(), formulas.bare(each.getValue())))
                .toList();
        return given.isEmpty() ? this : code(field, RText.call("alist", given));
    }

    String written() {
        return RText.call("list", fields);
    }
}

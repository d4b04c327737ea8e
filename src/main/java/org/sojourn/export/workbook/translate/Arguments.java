package org.sojourn.export.workbook.translate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.export.workbook.cell.Fx;

/** A call's arguments. Each is translated only if it is asked for. */
final class Arguments {
    private final Translator translator;
    private final Definition function;
    private final Matched<Resolved> matched;
    private int varies;

    Arguments(Translator translator, Resolved.Call call) {
        this.translator = translator;
        function = call.function();
        matched = call.arguments();
    }

    String function() {
        return function.name();
    }

    Translator cells() {
        return translator;
    }

    boolean has(String name) {
        return matched.declared().containsKey(name);
    }

    Value value(String name) {
        return translated(matched.get(name).orElseThrow());
    }

    Fx number(String name) {
        return value(name).number();
    }

    /** For an argument that a formula repeats. */
    Fx kept(String name) {
        return translator.keep(function() + " " + name, number(name));
    }

    /** In a cell of its own even if it is a plain number, so that it can be changed. */
    Fx input(String name) {
        return translator.input(function() + " " + name, number(name));
    }

    List<Fx> inputs(String name, Value list) {
        List<Value> items = list.spread();
        String title = function() + " " + name + " ";
        return Fx.each(
                items.size(),
                i -> translator.input(title + (i + 1), items.get(i).number()));
    }

    /** A text that decides the workbook's shape. */
    String choice(String name) {
        return translator.frozen(value(name).single(), name).toString();
    }

    List<Value> more() {
        return matched.moreByPosition().stream().map(this::translated).toList();
    }

    /** With each list's values in its place. */
    List<Value> moreSpread() {
        return more().stream().flatMap(value -> value.spread().stream()).toList();
    }

    List<Fx> moreNumbers() {
        return moreSpread().stream().map(Value::number).toList();
    }

    Optional<Value> named(String name) {
        return Optional.ofNullable(matched.moreByName().get(name)).map(this::translated);
    }

    Map<String, Value> allNamed() {
        Map<String, Value> all = new LinkedHashMap<>();
        matched.moreByName().forEach((name, given) -> all.put(name, translated(given)));
        return all;
    }

    /** Of those that were asked for. */
    int varies() {
        return varies;
    }

    private Value translated(Resolved given) {
        Value value = given.accept(translator);
        varies |= value.varies();
        return value;
    }
}

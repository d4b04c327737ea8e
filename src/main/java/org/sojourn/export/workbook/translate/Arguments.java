package org.sojourn.export.workbook.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Signature;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.export.workbook.cell.Fx;

/** A call's arguments, matched to the function's. Each is translated only if it is asked for. */
final class Arguments {
    private final Translator translator;
    private final Definition function;
    private final Map<String, Expr> matched = new HashMap<>();
    private final Map<String, Expr> moreByName = new LinkedHashMap<>();
    private final List<Expr> moreByPosition = new ArrayList<>();
    private int varies;

    Arguments(Translator translator, Definition function, Expr.Call call) {
        this.translator = translator;
        this.function = function;
        Signature signature = function.signature();
        for (Expr.Argument argument : call.arguments()) {
            if (argument.isNamed()) {
                (signature.names().contains(argument.name()) ? matched : moreByName)
                        .put(argument.name(), argument.value());
            }
        }
        long positional = signature.arguments().stream()
                .takeWhile(name -> !name.endsWith("…"))
                .count();
        Iterator<String> open = signature.names().stream()
                .limit(positional)
                .filter(name -> !matched.containsKey(name))
                .toList()
                .iterator();
        for (Expr.Argument argument : call.arguments()) {
            if (!argument.isNamed() && open.hasNext()) {
                matched.put(open.next(), argument.value());
            } else if (!argument.isNamed()) {
                moreByPosition.add(argument.value());
            }
        }
    }

    String function() {
        return function.name();
    }

    Translator cells() {
        return translator;
    }

    boolean has(String name) {
        return matched.containsKey(name);
    }

    Value value(String name) {
        Expr given = matched.get(name);
        return translated(
                given != null
                        ? given
                        : Syntax.of(Formula.of(
                                        function.signature().defaultOf(name).orElseThrow()))
                                .tree()
                                .orElseThrow());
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
        return IntStream.range(0, items.size())
                .mapToObj(i -> translator.input(
                        function() + " " + name + " " + (i + 1), items.get(i).number()))
                .toList();
    }

    /** A text that decides the workbook's shape. */
    String choice(String name) {
        return translator.frozen(value(name).single(), name).toString();
    }

    List<Value> more() {
        return moreByPosition.stream().map(this::translated).toList();
    }

    List<Fx> moreNumbers() {
        return more().stream()
                .flatMap(value -> value.spread().stream())
                .map(Value::number)
                .toList();
    }

    Optional<Value> named(String name) {
        return Optional.ofNullable(moreByName.get(name)).map(this::translated);
    }

    Map<String, Value> allNamed() {
        Map<String, Value> all = new LinkedHashMap<>();
        moreByName.forEach((name, given) -> all.put(name, translated(given)));
        return all;
    }

    /** Of those that were asked for. */
    int varies() {
        return varies;
    }

    private Value translated(Expr given) {
        Value value = translator.value(given);
        varies |= value.varies();
        return value;
    }
}

package org.sojourn.export.r;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.formula.RandomDraw;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.ResolvedDistribution;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.WrittenOut;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.core.formula.function.TableFunctions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Formula;
import org.sojourn.core.resolve.ResolvedModel;

/** Translates formulas that compile into R, and remembers what they use, so that the script holds no more than that. */
final class RFormulas implements Resolved.Visitor<String> {
    /** R's parser holds 50 open brackets, and the script needs a few of its own. */
    private static final int MOST_BRACKETS = 40;

    /** The script walks a formula by recursion, and a sum is as deep as it is long. */
    private static final int MOST_DEPTH = 200;

    /** Those that take columns' names as arguments, which R would match to the start of any other argument's name. */
    private static final Map<String, List<String>> BEFORE_COLUMNS =
            Map.of("look_up", List.of("table"), "life_table", List.of("table", "age"), "predict", List.of("fit"));

    private final Set<String> helpers = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private final ResolvedModel resolved;

    RFormulas(ResolvedModel resolved) {
        this.resolved = resolved;
    }

    /** Why R cannot take the formula; empty if it can. */
    static Optional<String> obstacle(Resolved formula) {
        List<Resolved> level = List.of(formula);
        for (int depth = 0; !level.isEmpty(); depth++) {
            if (depth > MOST_DEPTH) {
                return Optional.of("R cannot take more than " + MOST_DEPTH + " operations in a row.");
            }
            level = level.stream().flatMap(part -> part.children().stream()).toList();
        }
        int open = 0;
        boolean isExpanded = formula.parts().anyMatch(part -> part.source().expansion() != null);
        for (Token token : Lexer.tokens(
                isExpanded ? WrittenOut.of(formula) : formula.source().formula().text())) {
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (open > MOST_BRACKETS) {
                return Optional.of("R cannot read brackets nested more than " + MOST_BRACKETS + " deep.");
            }
        }
        return Optional.empty();
    }

    /** The functions and distributions that have been used, as the runtime names them. */
    Set<String> helpers() {
        return helpers;
    }

    boolean uses(String name) {
        return names.contains(name);
    }

    /** Notes a table that is named outside any formula. */
    String mention(String name) {
        names.add(name);
        return RText.text(name);
    }

    /** For an {@code alist()}. */
    String bare(Formula formula) {
        return resolved.resolve(formula, Set.of(Variable.BASE)).accept(this);
    }

    /** For a {@code list()}. */
    String quoted(Formula formula) {
        return resolved.resolve(formula) instanceof Resolved.Numeral ? bare(formula) : "quote(" + bare(formula) + ")";
    }

    /** With every argument named, and a mean that was left out filled in. */
    String distribution(Formula formula) {
        ResolvedDistribution given = resolved.resolveDistribution(formula);
        helpers.add("distribution$" + given.form().name());
        List<String> arguments = new ArrayList<>();
        for (String name : given.form().arguments()) {
            Resolved value = given.arguments().get(name);
            if (value != null || name.equals("mean")) {
                arguments.add(name + " = " + (value == null ? Variable.BASE : value.accept(this)));
            }
        }
        return given.form().name() + "(" + String.join(", ", arguments) + ")";
    }

    @Override
    public String numeral(Resolved.Numeral numeral) {
        return cell(numeral)
                .orElseGet(() -> Set.of("TRUE", "FALSE").contains(numeral.written())
                        ? numeral.written()
                        : RText.number(numeral.value()));
    }

    @Override
    public String text(Resolved.Text text) {
        return cell(text).orElseGet(() -> RText.text(text.value()));
    }

    @Override
    public String builtin(Resolved.Builtin builtin) {
        return builtin.is(Variable.NEVER) ? "Inf" : name(builtin.variable().key());
    }

    @Override
    public String reference(Resolved.Reference reference) {
        return name(reference.declared().name());
    }

    @Override
    public String local(Resolved.Local local) {
        return RText.name(local.name());
    }

    @Override
    public String negation(Resolved.Negation negation) {
        return "-" + operand(negation.operand(), Operator.MINUS_PRECEDENCE + 1);
    }

    @Override
    public String not(Resolved.Not not) {
        return "!" + operand(not.operand(), Operator.NOT_PRECEDENCE + 1);
    }

    @Override
    public String binary(Resolved.Binary binary, String left) {
        Operator operator = binary.operator();

        boolean isPower = operator == Operator.POWER;
        boolean isLoose = WrittenOut.precedence(binary.left())
                < operator.precedence() + (isPower || operator.isComparison() ? 1 : 0);
        return (isLoose ? "(" + left + ")" : left)
                + (isPower ? "^" : " " + operator.symbol() + " ")
                + operand(binary.right(), operator.precedence() + 1);
    }

    @Override
    public String call(Resolved.Call call) {
        if (call.function().equals(TableFunctions.NO_CELL)) {
            return "NaN";
        }
        String function = call.function().name();
        helpers.add("language$" + function);
        RandomDraw.distributionOf(call).ifPresent(name -> helpers.add("distribution$" + name));
        List<Matched.Given<Resolved>> rest = new ArrayList<>(call.given());
        List<String> arguments = new ArrayList<>();
        for (String name : BEFORE_COLUMNS.getOrDefault(function, List.of())) {
            Resolved value = call.arguments().get(name).orElseThrow();
            List<String> given = rest.stream().map(Matched.Given::name).toList();
            rest.remove(given.indexOf(given.contains(name) ? name : ""));
            arguments.add(arguments.isEmpty() ? value.accept(this) : RText.named(name, value.accept(this)));
        }
        for (Matched.Given<Resolved> given : rest) {
            String value = given.value().accept(this);
            arguments.add(given.name().isEmpty() ? value : RText.named(given.name(), value));
        }
        return function + "(" + String.join(", ", arguments) + ")";
    }

    /** A row's cell in a sum is read from the script's table, so that it can be changed there. */
    private Optional<String> cell(Resolved part) {
        return part.source().cell().map(cell -> {
            helpers.add("language$table_cell");
            return "table_cell(" + name(cell.table()) + ", " + (cell.row() + 1) + ", " + RText.text(cell.column())
                    + (part instanceof Resolved.Text ? ", text = TRUE)" : ")");
        });
    }

    private String name(String name) {
        names.add(name);
        return RText.name(name);
    }

    private String operand(Resolved part, int loosest) {
        return WrittenOut.precedence(part) < loosest ? "(" + part.accept(this) + ")" : part.accept(this);
    }
}

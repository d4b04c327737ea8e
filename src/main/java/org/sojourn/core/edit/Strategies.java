package org.sojourn.core.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;

/** Adding strategies, and taking a deleted one out of the formulas. */
public final class Strategies {
    private Strategies() {}

    /** A strategy that gives the same results as the one at {@code index}, and stands after it. */
    public static Project duplicated(Project project, int index) {
        Strategy original = project.strategies().get(index);

        Strategy copy = original.withName(FreeNames.among(project.strategies(), original.name() + "_copy"))
                .withAbout(original.about().ofCopy());
        return like(project, original.name(), index + 1, copy);
    }

    /** A strategy at the end that starts out as the reference does, so that the model still runs. */
    public static Project added(Project project, String name) {
        if (project.strategies().isEmpty()) {
            return project.withStrategies(List.of(Strategy.named(name)));
        }
        Strategy reference = project.strategies().get(0);
        return like(
                project,
                reference.name(),
                project.strategies().size(),
                reference.withName(name).withAbout(About.NONE));
    }

    private static Project like(Project project, String from, int index, Strategy copy) {
        String to = copy.name();
        Aliases aliases = new Aliases(project);
        Map<String, TreeNode> roots = new LinkedHashMap<>(project.tree());
        Optional.ofNullable(roots.get(from)).ifPresent(root -> roots.put(to, root));
        Project grown = project.withStrategies(Edits.inserted(project.strategies(), index, copy))
                .withTree(roots);
        Project rewritten = Formulas.rewrite(
                grown,
                (place, formula) -> eachChoice(withTests(formula, aliases, from, to), (text, branches, splices) -> {
                    if (branches.stream().noneMatch(branch -> branch.name().equals(to))) {
                        branches.stream()
                                .filter(branch -> branch.name().equals(from))
                                .findFirst()
                                .ifPresent(branch -> splices.insert(
                                        branch.whole().end(),
                                        ", " + Lexer.writtenName(to) + " = "
                                                + branch.value().of(text).strip()));
                    }
                }));
        return new StrategyTables(project, aliases).copied(rewritten, from, to);
    }

    static Project forgetting(Project project, String name) {
        Map<String, TreeNode> roots = new LinkedHashMap<>(project.tree());
        roots.remove(name);
        return Formulas.rewrite(
                project.withTree(roots),
                (place, formula) -> eachChoice(formula, (text, branches, splices) -> {
                    int at = Edits.each(branches, (i, branch) -> branch.name()).indexOf(name);
                    if (at >= 0) {
                        Span own = branches.get(at).whole();
                        int start = at > 0 ? branches.get(at - 1).whole().end() : own.start();
                        int end = at == 0 && branches.size() > 1
                                ? branches.get(1).whole().start()
                                : own.end();
                        splices.replace(new Span(start, end), "");
                    }
                }));
    }

    /** Makes each {@code strategy == "from"} hold for the copy too. */
    private static Formula withTests(Formula formula, Aliases aliases, String from, String to) {
        List<Token> tokens = Lexer.tokens(formula.text());
        Splices splices = new Splices();
        for (int i = 1; i < tokens.size() - 1; i++) {
            Token sign = tokens.get(i);
            boolean textFirst = tokens.get(i - 1).kind() == Token.Kind.TEXT;
            Token text = tokens.get(textFirst ? i - 1 : i + 1);
            Token name = tokens.get(textFirst ? i + 1 : i - 1);
            if ((sign.is("==") || sign.is("!=") || sign.is("<>"))
                    && text.kind() == Token.Kind.TEXT
                    && text.text().equals(from)
                    && name.kind() == Token.Kind.NAME
                    && aliases.isStrategy(name.text())) {
                Span test = new Span(
                        tokens.get(i - 1).span().start(),
                        tokens.get(i + 1).span().end());
                splices.replace(
                        test,
                        "(" + test.of(formula.text()) + (sign.is("==") ? " | " : " & ")
                                + name.span().of(formula.text()) + " " + sign.text() + " " + Lexer.writtenText(to)
                                + ")");
            }
        }
        return splices.appliedTo(formula);
    }

    private interface ChoiceEdit {
        void plan(String text, List<ByStrategy.Branch> branches, Splices splices);
    }

    /** From the last call to the first, so that inner ones are done before those around them. */
    private static Formula eachChoice(Formula formula, ChoiceEdit edit) {
        Formula changed = formula;
        List<Token> tokens = Lexer.tokens(changed.text());
        for (int i = tokens.size() - 2; i >= 1; i--) {
            if (tokens.get(i).is("(") && ByStrategy.isFunction(tokens.get(i - 1).text())) {
                Splices splices = new Splices();
                edit.plan(changed.text(), ByStrategy.branches(tokens, i), splices);
                changed = splices.appliedTo(changed);
                tokens = Lexer.tokens(changed.text());
            }
        }
        return changed;
    }
}

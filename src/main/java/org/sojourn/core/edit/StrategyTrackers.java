package org.sojourn.core.edit;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Level;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;

/**
 * The trackers that may hold a strategy's name, as one does that starts at {@code strategy}. Formulas and tables know that
 * name as a level, so it stays when the strategy is renamed, and the tracker is given it in so many words.
 */
record StrategyTrackers(Project project, Aliases aliases, String name) {
    Project keepingLevel(Project renamed, String to) {
        Set<String> holders = new HashSet<>();
        Formulas.of(project).forEach((place, formula) -> givenAt(place)
                .filter(tracker -> !tracker.hasLevels() || tracker.levels().contains(Level.of(name)))
                .filter(tracker -> Mention.in(formula).stream().anyMatch(mention -> passesOnStrategy(mention, formula)))
                .ifPresent(tracker -> holders.add(tracker.name())));
        return Formulas.rewrite(renamed, (place, formula) -> {
            boolean gives = givenAt(place)
                    .filter(tracker -> holders.contains(tracker.name()))
                    .isPresent();
            Splices splices = new Splices();
            for (Mention mention : Mention.in(formula)) {
                if ((gives && passesOnStrategy(mention, formula))
                        || (isStrategy(mention) && holders.contains(mention.comparedWith()))) {
                    splices.replace(
                            mention.token().span(),
                            "ifelse(strategy == " + Lexer.writtenText(to) + ", " + Lexer.writtenText(name)
                                    + ", strategy)");
                }
            }
            return splices.appliedTo(formula);
        });
    }

    private Optional<Tracker> givenAt(Place place) {
        return project.trackers().stream()
                .filter(tracker -> place.part() == Place.Part.TRACKER
                        ? place.name().equals(tracker.name())
                        : place.field().equals("set." + tracker.name()))
                .findFirst();
    }

    private boolean isStrategy(Mention mention) {
        return mention.role() == Mention.Role.VALUE && aliases.isStrategy(mention.text());
    }

    private boolean passesOnStrategy(Mention mention, Formula formula) {
        int openBrackets = Lexer.tokens(formula.text()).stream()
                .filter(token -> token.span().start() < mention.token().span().start())
                .mapToInt(token -> token.is("[") ? 1 : token.is("]") ? -1 : 0)
                .sum();
        return openBrackets == 0
                && isStrategy(mention)
                && mention.comparedWith().isEmpty()
                && Set.of("", "by_strategy").contains(mention.caller().function);
    }
}

package org.sojourn.presentation.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;

/**
 * What a diagram says, apart from where things stand.
 *
 * @param links the transitions that join known states, and a loop for each state in which the rest stay
 * @param footnote blank unless there are steps, or a number has a star
 */
public record Captions(List<Card> cards, List<Link> links, String footnote) {
    private static final double LONGEST_LABEL = 3 * TagPlacer.WIDEST;

    /** A state. Its share of the people is NaN while unknown. */
    public record Card(String title, String detail, double share, boolean absorbing) {}

    /** An arrow. Its transition is -1 for the loop of those who stay without one. One of a state's several events is listed beside it. */
    public record Link(int transition, int from, int to, String label, double bend, boolean isListed) {
        public boolean isImplied() {
            return transition < 0;
        }

        public Lettering lettering() {
            return isImplied() ? Lettering.SMALL : Lettering.CODE;
        }
    }

    /** The shares are those of each state, by its position; NaN for none. */
    public static Captions of(Project project, LabelKind labels, CycleValues values, IntToDoubleFunction shares) {
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < project.states().size(); i++) {
            positions.putIfAbsent(project.states().get(i).name(), i);
        }
        boolean steps = project.transitions().stream().anyMatch(move -> move.step() != 1);
        Map<Integer, List<Transition>> leaving = new HashMap<>();
        Map<String, Long> loops = project.transitions().stream()
                .filter(Transition::isStay)
                .collect(Collectors.groupingBy(Transition::from, Collectors.counting()));
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < project.transitions().size(); i++) {
            Transition move = project.transitions().get(i);
            Integer from = positions.get(move.from());
            Integer to = positions.get(move.to());
            if (from != null && to != null) {
                leaving.computeIfAbsent(from, state -> new ArrayList<>()).add(move);
                String label = label(project, move, labels, values.move(i), steps);
                links.add(new Link(
                        i,
                        from,
                        to,
                        Lettering.CODE.fit(label, LONGEST_LABEL) + (labels == LabelKind.NONE ? "" : marks(move)),
                        move.bend(),
                        from.equals(to)
                                && (move.kind().isTimed() || !project.trackers().isEmpty())
                                && loops.getOrDefault(move.from(), 0L) > 1));
            }
        }
        List<Card> cards = new ArrayList<>();
        Display display = Display.of(project);
        for (State state : project.states()) {
            int i = cards.size();
            List<Transition> moves = leaving.getOrDefault(i, List.of());
            boolean absorbing =
                    project.type().hasTransitions() && moves.stream().allMatch(Transition::isStay);
            String detail = state.values().isEmpty()
                    ? (absorbing ? "absorbing" : "")
                    : i >= values.costs().size()
                            ? ""
                            : values.costs().get(i).text(display::money)
                                    + (display.hasEffect()
                                            ? " · " + values.effects().get(i).text(Display::quantity)
                                            : "");
            cards.add(new Card(state.title(), detail, shares.applyAsDouble(i), absorbing));
            if (!moves.isEmpty() && restStay(moves)) {
                links.add(new Link(-1, i, i, labels == LabelKind.NONE ? "" : "the rest stay", 0, false));
            }
        }
        boolean starred = cards.stream().anyMatch(card -> card.detail().contains("*"))
                || (labels == LabelKind.VALUES && values.moves().stream().anyMatch(Readout::varies));
        String stepNote = steps && labels != LabelKind.NONE ? "A label starts with its step within the cycle. " : "";
        return new Captions(cards, links, (stepNote + (starred ? Readout.footnote(project) : "")).strip());
    }

    /** Says what the two figures under a state's name are, for a picture that is seen without the window. */
    public static String key(Project project, int cycle) {
        return "Under a state's name: its cost " + (project.effectOutcome().isPresent() ? "and effect " : "") + "for a "
                + project.settings().valuesPer().key() + " in it"
                + (project.type() == ModelType.INDIVIDUAL ? "." : ", in cycle " + cycle + ".");
    }

    /** Whether those who take none of these transitions stay, without any transition saying so. */
    public static boolean restStay(List<Transition> moves) {
        return moves.stream().noneMatch(move -> move.isStay() || move.kind().isTimed() || isRest(move));
    }

    /** A transition's {@link CycleValues#move value}, with its unit. */
    public static String value(Transition move, Readout reading) {
        return switch (move.kind()) {
            case PROBABILITY, LOG_ODDS -> reading.text(Display::number);
            case RATE -> reading.text(rate -> Display.number(rate) + "/year");
            case TIME -> reading.text(years -> "median " + Display.significant(years, 3) + " y");
            case AT ->
                reading.value() == Double.POSITIVE_INFINITY
                        ? "never" + (reading.varies() ? "*" : "")
                        : reading.text(years -> "at " + Display.significant(years, 3) + " y");
        };
    }

    private static boolean isRest(Transition move) {
        return move.formula().text().contains(Variable.COMPLEMENT.key())
                && Syntax.of(move.formula()).names().contains(Variable.COMPLEMENT.key());
    }

    private static String label(Project project, Transition move, LabelKind labels, Readout reading, boolean steps) {
        String step = (steps ? move.step() + ": " : "")
                + eventName(move).map(name -> name + ": ").orElse("");
        return switch (labels) {
            case NONE -> "";
            case VALUES -> step + value(move, reading);
            case FORMULAS ->
                step
                        + (move.formula().isBlank()
                                ? "?"
                                : move.formula().isComplement()
                                        ? "C, the rest"
                                        : ByStrategy.inBrief(
                                                move.formula(), Named.names(project.strategies()), Formula::text));
        };
    }

    /** With one transition's arrow pulled aside. */
    public Captions withBend(int transition, double bend) {
        List<Link> bent = links.stream()
                .map(link -> link.transition() == transition
                        ? new Link(transition, link.from(), link.to(), link.label(), bend, link.isListed())
                        : link)
                .toList();
        return new Captions(cards, bent, footnote);
    }

    /** The label of an event that leads back to its state, which its ends cannot tell from others. */
    public static Optional<String> eventName(Transition move) {
        return Optional.of(move.about().label())
                .filter(label -> !label.isBlank()
                        && move.isStay()
                        && (move.kind().isTimed() || !move.set().isEmpty()));
    }

    /** Names the trackers that a transition sets, or counts them where there are many. */
    private static String marks(Transition move) {
        String names = String.join(", ", move.set().keySet());
        boolean counted =
                move.set().size() > 2 || (move.set().size() > 1 && Lettering.CODE.width(names) > TagPlacer.WIDEST);
        return move.set().isEmpty() ? "" : " · sets " + (counted ? move.set().size() + " trackers" : names);
    }
}

package org.sojourn.presentation.patients;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.engine.patients.History;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.XyChart;

/** Some patients' paths through the states, as a picture and as a table of stays. */
public record Histories(Project project, List<History> histories) {
    private static final int MOST_EVENTS_DRAWN = 300;

    /** An event is a stay of no length, with its name. */
    private record Spell(History history, Optional<History.Stay> stay, String event, boolean first) {
        Cell ofStay(Function<History.Stay, Cell> cell) {
            return stay.map(cell).orElse(Cell.NONE);
        }

        double total(ToDoubleFunction<History> amount) {
            return first ? amount.applyAsDouble(history) : Double.NaN;
        }
    }

    public Histories under(int strategy) {
        return new Histories(
                project,
                histories.stream()
                        .filter(history -> history.strategy() == strategy)
                        .toList());
    }

    /** A strip for each patient under each strategy, those of one patient together. */
    public Figure figure() {
        String title = "Patients' histories";
        if (histories.stream().allMatch(history -> history.stays().isEmpty())) {
            return Figure.missing(
                    title,
                    "None of these patients enters a state",
                    "Show more patients, or let a branch of the tree enter a state.");
        }
        List<Integer> strategies =
                histories.stream().map(History::strategy).distinct().sorted().toList();
        boolean several = strategies.size() > 1;
        List<String> names = histories.stream()
                .map(history -> "Patient " + history.patient() + (several ? " · " + strategy(history) : ""))
                .toList();
        XyChart chart = new XyChart(title, Axis.number("Years").withZero(), Axis.categories("", names));
        List<Marks.Box> boxes = new ArrayList<>();
        for (int row = 0; row < histories.size(); row++) {
            History history = histories.get(row);
            double top = several && history.strategy() != strategies.get(0) ? 0.44 : 0.28;
            double bottom = several && history.strategy() != strategies.get(strategies.size() - 1) ? 0.44 : 0.28;
            for (History.Stay stay : history.stays()) {
                boxes.add(new Marks.Box(
                        stay.from(), stay.to(), row - top, row + bottom, Ink.part(stay.state()), tip(history, stay)));
            }
        }
        histories.stream()
                .flatMap(history -> history.stays().stream())
                .map(History.Stay::state)
                .distinct()
                .sorted()
                .forEach(state -> chart.key(Names.state(project, state), Ink.part(state)));
        boxes.addAll(ticks(chart));
        boolean tooMany =
                histories.stream().anyMatch(history -> history.events().size() > MOST_EVENTS_DRAWN);
        return chart.add(new Marks.Boxes(boxes))
                .subtitle((several
                                ? "Simulated patients. Each has the same random numbers under every strategy."
                                : "Simulated patients under " + strategy(histories.get(0)) + ".")
                        + (tooMany ? " Only the first " + MOST_EVENTS_DRAWN + " events of each are marked." : ""))
                .leastHeight(90 + 17.0 * histories.size())
                .table(table())
                .figure();
    }

    /** A row for each stay, and after it for each event in it. The cost and effect are the patient's discounted totals, and stand in the first row alone. */
    public ResultTable table() {
        Display display = Display.of(project);
        List<Spell> spells = new ArrayList<>();
        for (History history : histories) {
            spells.addAll(spells(history));
        }
        Tabulation<Spell> table = new Tabulation<>("Patient histories", spells)
                .number("Patient", spell -> spell.history().patient(), Display::number)
                .label(
                        "Strategy",
                        spell -> Names.strategyCell(project, spell.history().strategy()))
                .label("State", spell -> spell.ofStay(stay -> Cell.of(Names.state(project, stay.state()))));
        if (histories.stream().anyMatch(history -> !history.events().isEmpty())) {
            table = table.label("Event", spell -> Cell.of(spell.event()));
        }
        return table.number("From (years)", spell -> spell.ofStay(stay -> Cell.of(stay.from(), Display::quantity)))
                .number("To (years)", spell -> spell.ofStay(stay -> Cell.of(stay.to(), Display::quantity)))
                .number("Patient's cost", spell -> spell.total(History::cost), display::money)
                .number("Patient's " + display.effects(), spell -> spell.total(History::effect), Display::quantity)
                .onlyIf(display.hasEffect())
                .lazy();
    }

    private List<Spell> spells(History history) {
        if (history.stays().isEmpty()) {
            return List.of(new Spell(history, Optional.empty(), "", true));
        }
        List<Spell> spells = new ArrayList<>();
        for (int i = 0, next = 0; i < history.stays().size(); i++) {
            History.Stay stay = history.stays().get(i);
            spells.add(new Spell(history, Optional.of(stay), "", i == 0));
            for (; next < history.events().size() && history.events().get(next).stay() == i; next++) {
                History.Event event = history.events().get(next);
                spells.add(new Spell(
                        history,
                        Optional.of(new History.Stay(stay.state(), event.at(), event.at())),
                        name(event.transition()),
                        false));
            }
        }
        return spells;
    }

    /** A tick across the strip for each event, in its own colour and edged so that it shows on any state's. */
    private List<Marks.Box> ticks(XyChart chart) {
        List<Integer> kinds = histories.stream()
                .flatMap(history -> history.events().stream())
                .map(History.Event::transition)
                .distinct()
                .sorted()
                .toList();
        IntFunction<Ink> ink = transition -> Ink.part(project.states().size() + kinds.indexOf(transition));
        kinds.forEach(transition -> chart.key(name(transition), ink.apply(transition)));
        double half = histories.stream()
                        .flatMap(history -> history.stays().stream())
                        .mapToDouble(History.Stay::to)
                        .max()
                        .orElse(0)
                / 400;
        List<Marks.Box> ticks = new ArrayList<>();
        for (int row = 0; row < histories.size(); row++) {
            History history = histories.get(row);
            for (History.Event event :
                    history.events().stream().limit(MOST_EVENTS_DRAWN).toList()) {
                double at = event.at();
                String tip = "Patient " + history.patient() + ", " + strategy(history) + "\n" + name(event.transition())
                        + " at " + Display.quantity(at) + " years";
                ticks.add(new Marks.Box(
                        Math.max(0, at - 1.5 * half), at + 1.5 * half, row - 0.28, row + 0.28, Ink.TEXT, tip));
                ticks.add(new Marks.Box(
                        Math.max(0, at - half), at + half, row - 0.22, row + 0.22, ink.apply(event.transition()), ""));
            }
        }
        return ticks;
    }

    private String name(int transition) {
        Transition move = project.transitions().get(transition);
        return move.about().label().isBlank()
                ? Names.state(project, Named.indexOf(project.states(), move.from())) + ": "
                        + move.formula().text()
                : move.about().label();
    }

    private String tip(History history, History.Stay stay) {
        Display display = Display.of(project);
        return "Patient " + history.patient() + ", " + strategy(history) + "\n"
                + Names.state(project, stay.state()) + " from " + Display.quantity(stay.from()) + " to "
                + Display.quantity(stay.to()) + " years\nIn all: "
                + display.both(history.cost(), " and ", history.effect());
    }

    private String strategy(History history) {
        return project.strategyTitle(history.strategy());
    }
}

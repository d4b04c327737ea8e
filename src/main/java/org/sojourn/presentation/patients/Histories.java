package org.sojourn.presentation.patients;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.engine.patients.History;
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
    private record Spell(History history, Optional<History.Stay> stay, boolean first) {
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
        return chart.add(new Marks.Boxes(boxes))
                .subtitle(
                        several
                                ? "Simulated patients. Each has the same random numbers under every strategy."
                                : "Simulated patients under " + strategy(histories.get(0)) + ".")
                .leastHeight(90 + 17.0 * histories.size())
                .table(table())
                .figure();
    }

    /** A row for each stay. The cost and effect are the patient's discounted totals, and stand in the first row alone. */
    public ResultTable table() {
        Display display = Display.of(project);
        List<Spell> spells = new ArrayList<>();
        for (History history : histories) {
            List<History.Stay> stays = history.stays();
            spells.add(new Spell(history, stays.stream().findFirst(), true));
            stays.stream().skip(1).forEach(stay -> spells.add(new Spell(history, Optional.of(stay), false)));
        }
        return new Tabulation<>("Patient histories", spells)
                .number("Patient", spell -> spell.history().patient(), Display::number)
                .label(
                        "Strategy",
                        spell -> Names.strategyCell(project, spell.history().strategy()))
                .label("State", spell -> spell.ofStay(stay -> Cell.of(Names.state(project, stay.state()))))
                .number("From (years)", spell -> spell.ofStay(stay -> Cell.of(stay.from(), Display::quantity)))
                .number("To (years)", spell -> spell.ofStay(stay -> Cell.of(stay.to(), Display::quantity)))
                .number("Patient's cost", spell -> spell.total(History::cost), display::money)
                .number("Patient's " + display.effects(), spell -> spell.total(History::effect), Display::quantity)
                .onlyIf(display.hasEffect())
                .lazy();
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

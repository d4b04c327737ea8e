package org.sojourn.ui.controls.chart;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.sojourn.core.model.Named;

/** One choice among titles, such as a strategy's, that outlasts edits to them. It holds no control; see {@link PickButton}. */
public final class Pick {
    /** The titles on offer, and the position of the chosen one. */
    public record Offer(List<String> titles, int index) {}

    private final ReadOnlyObjectWrapper<Offer> offer = new ReadOnlyObjectWrapper<>(new Offer(List.of(), 0));
    private final Runnable chosen;

    /** Calls back when the user chooses, but not when the titles change. */
    public Pick(Runnable chosen, String... titles) {
        this.chosen = chosen;
        offer(List.of(titles), 0);
    }

    /** Keeps the choice by its title, or through a rename by its position; else takes the usual one. */
    public void offer(List<String> titles, int usual) {
        Offer before = offer.get();
        if (!titles.equals(before.titles())) {
            int same = before.titles().isEmpty()
                    ? -1
                    : titles.indexOf(before.titles().get(before.index()));
            offer.set(new Offer(
                    titles, same >= 0 ? same : titles.size() == before.titles().size() ? before.index() : usual));
        }
    }

    public void choose(int index) {
        if (index != index()) {
            offer.set(new Offer(offer.get().titles(), index));
            chosen.run();
        }
    }

    public void choose(String title) {
        choose(Objects.checkIndex(
                offer.get().titles().indexOf(title), offer.get().titles().size()));
    }

    public int index() {
        return offer.get().index();
    }

    public ReadOnlyObjectProperty<Offer> offered() {
        return offer.getReadOnlyProperty();
    }

    public static List<String> titles(List<? extends Named> items) {
        return items.stream().map(Named::title).toList();
    }
}

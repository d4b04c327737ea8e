package org.sojourn.core.model.problem;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Transition;

/**
 * A spot in a project, which a message can name and the window can jump to.
 *
 * @param index the position in the part's list, or -1; for a tree node, its number depth first over all the trees
 * @param name what the file calls the thing; for a transition {@code from → to (label)}, for a tree node its path
 * @param field the key within it, such as {@code low} or {@code values.cost}; blank for the whole thing
 */
public record Place(Part part, int index, String name, String field) implements Serializable {
    /** The kinds of thing in a project. */
    public enum Part implements Keyed {
        FILE,
        PROJECT,
        SETTINGS,
        STRATEGY,
        PARAMETER,
        FUNCTION,
        TABLE,
        FIT,
        OUTCOME,
        STATE,
        TRANSITION,
        TRACKER,
        TREE,
        POPULATION,
        PSA,
        JOINT,
        CORRELATION,
        SCENARIO,
        SENSITIVITY,
        BUDGET_IMPACT,
        CALIBRATION,
        VALUE_OF_INFORMATION,
        CHECKS,
        PRESENT,
        REPORT
    }

    /** A part that there is only one of. */
    public static Place of(Part part) {
        return new Place(part, -1, "", "");
    }

    public static Place of(Part part, int index, Named item) {
        return new Place(part, index, item.name(), "");
    }

    public static Place of(Setting setting) {
        return of(Part.SETTINGS).at(setting.key());
    }

    public static Place of(int index, Transition transition) {
        return new Place(Part.TRANSITION, index, transition.labelled(transition.arrow()), "");
    }

    /** An entry of a list whose entries have no names. */
    public static Place numbered(Part part, int index) {
        return new Place(part, index, Integer.toString(index + 1), "");
    }

    /** Visits each thing of a list with its place. */
    public static <T extends Named> void forEach(Part part, List<T> items, BiConsumer<Place, T> visit) {
        for (int i = 0; i < items.size(); i++) {
            visit.accept(of(part, i, items.get(i)), items.get(i));
        }
    }

    /** A file, with a spot in it such as {@code line 3, column 7}, or none. */
    public static Place inFile(String file, String spot) {
        return new Place(Part.FILE, -1, file, spot);
    }

    public Place at(String field) {
        return new Place(part, index, name, field);
    }

    /** An entry of a map, such as a state's value of one outcome. */
    public Place at(String field, String key) {
        return at(field + "." + key);
    }

    /** A key of the object at this place. */
    public Place within(String key) {
        return field.isEmpty() ? at(key) : at(field, key);
    }

    /** An entry of the list at this place. The index counts from 0, its name from 1. */
    public Place entry(int index) {
        return within(Integer.toString(index + 1));
    }

    /** The thing itself, without a field. */
    public Place whole() {
        return at("");
    }

    /** The item at this position, if the list has one. */
    public <T> Optional<T> in(List<? extends T> items) {
        return index >= 0 && index < items.size() ? Optional.of(items.get(index)) : Optional.empty();
    }

    /** For comparing places, one of which may be from before a renaming. */
    public Place unnamed() {
        return new Place(part, index, "", field);
    }

    /** As messages name it: {@code state sick, values.cost}. */
    @Override
    public String toString() {
        String thing = name.isEmpty() ? part.key() : part.key() + " " + name;
        return field.isEmpty() ? thing : thing + ", " + field;
    }
}

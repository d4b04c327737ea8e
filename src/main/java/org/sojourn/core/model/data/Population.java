package org.sojourn.core.model.data;

/**
 * The people a model is run for: each row of the table overrides the parameters that its columns name.
 *
 * @param weight the column of weights; blank for equal ones
 * @param group the column to report by; blank for each row
 */
public record Population(String table, String weight, String group) {

    public Population withWeight(String weight) {
        return new Population(table, weight, group);
    }

    public Population withGroup(String group) {
        return new Population(table, weight, group);
    }
}

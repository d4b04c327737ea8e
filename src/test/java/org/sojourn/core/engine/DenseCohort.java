package org.sojourn.core.engine;

import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Settings;

/**
 * The manual's arithmetic done the slow way, sharing no code with the engine: every state has a tunnel state for each
 * stay, and every step is a full matrix over all of them.
 */
final class DenseCohort {
    final double[][] trace;
    double people;
    double cost;
    double plainCost;
    double qalys;

    private final RandomModel model;
    private final Settings settings;
    private final double x;
    private final int strategy;

    /** Within a state, position 0 is for those who moved in this cycle; position s for {@code state_time} s. */
    private final int width;

    DenseCohort(RandomModel model, double x, int strategy) {
        this.model = model;
        this.x = x;
        this.strategy = strategy;
        settings = model.project.settings();
        width = model.cycles + 2;
        trace = new double[model.states][model.cycles + 1];
        double[] members = new double[model.states * width];
        for (int state = 0; state < model.states; state++) {
            join(members, state, model.initial[state], 1, 1);
            trace[state][0] = model.initial[state];
        }
        for (int cycle = 1; cycle <= model.cycles; cycle++) {
            members = cycle(members, cycle);
        }
    }

    private double[] cycle(double[] before, int cycle) {
        double[] members = before.clone();
        for (int state = 0; state < model.states; state++) {
            join(members, state, value(model.inflow[state], cycle, 1), cycle, discount(true, cycle, 0));
        }
        double a =
                switch (settings.counting()) {
                    case START -> 1;
                    case END -> 0;
                    case HALF_CYCLE -> 0.5;
                    case SIMPSON -> cycle % 2 == 1 && cycle == model.cycles ? 0.5 : cycle % 2 == 1 ? 1.0 / 3 : 2.0 / 3;
                };
        count(settings.inflowCountedFrom() == Settings.InflowFrom.START ? members : before, cycle, a, point(0));
        for (int step = 1; step <= 3; step++) {
            members = step(members, cycle, step);
        }
        double[] after = new double[members.length];
        for (int i = 0; i < members.length; i++) {
            int state = i / width;
            after[
                            state * width
                                    + Math.min(
                                            Math.min(i % width + 1, width - 1),
                                            model.limits[state] == 0 ? width : model.limits[state])] +=
                    members[i];
            trace[state][cycle] += members[i];
        }
        count(after, cycle, 1 - a, point(1));
        return after;
    }

    private double[] step(double[] members, int cycle, int step) {
        double[][] matrix = new double[members.length][members.length];
        boolean centred = settings.counting() == Counting.HALF_CYCLE || settings.counting() == Counting.SIMPSON;
        for (int i = 0; i < members.length; i++) {
            matrix[i][i] = 1;
            int stay = Math.max(1, i % width);
            for (RandomModel.Move move : model.moves) {
                if (move.step() == step && move.from() == i / width) {
                    double p = value(move.probability(), cycle, stay);
                    matrix[i][move.to() * width] += p;
                    matrix[i][i] -= p;
                    spend(
                            members[i]
                                    * p
                                    * (value(move.cost(), cycle, stay) + value(model.entryCost[move.to()], cycle, 1)),
                            discount(true, cycle, oneOffPoint(centred ? 0.5 : 1)));
                }
            }
        }
        double[] after = new double[members.length];
        for (int i = 0; i < members.length; i++) {
            for (int j = 0; j < members.length; j++) {
                after[j] += members[i] * matrix[i][j];
            }
        }
        return after;
    }

    private void join(double[] members, int state, double count, int cycle, double discount) {
        members[state * width + 1] += count;
        people += count;
        spend(count * (value(model.startCost, cycle, 1) + value(model.entryCost[state], cycle, 1)), discount);
    }

    private void count(double[] members, int cycle, double weight, double point) {
        for (int i = 0; i < members.length; i++) {
            double time =
                    members[i] * weight * (settings.valuesPer() == Settings.ValuesPer.YEAR ? model.cycleLength : 1);
            spend(time * value(model.cost[i / width], cycle, Math.max(1, i % width)), discount(true, cycle, point));
            qalys += time * value(model.qaly[i / width], cycle, Math.max(1, i % width)) * discount(false, cycle, point);
        }
    }

    private void spend(double amount, double discount) {
        plainCost += amount;
        cost += amount * discount;
    }

    private double oneOffPoint(double matching) {
        return switch (settings.oneOffsAt()) {
            case USUAL -> point(matching);
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
    }

    private double point(double matching) {
        return switch (settings.discountAt()) {
            case MATCHING -> matching;
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
    }

    private double discount(boolean ofCosts, int cycle, double share) {
        double factor = 1;
        for (int k = 1; k <= cycle; k++) {
            double rate = ofCosts ? value(model.costRate, k, 1) : 0.015;
            double years = model.cycleLength * (k == cycle ? share : 1);
            factor *= settings.discounting() == Settings.Discounting.ANNUAL
                    ? Math.pow(1 + rate, -years)
                    : Math.exp(-rate * years);
        }
        return factor;
    }

    private double value(RandomModel.Both formula, int cycle, int stay) {
        return formula.java().at(x, strategy, cycle, stay);
    }
}

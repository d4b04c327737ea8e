package org.sojourn.ui.pages.sensitivity;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.analysis.whatif.Sensitivity;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.ui.controls.whatif.RangeCells;
import org.sojourn.ui.controls.whatif.VariedParameters;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The one-way curve, the two-way map and the search for thresholds, with their set-up. */
final class SensitivityViewModel {
    final Analysis<OneWay> curve;
    final Analysis<TwoWay> map;
    final Analysis<Thresholds> thresholds;
    final VariedParameters varied;
    final RangeCells searched;
    final Axis oneWay = new Axis(SensitivitySetup.ONE_WAY, SensitivitySetup::oneWay, SensitivitySetup::withOneWay);
    final Axis across = new Axis(SensitivitySetup.ACROSS, SensitivitySetup::across, SensitivitySetup::withAcross);
    final Axis up = new Axis(SensitivitySetup.UP, SensitivitySetup::up, SensitivitySetup::withUp);

    private final Workspace workspace;

    SensitivityViewModel(Workspace workspace) {
        this.workspace = workspace;
        varied = new VariedParameters(workspace);
        searched = RangeCells.ofThresholds(workspace, varied::parameters);
        curve = workspace.analysis("one-way analysis", OneWay::run);
        map = workspace.analysis("two-way map", TwoWay::run);
        thresholds = workspace.analysis("search for thresholds", Thresholds::run);
        curve.follow((project, found) -> oneWay.byDefault.set(found.range().name()));
        map.follow((project, found) -> {
            across.byDefault.set(found.across().name());
            up.byDefault.set(found.up().name());
        });
    }

    int points() {
        return setup().points() == 0 ? Sensitivity.usualPoints(workspace.project()) : setup().points();
    }

    void setPoints(int count) {
        edit("Change points", setup -> setup.withPoints(count));
    }

    boolean hasCurve() {
        return variedAmong(List.of(setup().oneWay())) >= 1;
    }

    boolean hasMap() {
        return variedAmong(List.of(setup().across(), setup().up())) >= 2;
    }

    boolean hasSearch() {
        return variedAmong(setup().thresholds()) >= 1;
    }

    /** The ranges that held no threshold, and could be wider. */
    static List<Range> widenable(Thresholds found) {
        return found.searches().stream()
                .filter(search -> search.crossings().isEmpty() && RangeCells.canWiden(search.range()))
                .map(search -> search.range())
                .toList();
    }

    /** A parameter that has a range of its own stands in for one that is not chosen. */
    private long variedAmong(List<RangeSetup> chosen) {
        return chosen.stream().filter(range -> !range.parameter().isEmpty()).count()
                + TableInputs.allParameters(workspace.project()).stream()
                        .filter(Parameter::hasRange)
                        .count();
    }

    private SensitivitySetup setup() {
        return workspace.project().setups().sensitivity();
    }

    private void edit(String name, UnaryOperator<SensitivitySetup> change) {
        workspace.editSetups(name, setups -> setups.withSensitivity(change.apply(setups.sensitivity())));
    }

    /** One parameter of the curve or the map, with its two ends. */
    final class Axis {
        final Place place;

        /** The parameter that the analysis took, which is shown while the set-up names none. */
        final StringProperty byDefault = new SimpleStringProperty("");

        private final Function<SensitivitySetup, RangeSetup> read;
        private final BiFunction<SensitivitySetup, RangeSetup, SensitivitySetup> write;

        private Axis(
                Place place,
                Function<SensitivitySetup, RangeSetup> read,
                BiFunction<SensitivitySetup, RangeSetup, SensitivitySetup> write) {
            this.place = place;
            this.read = read;
            this.write = write;
        }

        RangeSetup shown() {
            RangeSetup saved = read.apply(setup());
            boolean usesDefault = saved.parameter().isEmpty()
                    && Named.indexOf(TableInputs.allParameters(workspace.project()), byDefault.get()) >= 0;
            return usesDefault ? new RangeSetup(byDefault.get(), saved.from(), saved.to()) : saved;
        }

        void choose(String parameter) {
            RangeSetup range = RangeCells.firstRange(workspace.project(), parameter);
            edit("Change the varied parameter", setup -> write.apply(setup, range));
        }

        void setFrom(Formula end) {
            edit("Change range", setup -> write.apply(setup, shown().withFrom(end)));
        }

        void setTo(Formula end) {
            edit("Change range", setup -> write.apply(setup, shown().withTo(end)));
        }
    }
}

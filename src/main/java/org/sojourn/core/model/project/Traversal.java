package org.sojourn.core.model.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.setup.Correlation;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.model.setup.Rewriter;
import org.sojourn.core.model.setup.Rewriter.Aside;
import org.sojourn.core.model.setup.Setups;

/**
 * The one walk over a project's keys, in the file's order. It serves renaming, finding uses, editing a formula at a
 * place, telling whether a result is stale and the fingerprint of saved draws. Each record is rebuilt through its
 * constructor, so a new key does not compile until it is listed here.
 */
public final class Traversal {
    private final Rewriter rewriter;
    private final @Nullable Place only;
    private int treeNodes;

    private Traversal(Rewriter rewriter, @Nullable Place only) {
        this.rewriter = rewriter;
        this.only = only;
    }

    public static Project of(Project project, Rewriter rewriter) {
        return new Traversal(rewriter, null).project(project);
    }

    /** Passes over the entries of lists other than the one at the place, which is quicker. */
    public static Project near(Place place, Project project, Rewriter rewriter) {
        return new Traversal(rewriter, place).project(project);
    }

    private Project project(Project project) {
        return new Project(
                words(project.title()),
                words(project.description()),
                project.type(),
                settings(Place.of(Part.SETTINGS), project.settings()),
                named(
                        Part.STRATEGY,
                        project.strategies(),
                        (at, one) -> new Strategy(
                                one.name(), about(one.about()), byOutcome(at.at("start_values"), one.startValues()))),
                named(Part.PARAMETER, project.parameters(), this::parameter),
                named(
                        Part.FUNCTION,
                        project.functions(),
                        (at, one) -> new UserFunction(
                                one.name(),
                                about(one.about()),
                                one.arguments(),
                                rewriter.formula(at.at("value"), one.value()))),
                named(Part.TABLE, project.tables(), this::table),
                named(Part.FIT, project.fits(), this::fit),
                named(
                        Part.OUTCOME,
                        project.outcomes(),
                        (at, one) -> new Outcome(
                                one.name(),
                                about(one.about()),
                                one.role(),
                                rewriter.formula(at.at("discount"), one.discount()),
                                one.better(),
                                one.discountAt())),
                named(Part.STATE, project.states(), this::state),
                each(Part.TRANSITION, project.transitions(), (index, one) -> transition(Place.of(index, one), one)),
                named(
                        Part.TRACKER,
                        project.trackers(),
                        (at, one) -> new Tracker(
                                one.name(),
                                about(one.about()),
                                rewriter.formula(at.at("initial"), one.initial()),
                                one.levels())),
                trees(project.tree()),
                subtrees(project.subtrees()),
                population(project.population()),
                psa(project.psa()),
                rewriter.aside(Aside.SETUP, named(Part.SCENARIO, project.scenarios(), this::scenario), List.of()),
                rewriter.aside(Aside.SETUP, project.setups().rewritten(rewriter), Setups.NONE),
                words(project.extensions()));
    }

    private Settings settings(Place at, Settings settings) {
        Settings changed = settings;
        for (Setting setting : Setting.values()) {
            String was = settings.given().getOrDefault(setting, "");
            String text = setting == Setting.EFFECT
                    ? rewriter.name(at.within(setting.key()), Part.OUTCOME, was)
                    : setting.form() == Setting.Form.FORMULA
                            ? rewriter.formula(at.within(setting.key()), Formula.of(was))
                                    .text()
                            : was;
            changed = text.equals(was) ? changed : changed.with(setting, text);
        }
        return changed;
    }

    private Parameter parameter(Place at, Parameter one) {
        return new Parameter(
                one.name(),
                about(one.about()),
                rewriter.formula(at.at("value"), one.value()),
                rewriter.aside(Aside.SETUP, rewriter.formula(at.at("low"), one.low()), Formula.NONE),
                rewriter.aside(Aside.SETUP, rewriter.formula(at.at("high"), one.high()), Formula.NONE),
                rewriter.formula(at.at("distribution"), one.distribution()),
                words(one.unit()),
                words(one.group()),
                one.stream());
    }

    private DataTable table(Place at, DataTable one) {
        Map<String, DataTable.Input> inputs = new LinkedHashMap<>(one.inputs());
        inputs.replaceAll((column, input) -> {
            Place of = at.at("inputs", column);
            return new DataTable.Input(
                    rewriter.aside(Aside.SETUP, rewriter.formula(of.within("low"), input.low()), Formula.NONE),
                    rewriter.aside(Aside.SETUP, rewriter.formula(of.within("high"), input.high()), Formula.NONE),
                    rewriter.formula(of.within("distribution"), input.distribution()));
        });
        List<Column> columns = Edits.each(
                one.columns(),
                (index, column) -> one.isInput(column.name())
                        ? column.withTexts((row, text) -> rewriter.formula(
                                        at.at("rows").entry(row).within(column.name()), Formula.of(text))
                                .text())
                        : column);
        return new DataTable(one.name(), about(one.about()), columns, one.key(), inputs);
    }

    private Fit fit(Place at, Fit one) {
        return new Fit(
                one.name(),
                about(one.about()),
                rewriter.name(at.at("table"), Part.TABLE, one.table()),
                rewriter.formula(at.at("where"), one.where()),
                one.covariates(),
                one.uncertainty(),
                one.method());
    }

    private State state(Place at, State one) {
        return new State(
                one.name(),
                about(one.about()),
                rewriter.formula(at.at("initial"), one.initial()),
                rewriter.formula(at.at("inflow"), one.inflow()),
                byOutcome(at.at("values"), one.values()),
                byOutcome(at.at("entry_values"), one.entryValues()),
                one.stateTimeLimit(),
                rewriter.formula(at.at("curve"), one.curve()),
                one.dead(),
                rewriter.aside(Aside.LAYOUT, Optional.ofNullable(one.position()), Optional.<Position>empty())
                        .orElse(null));
    }

    private Transition transition(Place at, Transition one) {
        return new Transition(
                rewriter.name(at, Part.STATE, one.from()),
                rewriter.name(at, Part.STATE, one.to()),
                one.kind(),
                rewriter.formula(at.at(one.kind().key()), one.formula()),
                one.clock(),
                one.withinStay(),
                one.step(),
                byOutcome(at.at("values"), one.values()),
                rewriter.entries(at.at("set"), Part.TRACKER, one.set()),
                rewriter.aside(Aside.LAYOUT, one.bend(), 0.0),
                about(one.about()));
    }

    private Map<String, TreeNode> trees(Map<String, TreeNode> roots) {
        Map<String, TreeNode> changed = new LinkedHashMap<>(roots);
        if (only == null || only.part() == Part.TREE) {
            changed.replaceAll(this::node);
        }
        return changed;
    }

    private List<TreeNode> subtrees(List<TreeNode> roots) {
        return only == null || only.part() == Part.TREE
                ? Edits.each(roots, (index, root) -> node(Nodes.SHARED, root))
                : roots;
    }

    private TreeNode node(String parentPath, TreeNode one) {
        Place at = new Place(Part.TREE, treeNodes++, parentPath + " / " + one.name(), "");
        String enter = rewriter.name(at.at("enter"), Part.STATE, one.enter());
        Map<String, Formula> with = rewriter.entries(at.at("with"), Part.PARAMETER, one.with());
        return new TreeNode(
                one.name(),
                about(one.about()),
                rewriter.formula(at.at("probability"), one.probability()),
                byOutcome(at.at("values"), one.values()),
                Edits.each(one.children(), (index, child) -> node(at.name(), child)),
                enter,
                one.use(),
                with);
    }

    private @Nullable Population population(@Nullable Population people) {
        return people == null
                ? null
                : new Population(
                        rewriter.name(Place.of(Part.POPULATION), Part.TABLE, people.table()),
                        people.weight(),
                        people.group());
    }

    private PsaSetup psa(PsaSetup psa) {
        return new PsaSetup(
                rewriter.aside(Aside.SETUP, psa.draws(), 1),
                rewriter.aside(Aside.SETUP, psa.seed(), 1L),
                each(
                        Part.JOINT,
                        psa.joint(),
                        (index, one) -> one.rewritten(Place.numbered(Part.JOINT, index), rewriter)),
                each(Part.CORRELATION, psa.correlations(), (index, pair) -> {
                    Place at = Place.numbered(Part.CORRELATION, index);
                    return new Correlation(
                            rewriter.name(at, Part.PARAMETER, pair.first()),
                            rewriter.name(at, Part.PARAMETER, pair.second()),
                            pair.rho());
                }),
                psa.invalidDraws());
    }

    private Scenario scenario(Place at, Scenario one) {
        return new Scenario(
                one.name(),
                about(one.about()),
                rewriter.entries(at.at("parameters"), Part.PARAMETER, one.parameters()),
                settings(at.at("settings"), one.settings()));
    }

    private Map<String, Formula> byOutcome(Place at, Map<String, Formula> values) {
        return rewriter.entries(at, Part.OUTCOME, values);
    }

    private About about(About about) {
        return rewriter.aside(Aside.WORDS, about, About.NONE);
    }

    private String words(String text) {
        return rewriter.aside(Aside.WORDS, text, "");
    }

    private <T extends Named> List<T> named(Part part, List<T> items, BiFunction<Place, T, T> change) {
        return each(part, items, (index, item) -> change.apply(Place.of(part, index, item), item));
    }

    private <T> List<T> each(Part part, List<T> items, BiFunction<Integer, T, T> change) {
        if (only == null) {
            return Edits.each(items, change);
        }
        int index = only.index();
        return only.part() == part && index >= 0 && index < items.size()
                ? Edits.changed(items, index, item -> change.apply(index, item))
                : items;
    }
}

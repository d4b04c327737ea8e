package org.sojourn.core.edit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Formulas;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.TreeNodes;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.setup.Correlation;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.model.setup.Rewriter;

/**
 * The one list of where a name can stand, other than on the thing itself. It puts another name in each such place and
 * notes the place, which serves both renaming and finding uses. A new kind of reference needs a line here.
 */
final class References {
    private final String from;
    private final String to;
    private final Set<Place> places = new LinkedHashSet<>();
    private final Problems obstacles = new Problems();

    References(String from, String to) {
        this.from = from;
        this.to = to;
    }

    List<Place> places() {
        return List.copyOf(places);
    }

    /** Why the new name will not do. */
    Problems obstacles() {
        return obstacles;
    }

    Project rewrite(Project project, Part part) {
        return inModel(project, part).changeSetups(setups -> setups.rewritten(Rewriter.ofNames(part, this::name)));
    }

    private Project inModel(Project project, Part part) {
        return switch (part) {
            case PARAMETER -> toParameter(asValue(project));
            case TABLE -> toTable(asValue(project));
            case FIT -> asValue(project);
            case TRACKER -> toTracker(asValue(project));
            case STRATEGY -> toStrategy(project);
            case OUTCOME -> OutcomeValues.rewrite(toEffect(project), this::keys);
            case STATE -> toState(project);
            default -> project;
        };
    }

    private Project asValue(Project project) {
        return Formulas.rewrite(project, (place, formula) -> {
            List<String> columns = place.part() == Part.FIT
                    ? columnsOf(project, project.fits().get(place.index()).table())
                    : List.of();
            Formula changed = mentions(
                    place, formula, mention -> mention.role() == Mention.Role.VALUE && !columns.contains(from));
            if (!changed.equals(formula) && columns.contains(to)) {
                obstacles.error(
                        place,
                        "The fit " + place.name() + " would read " + to
                                + " as its table's column. Choose another name.");
            }
            return changed;
        });
    }

    private Project toParameter(Project project) {
        PsaSetup psa = project.psa();
        Project changed = project.withPsa(psa.withJoint(Edits.each(psa.joint(), this::inJoint))
                        .withCorrelations(Edits.each(psa.correlations(), (i, pair) -> {
                            Place at = Place.numbered(Part.CORRELATION, i);
                            return new Correlation(name(at, pair.first()), name(at, pair.second()), pair.rho());
                        })))
                .withScenarios(Edits.each(
                        project.scenarios(),
                        (i, scenario) -> scenario.withParameters(
                                keys(Place.of(Part.SCENARIO, i, scenario).at("parameters"), scenario.parameters()))));
        for (Map.Entry<String, Place> table : tablesOfParameters(project).entrySet()) {
            List<String> columns = columnsOf(changed, table.getKey());
            if (columns.contains(from)) {
                places.add(table.getValue());
                changed = obstacles
                        .take(Rename.column(changed, table.getKey(), from, to))
                        .orElse(changed);
            } else if (columns.contains(to) && isBookkeeping(project, table.getKey())) {
                obstacles.error(
                        table.getValue(),
                        "The population has a column named " + to
                                + ", which would take the place of its value. Choose another name.");
            }
        }
        return changed;
    }

    /** Whether the new name is the population's weight or group. Any other column may be waiting for its parameter. */
    private boolean isBookkeeping(Project project, String table) {
        Population people = project.population();
        return people != null
                && people.table().equals(table)
                && (people.weight().equals(to) || people.group().equals(to));
    }

    /** The tables whose columns name parameters, with the place that says so. */
    static Map<String, Place> tablesOfParameters(Project project) {
        Map<String, Place> tables = new LinkedHashMap<>();
        if (project.population() != null) {
            tables.put(project.population().table(), Place.of(Part.POPULATION));
        }
        for (int i = 0; i < project.psa().joint().size(); i++) {
            if (project.psa().joint().get(i) instanceof Joint.Samples samples) {
                tables.putIfAbsent(samples.table(), Place.numbered(Part.JOINT, i));
            }
        }
        return tables;
    }

    private Joint inJoint(int index, Joint joint) {
        Place at = Place.numbered(Part.JOINT, index);
        if (joint instanceof Joint.Dirichlet shares) {
            return new Joint.Dirichlet(names(at, shares.parameters()), shares.counts());
        }
        return joint instanceof Joint.Multinormal normal
                ? new Joint.Multinormal(names(at, normal.parameters()), normal.covariance())
                : joint;
    }

    private Project toTable(Project project) {
        Population people = project.population();
        return project.withFits(Edits.each(
                        project.fits(),
                        (i, fit) ->
                                fit.withTable(name(Place.of(Part.FIT, i, fit).at("table"), fit.table()))))
                .withPopulation(
                        people == null ? null : people.withTable(name(Place.of(Part.POPULATION), people.table())))
                .withPsa(project.psa()
                        .withJoint(Edits.each(
                                project.psa().joint(),
                                (i, joint) -> joint instanceof Joint.Samples samples
                                        ? new Joint.Samples(name(Place.numbered(Part.JOINT, i), samples.table()))
                                        : joint)));
    }

    private Project toTracker(Project project) {
        return project.withTransitions(Edits.each(
                project.transitions(),
                (i, move) -> move.withSet(keys(Place.of(i, move).at("set"), move.set()))));
    }

    private Project toStrategy(Project project) {
        Aliases aliases = new Aliases(project);
        StrategyTables tables = new StrategyTables(project, aliases);
        places.addAll(tables.placesThatRead(from));
        Project changed = Formulas.rewrite(
                project,
                (place, formula) -> mentions(place, formula, mention -> switch (mention.role()) {
                    case ARGUMENT_NAME -> mention.caller().choosesByStrategy() && !from.equals(ByStrategy.DEFAULT);
                    case TEXT -> aliases.isStrategy(mention.comparedWith()) || tables.namesStrategy(place, mention);
                    case VALUE -> false;
                }));
        Map<String, TreeNode> roots = new LinkedHashMap<>();
        changed.tree().forEach((strategy, root) -> roots.put(strategy.equals(from) ? to : strategy, root));
        if (roots.size() < changed.tree().size()) {
            obstacles.error(Place.of(Part.TREE), "There is already a tree for " + to + ". Choose another name.");
        }
        return tables.renamed(changed.withTree(roots), from, to, obstacles);
    }

    private Project toEffect(Project project) {
        return project.withSettings(effect(Place.of(Setting.EFFECT), project.settings()))
                .withScenarios(Edits.each(
                        project.scenarios(),
                        (i, scenario) -> scenario.withSettings(effect(
                                Place.of(Part.SCENARIO, i, scenario).at("settings", "effect"), scenario.settings()))));
    }

    private Settings effect(Place at, Settings settings) {
        return settings.with(Setting.EFFECT, name(at, settings.text(Setting.EFFECT)));
    }

    private Project toState(Project project) {
        Project moved = project.withTransitions(
                Edits.each(project.transitions(), (i, move) -> move.withFrom(name(Place.of(i, move), move.from()))
                        .withTo(name(Place.of(i, move), move.to()))));
        return TreeNodes.rewrite(moved, (at, node) -> node.withEnter(name(at.at("enter"), node.enter())));
    }

    /** Rewrites the mentions of the name that pass a test. */
    Formula mentions(Place place, Formula formula, Predicate<Mention> meant) {
        Splices splices = new Splices();
        for (Mention mention : Mention.in(formula)) {
            if (mention.text().equals(from) && meant.test(mention)) {
                splices.replace(mention.token().span(), mention.spelling(to));
                places.add(place);
            }
        }
        return splices.isEmpty() ? formula : splices.appliedTo(formula);
    }

    void note(Place place) {
        places.add(place);
    }

    String name(Place place, String written) {
        if (written.isEmpty() || !written.equals(from)) {
            return written;
        }
        places.add(place);
        return to;
    }

    List<String> names(Place place, List<String> written) {
        return written.stream().map(one -> name(place, one)).toList();
    }

    private Map<String, Formula> keys(Place map, Map<String, Formula> formulas) {
        Map<String, Formula> changed = new LinkedHashMap<>();
        formulas.forEach((key, formula) -> changed.put(name(map.at(map.field(), key), key), formula));
        if (changed.size() < formulas.size()) {
            obstacles.error(
                    map, "There is already a value for " + to + " at " + map + ". Remove it, or choose another name.");
        }
        return changed;
    }

    static List<String> columnsOf(Project project, String table) {
        return Named.find(project.tables(), table).map(DataTable::columnNames).orElse(List.of());
    }
}

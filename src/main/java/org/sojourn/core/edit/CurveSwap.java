package org.sojourn.core.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Trees;
import org.sojourn.core.model.project.Project;

/**
 * The ways in which a new curve can take an old one's place in a formula, as one strategy sees it. What stands around
 * the old curve is kept, above all background mortality, even where that is written in a parameter.
 */
public final class CurveSwap {
    /** Functions that put no treatment's effect on a curve. */
    private static final Set<String> NEUTRAL = Set.of("max_hazard", "add_hazards", "compute_surv", "combine_probs");

    private static final int MOST_OPENED = 50;

    private final Project project;
    private final String strategy;

    /**
     * One way, and the formula that it gives.
     *
     * @param replaced the part that goes, as it is written; blank where the new curve is only added */
    public record Way(String replaced, Formula result, boolean losesBackground) {}

    /**
     * All the ways for one formula.
     *
     * @param formula the old one, with the parameters written out that hold more than a curve
     * @param ways the likeliest first
     * @param clear whether that one can be taken without asking
     */
    public record Ways(String formula, List<Way> ways, boolean clear) {}

    /** A curve that is made of no others, or a probability beside others in {@code combine_probs}. */
    private record Piece(Expr at, boolean isCurve, boolean adjusted) {}

    public CurveSwap(Project project, String strategy) {
        this.project = project;
        this.strategy = strategy;
    }

    /**
     * The ways to put {@code curve} into {@code old}.
     *
     * @param asProbability whether the formula is a transition's probability, and not itself a curve
     * @param ownEffect whether the new curve already is the strategy's own, so that an old hazard ratio might count twice
     */
    public Ways of(Formula old, Formula curve, boolean asProbability, boolean ownEffect) {
        String probability = "compute_surv(" + curve.bare() + ", state_time)";
        Set<String> names = new LinkedHashSet<>();
        Formula formula = opened(old, names);
        Expr root = Syntax.of(formula).tree().orElse(null);
        Formula alone = asProbability ? Formula.of(probability) : curve;
        if (root == null) {
            return new Ways(old.bare(), List.of(new Way(old.bare(), alone, false)), old.isBlank());
        }
        Way whole = new Way(root.writtenIn(formula.text()), alone, readsLifeTable(root));
        Map<Boolean, List<Piece>> pieces =
                pieces(root, false).collect(Collectors.partitioningBy(piece -> readsLifeTable(piece.at())));
        List<Piece> own = pieces.getOrDefault(false, List.of());
        List<Way> ways = new ArrayList<>();
        own.stream()
                .sorted(Comparator.comparing(piece -> !reaches(piece.at(), this::isFit)))
                .forEach(piece -> ways.add(replacing(
                        formula,
                        piece.isCurve() ? root : piece.at(),
                        piece.at(),
                        piece.isCurve() ? curve.bare() : probability)));
        boolean clear = own.isEmpty()
                ? !readsTable(root)
                : Set.copyOf(ways).size() == 1 && own.stream().allMatch(piece -> isPlain(piece, ownEffect));
        root.all().stream()
                .filter(part -> isCurveCall(part) && !readsLifeTable(part))
                .forEach(part -> ways.add(replacing(formula, root, part, curve.bare())));
        if (own.isEmpty()) {
            pieces.getOrDefault(true, List.of()).stream()
                    .filter(Piece::isCurve)
                    .limit(1)
                    .map(Piece::at)
                    .forEach(floor -> {
                        String written = floor.writtenIn(formula.text());
                        String floored = Floors.written(curve.bare(), written).text();
                        ways.add(new Way("", replaced(formula, root, written, floored), false));
                    });
        }
        ways.add(whole);
        Set<Formula> seen = new HashSet<>();
        return new Ways(
                whole.replaced(),
                ways.stream()
                        .map(way -> new Way(way.replaced(), closed(way.result(), names), way.losesBackground()))
                        .filter(way -> seen.add(way.result()))
                        .toList(),
                clear);
    }

    /** Whether it is surely no background mortality, and what stands around it surely still applies. */
    private boolean isPlain(Piece piece, boolean ownEffect) {
        return reaches(piece.at(), this::isFit)
                ? !(piece.adjusted() && ownEffect)
                : !piece.adjusted() && !readsTable(piece.at());
    }

    private boolean readsTable(Expr part) {
        return reaches(part, one -> calls(one, "life_table") || calls(one, "look_up"));
    }

    /** Wherever the same part is written again within {@code root}, it goes too. */
    private static Way replacing(Formula formula, Expr root, Expr part, String text) {
        String written = part.writtenIn(formula.text());
        return new Way(written, replaced(formula, root, written, text), false);
    }

    /** Wherever it is written within {@code root}. */
    private static Formula replaced(Formula formula, Expr root, String old, String text) {
        Splices splices = new Splices();
        root.all().stream()
                .filter(part -> part.writtenIn(formula.text()).equals(old))
                .forEach(part -> splices.replace(part.span(), text));
        return splices.appliedTo(formula);
    }

    private Stream<Piece> pieces(Expr part, boolean adjusted) {
        if (isPiece(part)) {
            return Stream.of(new Piece(part, true, adjusted));
        }
        boolean within = adjusted || NEUTRAL.stream().noneMatch(name -> calls(part, name));
        return part.children().stream()
                .flatMap(child -> holdsCurve(child)
                        ? pieces(child, within)
                        : calls(part, "combine_probs") ? Stream.of(new Piece(child, false, within)) : Stream.empty());
    }

    /** Background mortality is one piece, however it is put together. */
    private boolean isPiece(Expr part) {
        Expr meant = meant(part);
        return isFit(meant)
                || (calls(meant, "predict") && meant.children().stream().anyMatch(this::isFit))
                || (isCurveCall(meant)
                        && (isOnlyBackground(meant) || meant.children().stream().noneMatch(this::holdsCurve)));
    }

    private boolean isOnlyBackground(Expr part) {
        return readsLifeTable(part)
                && !reaches(
                        part,
                        one -> isFit(one)
                                || (isCurveCall(one)
                                        && !calls(one, "life_table")
                                        && one.children().stream().noneMatch(this::holdsCurve)));
    }

    /** With the strategy's branch for each choice of curves, and parameters that wrap a curve written out and noted. */
    private Formula opened(Formula old, Set<String> names) {
        Formula formula = Formula.of(old.bare());
        for (int opened = 0; opened < MOST_OPENED; opened++) {
            List<Expr> parts = Syntax.of(formula).tree().map(Expr::all).orElse(List.of());
            Expr part = parts.stream()
                    .filter(one -> behind(one).isPresent() && wrapsPiece(one))
                    .findFirst()
                    .orElse(null);
            if (part == null) {
                break;
            }
            Expr inner = behind(part).orElseThrow();
            Formula home = formula;
            if (part instanceof Expr.Name name) {
                names.add(name.name());
                home = valueOf(name).orElseThrow();
            }
            String text = inner.writtenIn(home.text());
            boolean bare = part.equals(parts.get(0)) || inner instanceof Expr.Call || inner instanceof Expr.Name;
            Splices splices = new Splices();
            splices.replace(part.span(), bare ? text : "(" + text + ")");
            formula = splices.appliedTo(formula);
        }
        return formula;
    }

    private boolean wrapsPiece(Expr part) {
        return calls(meant(part), "combine_probs") || (holdsCurve(part) && !isPiece(part) && !isOnlyBackground(part));
    }

    /** Parameters that were written out but not changed get their names back, so that the formula still follows them. */
    private Formula closed(Formula result, Set<String> names) {
        Formula formula = result;
        for (String name : names) {
            String written = Lexer.writtenName(name);
            String value = opened(Formula.of(written), new HashSet<>()).text();
            Formula now = formula;
            formula = Syntax.of(now)
                    .tree()
                    .map(root -> replaced(now, root, value, written))
                    .orElse(now);
        }
        return formula;
    }

    /** What a name or a choice by strategy comes down to. */
    private Expr meant(Expr part) {
        Expr meant = part;
        for (int opened = 0; opened < MOST_OPENED && behind(meant).isPresent(); opened++) {
            meant = behind(meant).orElseThrow();
        }
        return meant;
    }

    private Optional<Expr> behind(Expr part) {
        return part instanceof Expr.Name name
                ? valueOf(name).flatMap(value -> Syntax.of(value).tree())
                : branch(part);
    }

    private Optional<Formula> valueOf(Expr.Name name) {
        return Named.find(project.parameters(), name.name()).map(Parameter::value);
    }

    private Optional<Expr> branch(Expr part) {
        if (!(part instanceof Expr.Call call) || !ByStrategy.isFunction(call.function())) {
            return Optional.empty();
        }
        Map<String, Expr> branches = new HashMap<>();
        call.arguments().forEach(argument -> branches.put(argument.name(), argument.value()));
        return Optional.ofNullable(branches.getOrDefault(strategy, branches.get(ByStrategy.DEFAULT)));
    }

    /** Whether the test holds of any part of it, or of the parameters that it uses. */
    private boolean reaches(Expr start, Predicate<Expr> test) {
        Set<String> seen = new HashSet<>();
        Function<Expr, List<Expr>> next = part -> part instanceof Expr.Name name && !seen.add(name.name())
                ? List.of()
                : behind(part).map(List::of).orElseGet(part::children);
        return Trees.preorder(start, next).stream().anyMatch(test);
    }

    private boolean holdsCurve(Expr part) {
        return reaches(part, one -> isFit(one) || isCurveCall(one));
    }

    private boolean readsLifeTable(Expr part) {
        return reaches(part, one -> calls(one, "life_table"));
    }

    private boolean isFit(Expr part) {
        return part instanceof Expr.Name name
                && Named.find(project.fits(), name.name())
                        .filter(one -> one.method().kind().isCurve())
                        .isPresent();
    }

    private static boolean isCurveCall(Expr part) {
        return part instanceof Expr.Call call
                && Functions.named(call.function())
                        .filter(function -> function.group() == Definition.Group.CURVES)
                        .isPresent();
    }

    private static boolean calls(Expr part, String function) {
        return part instanceof Expr.Call call && Functions.means(call.function(), function);
    }
}

package org.sojourn.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.formula.function.Call;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.core.formula.function.RandomFunctions;
import org.sojourn.core.formula.function.Signature;
import org.sojourn.core.formula.function.TableIndex;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.sampling.Distribution;
import org.sojourn.core.sampling.Distributions;

/**
 * {@code random()} of a distribution. It resolves to a call whose arguments are the distribution's name and then its
 * figures, by name.
 */
public final class RandomDraw {
    /** The figures come first, and last the patient's uniform number. A quantile keeps a patient's rank under every strategy. */
    private record Quantile(List<String> names, DistributionForms.Form form) implements LaneOp.ToNumber {
        @Override
        public double compute(LaneOp.Arguments arguments) {
            Distribution distribution = form.make()
                    .apply(name -> names.contains(name)
                            ? arguments.number(names.indexOf(name))
                            : Objects.requireNonNull(form.optional().get(name)));
            return distribution.quantile(RandomFunctions.uniform(arguments.number(names.size())));
        }
    }

    private record Resampled(Distribution column) implements LaneOp.ToNumber {
        @Override
        public double compute(LaneOp.Arguments arguments) {
            return column.quantile(RandomFunctions.uniform(arguments.number(0)));
        }
    }

    private RandomDraw() {}

    /** Empty for any other call, and for a curve that is named like a distribution and fits none of its forms. */
    static Optional<Resolved> of(
            Expr.Call call, List<String> ownFunctions, Function<Expr, Resolved> resolve, Resolved.Source source) {
        if (!Functions.means(call.function(), RandomFunctions.RANDOM.name())
                || call.arguments().size() != 1
                || !List.of("", "x").contains(call.arguments().get(0).name())
                || !(call.arguments().get(0).value() instanceof Expr.Call inner)
                || DistributionForms.named(inner.function()).isEmpty()
                || ownFunctions.contains(call.function())
                || ownFunctions.contains(inner.function())) {
            return Optional.empty();
        }
        try {
            return Optional.of(drawing(WrittenDistribution.of(inner), resolve, source));
        } catch (InvalidInput misfit) {
            boolean mayBeCurve = Functions.named(inner.function()).isPresent()
                    && inner.arguments().stream()
                            .noneMatch(argument -> List.of("sd", "se").contains(argument.name()));
            return mayBeCurve
                    ? Optional.empty()
                    : Optional.of(new Resolved.Invalid(
                            Finding.error(inner.span(), misfit.explanation()),
                            inner.children().stream().map(resolve).toList(),
                            source));
        }
    }

    /** The name of the distribution that a part draws from, if it is such a call. */
    public static Optional<String> distributionOf(Resolved part) {
        return part.calls(RandomFunctions.RANDOM.name()) && part.children().get(0) instanceof Resolved.Text name
                ? Optional.of(name.value())
                : Optional.empty();
    }

    /** The numbers of a table's column, which must be known before the model runs. */
    public static Distribution empirical(Graph graph, Term source, Term name) {
        if (!(source instanceof Term.Table table
                && name instanceof Term.Text text
                && text.code().isConstant())) {
            throw new InvalidInput(
                    "Write empirical(table, \"column\"), with the table's name bare and the column's in quotes.");
        }
        Column column =
                TableIndex.column(table.table(), graph.textOf(text.code().constant()));
        if (!column.isNumeric()) {
            throw new InvalidInput("The column " + column.name() + " of the table "
                    + table.table().name() + " holds text, which cannot be drawn.");
        }
        return Distributions.empirical(Arrays.stream(column.numbers())
                .filter(value -> !Double.isNaN(value))
                .toArray());
    }

    private static Resolved drawing(
            WrittenDistribution written, Function<Expr, Resolved> resolve, Resolved.Source source) {
        DistributionForms.Form form = written.form();
        if (form.arguments().contains(DistributionForms.MEAN)
                && !written.arguments().containsKey(DistributionForms.MEAN)) {
            throw new InvalidInput("In random() a distribution needs its mean. Write " + form.usage() + ".");
        }
        List<String> names = form.arguments().stream()
                .filter(written.arguments()::containsKey)
                .toList();
        List<Matched.Given<Resolved>> given = new ArrayList<>();
        given.add(new Matched.Given<>("", new Resolved.Text(form.name(), source)));
        names.forEach(name -> given.add(new Matched.Given<>(
                name, resolve.apply(Objects.requireNonNull(written.arguments().get(name))))));
        Definition random = RandomFunctions.RANDOM;
        Definition function = new Definition(
                random.group(),
                random.name(),
                List.of(),
                Signature.of("x, " + String.join(", ", names)),
                random.help(),
                call -> new Term.Amount(draw(call, form, names)));
        return new Resolved.Call(
                function,
                List.copyOf(given),
                Matched.of(function, given, text -> new Resolved.Text(text, source)),
                source);
    }

    private static Node draw(Call call, DistributionForms.Form form, List<String> names) {
        Node uniform = call.context().nextRandom();
        if (form.name().equals(DistributionForms.EMPIRICAL)) {
            return call.graph()
                    .node(new Resampled(empirical(call.graph(), call.term("table"), call.term("column"))), uniform);
        }
        return call.graph()
                .node(
                        new Quantile(names, form),
                        Stream.concat(names.stream().map(call::number), Stream.of(uniform))
                                .toList());
    }
}

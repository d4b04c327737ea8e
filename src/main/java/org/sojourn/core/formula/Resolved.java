package org.sojourn.core.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Trees;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Remedy;

/**
 * A formula with every name bound and every call matched to its function. The engine, the exporters and the warnings
 * all read this tree. It is the same for every strategy. A part with a mistake stays in it, as {@link Invalid}.
 */
public sealed interface Resolved {
    Source source();

    <T> T accept(Visitor<T> visitor);

    /** One method for each kind of part. */
    interface Visitor<T> {
        T numeral(Numeral numeral);

        T text(Text text);

        T builtin(Builtin builtin);

        T reference(Reference reference);

        T local(Local local);

        T negation(Negation negation);

        T not(Not not);

        /** The left side has been visited already, as a long sum is too deep for recursion. */
        T binary(Binary binary, T left);

        T call(Call call);

        /** Only a project with errors has one, and that is not exported. */
        default T invalid(Invalid invalid) {
            throw new IllegalStateException(invalid.error().message());
        }
    }

    /**
     * Where a part stands in the formula that was resolved. Brackets around the whole of it are left out. A part of a
     * function's value stands at the call.
     *
     * @param expansion null unless the part comes of writing out a function or a sum over a table
     */
    record Source(Formula formula, Span span, @Nullable Expansion expansion) {
        public Source(Formula formula, Span span) {
            this(formula, span, null);
        }

        public String text() {
            return span.of(formula.text());
        }

        /** The functions whose values it lies in, the outermost first. */
        public List<String> functions() {
            return expansion == null ? List.of() : expansion.functions();
        }

        /** The table's cell that a number or text was read from. */
        public Optional<Expansion.Cell> cell() {
            return Optional.ofNullable(expansion).map(Expansion::cell);
        }

        /** Null for a part of an expansion, whose text serves other calls or rows too. */
        public @Nullable Remedy rewrittenAs(String title, String after) {
            return expansion == null ? new Remedy.Rewrite(title, span.start(), text(), after) : null;
        }
    }

    /** A number; {@code TRUE} and {@code FALSE} are 1 and 0. */
    record Numeral(double value, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.numeral(this);
        }
    }

    /** Text in quotes. */
    record Text(String value, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.text(this);
        }
    }

    /** A name that the language defines. */
    record Builtin(Variable variable, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.builtin(this);
        }
    }

    /** A parameter, table, fit or tracker of the project. */
    record Reference(Place declared, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.reference(this);
        }
    }

    /** A name that means something only where the formula stands: {@code base}, or a column in a row. */
    record Local(String name, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.local(this);
        }
    }

    /** Unary minus. */
    record Negation(Resolved operand, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.negation(this);
        }

        @Override
        public List<Resolved> children() {
            return List.of(operand);
        }
    }

    /** Logical not. */
    record Not(Resolved operand, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.not(this);
        }

        @Override
        public List<Resolved> children() {
            return List.of(operand);
        }
    }

    /** A function, with its arguments as they were written and as they are matched. */
    record Call(Definition function, List<Matched.Given<Resolved>> given, Matched<Resolved> arguments, Source source)
            implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.call(this);
        }

        @Override
        public List<Resolved> children() {
            return given.stream().map(Matched.Given::value).toList();
        }
    }

    /** A mistake, with the parts below it that could be read. */
    record Invalid(Finding error, List<Resolved> children, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.invalid(this);
        }
    }

    /** Two values and the operator between them. A long sum leans to the left, thousands deep at the most. */
    record Binary(Operator operator, Resolved left, Resolved right, Source source) implements Resolved {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            Deque<Binary> spine = new ArrayDeque<>();
            Resolved first = this;
            while (first instanceof Binary binary) {
                spine.push(binary);
                first = binary.left;
            }
            T result = first.accept(visitor);
            for (Binary binary : spine) {
                result = visitor.binary(binary, result);
            }
            return result;
        }

        @Override
        public List<Resolved> children() {
            return List.of(left, right);
        }
    }

    default List<Resolved> children() {
        return List.of();
    }

    /** This and all below it, parents first and from left to right. */
    default Stream<Resolved> parts() {
        return Trees.preorder(this, Resolved::children).stream();
    }

    /** The names of the project's that it uses, each once, from left to right. */
    default Stream<Place> references() {
        return parts().flatMap(
                        part -> part instanceof Reference reference ? Stream.of(reference.declared()) : Stream.empty())
                .distinct();
    }

    default boolean is(Variable... any) {
        return this instanceof Builtin builtin && List.of(any).contains(builtin.variable());
    }

    /** Whether it is a call of that function, under any of its names. */
    default boolean calls(String function) {
        return this instanceof Call call && call.function().name().equals(function);
    }

    /** A formula that means this part on its own: as it was typed, or else written out. */
    default String written() {
        Expansion expansion = source().expansion();
        return expansion == null || expansion.isWholeCall() ? source().text() : WrittenOut.of(this);
    }
}

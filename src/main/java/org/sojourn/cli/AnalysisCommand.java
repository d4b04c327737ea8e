package org.sojourn.cli;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.presentation.writer.ResultWriter;

/** A command that compiles the project, runs one analysis of it, and prints what the report would say. */
abstract class AnalysisCommand<T> extends ModelCommand<T> {
    private final BiFunction<Model, Work, Checked<T>> analysis;
    private final BiConsumer<T, ResultWriter> writing;

    AnalysisCommand(BiFunction<Model, Work, Checked<T>> analysis, BiConsumer<T, ResultWriter> writing) {
        this.analysis = analysis;
        this.writing = writing;
    }

    @Override
    final Checked<T> compute(Variant variant, Work work) {
        return Model.compile(variant.project()).then(model -> analysis.apply(model, work));
    }

    @Override
    final void text(T result, ResultWriter out) {
        writing.accept(result, out);
    }
}

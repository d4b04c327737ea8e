package org.sojourn.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.ParameterSets;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.io.project.ProjectFiles;

/** The engine's stages once the JIT has settled, under JMH, for tuning. Its arguments are JMH's. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class EngineBenchmark {
    @Param({"hip", "wide", "tunnels", "individual", "history-cohort"})
    public String name;

    private Model base;
    private Model varied;
    private Sampler sampler;
    private ParameterSets block;

    public static void main(String[] arguments) throws IOException {
        org.openjdk.jmh.Main.main(arguments);
    }

    @Setup
    public void load() {
        base = Model.compile(ProjectFiles.read(Path.of("src/test/resources/bench", name + ProjectFiles.EXTENSION))
                        .orElseThrow())
                .orElseThrow();
        sampler = Sampler.of(base.project()).orElseThrow();
        varied = base.varying(Variation.ofDraws(sampler.names())).orElseThrow();
        block = ParameterSets.ofDraws(1, varied.blockSize(), drawBlock());
    }

    @Benchmark
    public Checked<Model> compile() {
        return Model.compile(base.project());
    }

    @Benchmark
    public Checked<BaseCase> baseCase() {
        return BaseCase.run(base, Work.ONE_THREAD);
    }

    @Benchmark
    public double[][] drawBlock() {
        return sampler.draw(1, varied.blockSize());
    }

    @Benchmark
    public Totals runBlock() {
        return varied.run(block, Work.ONE_THREAD);
    }
}

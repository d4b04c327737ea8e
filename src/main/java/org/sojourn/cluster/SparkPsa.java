package org.sojourn.cluster;

import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.sojourn.cli.PsaCommand;
import org.sojourn.core.analysis.psa.DrawRange;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.engine.Model;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/** What {@code spark-submit} starts: the {@code psa} command, with the draws made by the executors. */
public final class SparkPsa {
    /** Many more tasks than cores, so that a slow or lost executor holds up little. */
    private static final int TASKS_PER_CORE = 8;

    /** Executors may still be joining when the tasks are cut, so their cores are not yet all counted. */
    private static final int FEWEST_TASKS = 1000;

    private SparkPsa() {}

    public static void main(String[] arguments) {
        System.exit(PsaCommand.runWith(
                (project, range, work) -> Model.compile(project).then(checked -> run(project, range)),
                "spark-submit sojourn-cluster.jar",
                arguments));
    }

    private static Checked<PsaPart> run(Project project, DrawRange range) {
        SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "Sojourn PSA");
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            List<DrawRange> pieces = range.split(settings.getInt(
                    "spark.sojourn.tasks", Math.max(FEWEST_TASKS, TASKS_PER_CORE * spark.defaultParallelism())));
            Broadcast<Job> job = spark.broadcast(new Job(project));
            List<Job.Parcel> parcels = spark.parallelize(pieces, pieces.size())
                    .map(piece -> job.value().run(piece))
                    .collect();
            return PsaPart.join(
                    parcels.stream().map(parcel -> parcel.toPart(project)).toList(), range);
        } catch (Exception failure) { // Scala throws SparkException without declaring it
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof Job.Refusal refusal) {
                    return new Checked<>(Optional.empty(), refusal.problems());
                }
            }
            return Checked.error(
                    Place.of(Place.Part.PSA),
                    "The cluster could not run the PSA; its log says more. "
                            + String.valueOf(failure.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""));
        }
    }
}

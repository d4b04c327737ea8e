package org.sojourn.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.testing.Invocation;
import org.sojourn.testing.Projects;

/** The expected results are those of the same command on this machine alone. */
class SparkPsaIT {
    @TempDir
    static Path folder;

    private static LoopbackCluster cluster;

    @BeforeAll
    static void startCluster() throws IOException, InterruptedException {
        cluster = new LoopbackCluster(folder);
        cluster.startWorkers();
    }

    @AfterAll
    static void stopCluster() {
        cluster.close();
    }

    @Test
    void theResultsAreALocalRunsBitForBitThoughAnExecutorIsLost() throws IOException, InterruptedException {
        Path project = Files.copy(Path.of("sample-projects/illness-death.sojourn"), folder.resolve("model.sojourn"));
        Process driver = cluster.submit("lossy", 100, project.toString(), "--draws", "600", "--set", "c_drug=2500");
        cluster.awaitLog(
                "lossy",
                log -> log.contains("on 127.0.0.1 (executor 0) (") && log.contains("on 127.0.0.1 (executor 1) ("));
        assertThat(cluster.executors().findFirst().orElseThrow().destroyForcibly())
                .isTrue();
        assertThat(driver.waitFor(5, TimeUnit.MINUTES)).isTrue();
        assertThat(driver.exitValue()).as(cluster.log("lossy")).isZero();
        assertThat(cluster.log("lossy")).contains("Lost executor", "ExecutorLostFailure");

        Path local = folder.resolve("local");
        Invocation alone = Invocation.of(
                "psa", project.toString(), "--draws", "600", "--set", "c_drug=2500", "--out", local.toString());
        assertThat(folder.resolve("model.sojourn-psa")).hasSameBinaryContentAs(local);
        assertThat(cluster.output("lossy")).isEqualTo(alone.out());
    }

    @Test
    void anInvalidDrawEndsTheJobWithItsMessage() throws IOException, InterruptedException {
        Path results = folder.resolve("never");
        Process driver = cluster.submit(
                "invalid",
                2,
                Projects.caseFile("cohort-bad-draw").toAbsolutePath().toString(),
                "--json",
                "--out",
                results.toString());
        assertThat(driver.waitFor(5, TimeUnit.MINUTES)).isTrue();
        assertThat(driver.exitValue()).isEqualTo(1);
        assertThat(cluster.output("invalid")).contains("p_death = -").containsPattern("draw \\d+");
        assertThat(results).doesNotExist();
    }
}

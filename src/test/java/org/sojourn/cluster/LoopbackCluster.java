package org.sojourn.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A real standalone master and two workers of one core each, on 127.0.0.1, started from Maven's jars. */
final class LoopbackCluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final Path SPARK_HOME = Path.of("target/spark-home").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path folder;
    private final String master;
    private final List<Process> processes = new ArrayList<>();

    LoopbackCluster(Path folder) throws IOException {
        this.folder = folder;
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        master = "spark://" + HOST + ":" + port;
        Files.writeString(
                folder.resolve("log4j2.properties"),
                """
    rootLogger.level = info
    rootLogger.appenderRef.console.ref = console
    appender.console.type = Console
    appender.console.name = console
    appender.console.target = SYSTEM_ERR
    """);
        start(
                "master",
                "org.apache.spark.deploy.master.Master",
                List.of("--host", HOST, "--port", Integer.toString(port), "--webui-port", "0"));
    }

    void startWorkers() throws IOException, InterruptedException {
        awaitLog("master", log -> log.contains("ALIVE"));
        List<String> workers = List.of("worker1", "worker2");
        for (String name : workers) {
            start(
                    name,
                    "org.apache.spark.deploy.worker.Worker",
                    List.of(
                            "--host",
                            HOST,
                            "--webui-port",
                            "0",
                            "--cores",
                            "1",
                            "--memory",
                            "600m",
                            "--work-dir",
                            folder.resolve(name).toString(),
                            master));
        }
        for (String name : workers) {
            awaitLog(name, log -> log.contains("Successfully registered"));
        }
    }

    /** Runs the class behind {@code spark-submit} on the built jar. */
    Process submit(String name, int tasks, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of("--master", master, "--executor-memory", "512m"));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=" + HOST,
                "spark.driver.bindAddress=" + HOST,
                "spark.sojourn.tasks=" + tasks)) {
            Collections.addAll(line, "--conf", setting);
        }
        line.add(Path.of("target/sojourn-cluster.jar").toAbsolutePath().toString());
        Collections.addAll(line, arguments);
        return start(name, "org.apache.spark.deploy.SparkSubmit", line);
    }

    /** Those that this cluster's workers have started. */
    Stream<ProcessHandle> executors() {
        return processes.stream()
                .flatMap(Process::children)
                .filter(child -> child.info().command().orElse("").endsWith("java"));
    }

    String log(String name) {
        try {
            return Files.readString(folder.resolve(name + ".log"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    String output(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".out"));
    }

    void awaitLog(String name, Predicate<String> ready) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!ready.test(log(name))) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError(name + " did not get there:\n" + log(name));
            }
            Thread.sleep(100);
        }
    }

    private Process start(String name, String mainClass, List<String> arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx600m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-Dlog4j2.configurationFile="
                        + folder.resolve("log4j2.properties").toUri()));
        for (String opened :
                List.of("java.lang", "java.lang.invoke", "java.nio", "java.net", "java.util", "sun.nio.ch")) {
            line.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
        }
        Collections.addAll(line, "-cp", SPARK_HOME.resolve("jars") + "/*", mainClass);
        line.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectError(folder.resolve(name + ".log").toFile())
                .redirectOutput(folder.resolve(name + ".out").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        SPARK_HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        folder.toString()));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    @Override
    public void close() {
        List<ProcessHandle> all = processes.stream()
                .flatMap(process -> Stream.concat(Stream.of(process.toHandle()), process.descendants()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
    }
}

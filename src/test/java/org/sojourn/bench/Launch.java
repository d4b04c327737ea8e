package org.sojourn.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A program that was run to its end in a process of its own, and how long that took. */
record Launch(int status, String output, double wallSeconds) {
    static Launch of(String javaOptions, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Launch(process.onExit().join().exitValue(), output, (System.nanoTime() - start) / 1e9);
        } catch (IOException notInstalled) {
            return new Launch(-1, "", Double.NaN);
        }
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(output);
    }

    /** The time that it reported itself; NaN if it failed. */
    double seconds() {
        return status == 0 ? json().get("seconds").asDouble() : Double.NaN;
    }

    static double median(int runs, DoubleSupplier measure) {
        return DoubleStream.generate(measure).limit(runs).sorted().toArray()[runs / 2];
    }
}

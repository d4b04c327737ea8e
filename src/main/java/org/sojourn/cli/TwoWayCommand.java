package org.sojourn.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.Display;
import picocli.CommandLine;

/** {@code sojourn two-way}. */
@CommandLine.Command(description = "Map the best strategy over two parameters.", sortOptions = false)
final class TwoWayCommand extends SensitivityCommand {
    @Override
    SensitivitySetup varying(SensitivitySetup saved, List<RangeSetup> stretches) {
        if (stretches.size() != 2) {
            throw wrongUsage("Give --vary twice: first the parameter across, then the one up.");
        }
        return saved.withAcross(stretches.get(0)).withUp(stretches.get(1));
    }

    @Override
    Checked<Output> run(Model model, Work work) {
        return TwoWay.run(model, work).map(map -> Output.of(root -> fill(map, root), out -> draw(map, out)));
    }

    private static void fill(TwoWay map, JsonObject root) {
        int side = map.points();
        root.put("across", SensitivityCommand.json(map.across())).put("up", SensitivityCommand.json(map.up()));
        double[] shares = map.shares();
        IntStream.range(0, shares.length).forEach(i -> root.object("shares")
                .put(map.project().strategies().get(i).name(), shares[i]));
        root.put(
                "points",
                IntStream.range(0, side * side)
                        .mapToObj(i -> withResult(
                                new JsonObject()
                                        .put("across", map.across().at(i % side, side))
                                        .put("up", map.up().at(i / side, side)),
                                map.project(),
                                map.results().get(i)))
                        .toList());
    }

    /** A character a point, with the highest row at the top. */
    private static void draw(TwoWay map, PrintWriter out) {
        Project project = map.project();
        TextTable rows = new TextTable(
                0,
                map.up().name(),
                map.across().name() + " from " + Display.number(map.across().from()) + " to "
                        + Display.number(map.across().to()));
        for (int i = map.points() - 1; i >= 0; i--) {
            int row = i;
            rows.row(
                    Display.number(map.up().at(row, map.points())),
                    IntStream.range(0, map.points())
                            .mapToObj(column -> map.leaders(column, row).stream()
                                    .map(TwoWayCommand::letter)
                                    .reduce((one, other) -> "=")
                                    .orElse("."))
                            .collect(Collectors.joining()));
        }
        rows.print(
                "The best choice at "
                        + Display.of(project).perEffect(project.settings().wtp()),
                out);
        TextTable key = new TextTable(2, "Letter", "Strategy", "Share of the map");
        double[] shares = map.shares();
        IntStream.range(0, shares.length)
                .forEach(i -> key.row(letter(i), project.strategies().get(i).title(), Display.percent(shares[i])));
        key.print("Key", out);
    }

    private static String letter(int strategy) {
        return strategy < 26 ? Character.toString('A' + strategy) : "*";
    }
}

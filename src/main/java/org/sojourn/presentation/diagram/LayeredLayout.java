package org.sojourn.presentation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Sorts states into columns with few crossing arrows, by the Eclipse Layout Kernel's layered algorithm. */
final class LayeredLayout {
    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayeredLayout() {}

    /** The columns from left to right, each from top to bottom. A move is a pair of states, from and to. */
    static synchronized List<List<Integer>> of(List<Integer> states, List<int[]> moves) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        Map<Integer, ElkNode> nodes = new LinkedHashMap<>();
        for (int state : states) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(Diagram.STATE_WIDTH, Diagram.STATE_HEIGHT);
            nodes.put(state, node);
        }
        Set<List<Integer>> joined = moves.stream()
                .map(move -> List.of(move[0], move[1]))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (List<Integer> pair : joined) {
            ElkNode from = nodes.get(pair.get(0));
            ElkNode to = nodes.get(pair.get(1));
            // Where people move both ways, the state listed first goes on the left.
            boolean returning = pair.get(0) > pair.get(1) && joined.contains(List.of(pair.get(1), pair.get(0)));
            if (from != null && to != null && !returning) {
                ElkGraphUtil.createSimpleEdge(from, to);
            }
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        List<List<Integer>> columns = new ArrayList<>();
        List<Map.Entry<Integer, ElkNode>> placed = new ArrayList<>(nodes.entrySet());
        while (!placed.isEmpty()) {
            double edge = placed.stream()
                            .mapToDouble(node -> node.getValue().getX())
                            .min()
                            .orElseThrow()
                    + Diagram.STATE_WIDTH;
            columns.add(placed.stream()
                    .filter(node -> node.getValue().getX() < edge)
                    .sorted(Comparator.comparingDouble(node -> node.getValue().getY()))
                    .map(Map.Entry::getKey)
                    .toList());
            placed.removeIf(node -> node.getValue().getX() < edge);
        }
        return columns;
    }
}

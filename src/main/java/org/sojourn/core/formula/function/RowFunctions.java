package org.sojourn.core.formula.function;

import java.util.List;
import java.util.function.BinaryOperator;
import org.sojourn.core.formula.graph.Node;

/**
 * Sums and products over a table's rows. Resolving writes the formula out for each row, so a call's arguments are the
 * table and then one for each row.
 */
public final class RowFunctions {
    public static final String SUM = "sum_over";
    public static final String PRODUCT = "product_over";

    private RowFunctions() {}

    /** Whether a name, as it was written, is one of these. */
    public static boolean includes(String name) {
        return name.equalsIgnoreCase(SUM) || name.equalsIgnoreCase(PRODUCT);
    }

    static List<Definition> all() {
        return List.of(
                Definition.Group.TABLES.number(
                        SUM + "(table, formula)",
                        "The formula for each row, added up. In it a column's name means that row's cell.",
                        call -> reduce(call, 0, call.graph()::add)),
                Definition.Group.TABLES.number(
                        PRODUCT + "(table, formula)",
                        "The formula for each row, multiplied. In it a column's name means that row's cell.",
                        call -> reduce(call, 1, call.graph()::multiply)));
    }

    private static Node reduce(Call call, double ofNoRows, BinaryOperator<Node> operation) {
        List<Term> rows = call.moreByPosition();
        String what = " of " + call.table("table").name() + ", the formula of " + call.function() + "()";
        Node result = call.graph().constant(ofNoRows);
        for (int row = 0; row < rows.size(); row++) {
            Node term = rows.get(row).asNumber(call.graph(), "In row " + (row + 1) + what);
            result = row == 0 ? term : operation.apply(result, term);
        }
        return result;
    }
}

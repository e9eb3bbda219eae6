package eu.ownfunds.input.values;

import eu.ownfunds.facts.Origin;

/** How a column, or a whole file, writes its numbers and dates. Dotted dates are a habit apart from the others. */
public record Notation(FormatEvidence marks, FormatEvidence orders, FormatEvidence dottedOrders) {
    public Notation() {
        this(new FormatEvidence(), new FormatEvidence(), new FormatEvidence());
    }

    void add(WrittenDay day, Origin origin, String text) {
        if (!day.fixed()) {
            (day.dotted() ? dottedOrders : orders).add(day.possibleOrders(), origin, text);
        }
    }

    void add(Notation other) {
        marks.add(other.marks);
        orders.add(other.orders);
        dottedOrders.add(other.dottedOrders);
    }
}

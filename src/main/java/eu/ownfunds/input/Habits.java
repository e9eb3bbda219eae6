package eu.ownfunds.input;

import eu.ownfunds.facts.Origin;

/** How a column, or a whole file, writes its numbers and dates. Dotted dates are a habit apart from the others. */
record Habits(Evidence marks, Evidence orders, Evidence dottedOrders) {
    Habits() {
        this(new Evidence(), new Evidence(), new Evidence());
    }

    void add(WrittenDay day, Origin origin, String text) {
        if (!day.fixed()) {
            (day.dotted() ? dottedOrders : orders).add(day.possibleOrders(), origin, text);
        }
    }

    void add(Habits other) {
        marks.add(other.marks);
        orders.add(other.orders);
        dottedOrders.add(other.dottedOrders);
    }
}

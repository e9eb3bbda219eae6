package eu.ownfunds.input.values;

import eu.ownfunds.facts.Origin;
import org.jspecify.annotations.Nullable;

/** What some cells say on one question of format. Each answer is a bit, and a cell rules out those it does not fit. */
final class FormatEvidence {
    static final int ANY = 7;

    private int possible = ANY;
    private Witness decisive = new Witness(Origin.NONE, "");
    private @Nullable Contradiction contradiction;

    record Witness(Origin origin, String text) {}

    record Contradiction(Witness earlier, Witness later) {}

    /** A cell that fits no answer is at fault by itself, and says nothing. */
    void add(int answers, Origin origin, String text) {
        int left = possible & answers;
        if (answers == 0 || left == possible || contradiction != null) {
            return;
        }
        if (left == 0) {
            contradiction = new Contradiction(decisive, new Witness(origin, text));
        } else {
            possible = left;
            decisive = new Witness(origin, text);
        }
    }

    void add(FormatEvidence other) {
        add(other.possible, other.decisive.origin(), other.decisive.text());
        if (contradiction == null) {
            contradiction = other.contradiction;
        }
    }

    @Nullable
    Contradiction contradiction() {
        return contradiction;
    }

    /** The answers left open by each of these in turn. None overrules an earlier one, and a contradiction ends the search. */
    static int settle(FormatEvidence... nearestFirst) {
        int open = ANY;
        for (FormatEvidence each : nearestFirst) {
            if (each.contradiction != null) {
                break;
            } else if ((open & each.possible) != 0) {
                open &= each.possible;
            }
        }
        return open;
    }
}

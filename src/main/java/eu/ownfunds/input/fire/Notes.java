package eu.ownfunds.input.fire;

import eu.ownfunds.facts.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a translation left out or had to assume: for each cause, a count of the records and the first few ids. */
final class Notes {
    private static final int IDS_SHOWN = 3;
    private static final int LONGEST_ID = 60;
    private static final int MOST_CAUSES = 60;
    private static final int MOST_FIELDS = 150;

    private final List<String> general = new ArrayList<>();
    private final Map<Cause, Tally> tallies = new LinkedHashMap<>();
    private final Map<RecordType, SortedSet<String>> unread = new EnumMap<>(RecordType.class);
    private boolean closed;

    private record Cause(String label, boolean leftOut, String why) {}

    private static final class Tally {
        private final List<String> ids = new ArrayList<>();
        private long count;
    }

    void general(String note) {
        general.add("FIRE: " + note);
    }

    void leftOut(FireRecord entry, String why) {
        add(new Cause(entry.label(), true, why), entry);
    }

    /** A record that is used, but not in full or not without an assumption. */
    void caveat(FireRecord entry, String what) {
        add(new Cause(entry.label(), false, what), entry);
    }

    private void add(Cause cause, FireRecord entry) {
        if (closed) {
            return;
        }
        // Only the labels come from the input, so only they could make the causes grow without end.
        Cause kept = tallies.size() < MOST_CAUSES || tallies.containsKey(cause) || entry.type() != RecordType.OTHER
                ? cause
                : new Cause("other", cause.leftOut(), cause.why());
        Tally tally = tallies.computeIfAbsent(kept, unused -> new Tally());
        if (tally.count++ < IDS_SHOWN) {
            tally.ids.add(shortened(entry.text("id")));
        }
    }

    /** Remembers the fields of a used record that nothing reads. */
    void used(FireRecord entry) {
        if (closed) {
            return;
        }
        if (entry.hasEuropeanMidnight()) {
            caveat(
                    entry,
                    "a time in UTC that is midnight in Europe is read as the day that begins there, except in a record's date at the end of a month");
        }
        for (String field : entry.fieldNames()) {
            if (!entry.type().reads(field)) {
                SortedSet<String> fields = unread.computeIfAbsent(entry.type(), unused -> new TreeSet<>());
                fields.add(fields.size() < MOST_FIELDS ? shortened(field) : "...");
            }
        }
    }

    /** The warnings. Later passes over the same records add nothing. */
    List<String> close() {
        closed = true;
        List<String> warnings = new ArrayList<>(general);
        tallies.forEach((cause, tally) -> warnings.add("FIRE: " + (cause.leftOut() ? "left out " : "in ")
                + tally.count + " " + cause.label() + (tally.count == 1 ? " record (" : " records (")
                + String.join(", ", tally.ids) + (tally.count > IDS_SHOWN ? ", ...)" : ")")
                + (cause.leftOut() ? ": " : ", ") + cause.why()));
        unread.forEach((type, fields) -> warnings.add(
                "FIRE: these fields of " + Words.of(type) + " records are not used: " + String.join(", ", fields)));
        return warnings;
    }

    static String shortened(String text) {
        return text.length() > LONGEST_ID ? text.substring(0, LONGEST_ID) + "..." : text;
    }
}

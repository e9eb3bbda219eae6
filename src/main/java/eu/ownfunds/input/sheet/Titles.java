package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Faults;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.values.BadCell;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.WrittenDay;
import eu.ownfunds.input.values.WrittenNumber;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The lines above a header. They are not read, unless leaving them out would change a figure, which is a fault. */
final class Titles {
    private static final int SHOWN = 60;

    private final Header header;
    private final boolean declared;
    private final Faults faults;
    private final Captions captions;
    private String first = "";
    private int count;

    /** Where a mapping has {@code declared} the header's row, nothing above it is taken for data. */
    Titles(Header header, boolean declared, Faults faults, Captions captions) {
        this.captions = captions;
        this.header = header;
        this.declared = declared;
        this.faults = faults;
    }

    void add(List<String> texts, Origin origin) {
        String title = texts.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
        if (count++ == 0) {
            first = title.length() > SHOWN ? title.substring(0, SHOWN) + "..." : title;
        }
        if (!declared && looksLikeRow(texts)) {
            faults.add(
                    FaultCode.BAD_ROW,
                    origin,
                    "this looks like a row of the table, but stands above its header; move it, or else "
                            + Formats.advice("header_row: " + header.origin().row()));
        } else {
            captions.title(title, origin);
        }
    }

    private boolean looksLikeRow(List<String> texts) {
        boolean amount = false;
        for (Field field : header.fields()) {
            String text = field.place() < texts.size() ? texts.get(field.place()) : "";
            boolean number = WrittenNumber.of(text) != null;
            if (field.isRequired() && (text.isEmpty() || (field.type().isEnum() && !isWord(field, text)))) {
                return false;
            }
            amount |= field.type() == Money.class ? number : field.isRequired() && WrittenDay.of(text, false) != null;
        }
        return amount;
    }

    private static boolean isWord(Field field, String text) {
        try {
            return field.read(Cell.Kind.TEXT, text, "") != null;
        } catch (BadCell e) {
            return false;
        }
    }

    Optional<String> warning() {
        return count == 0 || declared
                ? Optional.empty()
                : Optional.of(header.origin() + " is the header; what stands above it was not read: \"" + first + "\""
                        + (count > 1 ? " and " + (count - 1) + " more" : ""));
    }
}

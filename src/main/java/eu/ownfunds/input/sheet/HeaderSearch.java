package eu.ownfunds.input.sheet;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.TableSchema;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the header among the first lines of a sheet. */
public final class HeaderSearch {
    private final Set<String> known;
    private final Set<String> required;
    private final int givenRow;
    private final boolean first;
    private @Nullable Line best;
    private long bestScore;
    private int seen;

    /** Ends a scan early. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;

        Enough() {
            super(null, null, false, false);
        }
    }

    private HeaderSearch(Sheet sheet, TableSchema table, TableMapping mapping) {
        this.known = namesOf(table, mapping);
        this.required = table.columns().stream()
                .filter(column -> column.required() && !mapping.constants().containsKey(column.name()))
                .map(column -> Texts.fold(mapping.nameOf(column)))
                .collect(Collectors.toSet());
        this.first = sheet.hasNamedCells();
        this.givenRow = first ? 0 : mapping.formats().headerRow();
    }

    /** The folded names that a header of the table may have. */
    public static Set<String> namesOf(TableSchema table, TableMapping mapping) {
        return table.columns().stream()
                .map(column -> Texts.fold(mapping.nameOf(column)))
                .collect(Collectors.toSet());
    }

    /** The first line with every required column and two known ones, or else the likeliest; null in an empty sheet. */
    public static @Nullable Line find(Sheet sheet, TableSchema table, TableMapping mapping) {
        HeaderSearch search = new HeaderSearch(sheet, table, mapping);
        try {
            sheet.scan(search::consider);
        } catch (Enough found) {
            return search.best;
        }
        if (search.givenRow > 0) {
            throw InputException.of(
                    FaultCode.BAD_MAPPING,
                    sheet.origin().toString(),
                    "the mapping's header_row is " + search.givenRow + ", which holds nothing");
        }
        return search.best;
    }

    private void consider(Line line) {
        List<String> names = Header.namesIn(line).stream()
                .filter(name -> !name.isEmpty())
                .map(Texts::fold)
                .toList();
        if (first || (line.origin().row() == givenRow && !names.isEmpty())) {
            best = line;
            throw new Enough();
        } else if (names.isEmpty() || givenRow > 0) {
            return;
        }
        long matches = names.stream().distinct().filter(known::contains).count();
        boolean sure = matches > 1 && names.containsAll(required);
        // "Currency, EUR" above the header is a note, and a header that names no known column is still no title.
        long score = 4 * matches + (matches == names.size() ? 2 : 0) + (names.size() > 1 ? 1 : 0);
        if (sure || best == null || score > bestScore) {
            best = line;
            bestScore = score;
        }
        if (sure || ++seen > Limits.TITLE_LINES) {
            throw new Enough();
        }
    }
}

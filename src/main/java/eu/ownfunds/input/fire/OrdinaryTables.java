package eu.ownfunds.input.fire;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.holdings.Issuer;
import eu.ownfunds.facts.institution.ExchangeRate;
import eu.ownfunds.facts.institution.Institution;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the ordinary tables beside a set of FIRE records say.
 *
 * @param issuers the ids of the table {@code issuers}
 * @param tables the names of all the tables that are given
 */
public record OrdinaryTables(
        @Nullable Institution institution, List<ExchangeRate> rates, Set<String> issuers, Set<String> tables) {
    /** From the rows of the tables {@code institution}, {@code rates} and {@code issuers}. */
    public static OrdinaryTables of(List<Row> rows, Set<String> tables) {
        return new OrdinaryTables(
                all(rows, Institution.class).findFirst().orElse(null),
                all(rows, ExchangeRate.class).toList(),
                all(rows, Issuer.class).map(Issuer::issuerId).collect(Collectors.toUnmodifiableSet()),
                Set.copyOf(tables));
    }

    private static <T> Stream<T> all(List<Row> rows, Class<T> type) {
        return rows.stream().filter(type::isInstance).map(type::cast);
    }
}

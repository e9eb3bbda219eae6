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
 * @param holdings whether there is a table {@code holdings}
 */
public record Beside(
        @Nullable Institution institution, List<ExchangeRate> rates, Set<String> issuers, boolean holdings) {
    /** From the rows of the tables {@code institution}, {@code rates} and {@code issuers}. */
    public static Beside of(List<Row> rows, boolean holdings) {
        return new Beside(
                all(rows, Institution.class).findFirst().orElse(null),
                all(rows, ExchangeRate.class).toList(),
                all(rows, Issuer.class).map(Issuer::issuerId).collect(Collectors.toUnmodifiableSet()),
                holdings);
    }

    private static <T> Stream<T> all(List<Row> rows, Class<T> type) {
        return rows.stream().filter(type::isInstance).map(type::cast);
    }
}

package eu.ownfunds.results;

import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.json.Json;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** Every result of one run, held in memory. */
@Generated
@Value.Immutable
@Json({"summary", "exposures", "deductions", "findings", "figures"})
public interface Assessment {
    Summary summary();

    List<ExposureResult> exposures();

    List<Deduction> deductions();

    List<Finding> findings();

    List<Figure> figures();

    /** The cells of the COREP templates, as in {@link Summary#corep()}. */
    @Value.NonAttribute
    default List<CorepCell> corep() {
        return summary().corep();
    }

    default Optional<ExposureResult> exposure(String exposureId) {
        return exposures().stream()
                .filter(result -> result.subject().equals(exposureId))
                .findFirst();
    }

    /** A figure of the institution as a whole, such as {@code cet1}. */
    default Optional<Figure> figure(String name) {
        return figure(name, "");
    }

    default Optional<Figure> figure(String name, String subject) {
        return figures().stream()
                .filter(figure -> figure.name().equals(name) && figure.subject().equals(subject))
                .findFirst();
    }

    /** Takes each value by name. */
    @Internal
    final class Builder extends ImmutableAssessment.Builder {}
}

package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Tier;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code index_constituents} table. */
@Table(
        name = "index_constituents",
        description = "The capital instruments of the institution and of financial sector entities in each index.",
        key = {"index_id", "security_id"})
@Generated
@Value.Immutable
public interface IndexConstituent extends Row {
    @Column(value = "The index.", refersTo = "indices")
    String indexId();

    @Column("The instrument, named as in holdings.")
    String securityId();

    @Column("Its issuer.")
    @Nullable
    String issuerId();

    @Column("The tier in which it would count had the institution issued it.")
    Tier tier();

    @Column("As in holdings; derived from issuers if empty.")
    @Nullable
    Relation relation();

    @Column("Its share of the index.")
    Rate weight();

    @Override
    @Value.NonAttribute
    default String subject() {
        return indexId() + "/" + securityId();
    }

    /** For rules: Drools takes a name that starts with "is" for a flag, unless it has a getter. */
    @Value.NonAttribute
    default @Nullable String getIssuerId() {
        return issuerId();
    }

    /** The share of an index that these constituents make up together. */
    static Rate weightOf(List<IndexConstituent> parts) {
        return parts.stream().map(IndexConstituent::weight).reduce(Rate.ZERO, Rate::plus);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableIndexConstituent.Builder {}
}

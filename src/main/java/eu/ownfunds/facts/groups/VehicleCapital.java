package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Money;
import org.jspecify.annotations.Nullable;

/** What third parties hold in a special purpose entity that meets its conditions, and whose capital it funds. */
public record VehicleCapital(String subsidiaryId, @Nullable String parentId, Money at1, Money t2) {}

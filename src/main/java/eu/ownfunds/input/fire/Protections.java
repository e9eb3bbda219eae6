package eu.ownfunds.input.fire;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the rows of {@code protection} from collateral and from the guarantees of loans. */
final class Protections {
    static final String COLUMNS = "exposure_id kind amount currency";

    private static final String UNFUNDED = "other_unfunded";
    private static final Set<RecordType> COLLATERAL = Set.of(RecordType.COLLATERAL);

    private final Records records;
    private final Snapshot snapshot;
    private final Notes notes;
    private final Map<String, Guarantor> guarantors = new HashMap<>();
    private final Map<String, LocalDate> valued = new HashMap<>();
    private final Map<String, Link> loans = new HashMap<>();
    private final Map<String, Link> accounts = new HashMap<>();
    private boolean anyGuarantee;

    /** The kind of protection that an entity gives; empty for a public body whose risk weight is not shown as nil. */
    private record Guarantor(String kind, LocalDate date) {}

    /** A loan or an account that collateral names. It has a weight if it is an exposure. */
    private static final class Link {
        private boolean found;
        private boolean guaranteed;
        private @Nullable BigDecimal weight;
    }

    Protections(Records records, Snapshot snapshot, Notes notes) {
        this.records = records;
        this.snapshot = snapshot;
        this.notes = notes;
        records.each(Set.of(RecordType.ENTITY), this::learn);
        records.each(COLLATERAL, this::survey);
    }

    private void learn(FireRecord entity) {
        String type = entity.word("type");
        if (type.equals("export_credit_agency") || FireWords.PUBLIC_BODIES.contains(type)) {
            BigDecimal weight = entity.number("risk_weight_std");
            String kind = weight != null && weight.signum() == 0 ? "public_guarantee" : "";
            guarantors.merge(
                    entity.id(),
                    new Guarantor(type.equals("export_credit_agency") ? type : kind, entity.date()),
                    (old, next) -> distance(next.date()) < distance(old.date()) ? next : old);
        }
    }

    private long distance(LocalDate day) {
        return Math.abs(ChronoUnit.DAYS.between(day, snapshot.date()));
    }

    private void survey(FireRecord collateral) {
        records.refuseSlips(collateral);
        LocalDate date = collateral.date().equals(snapshot.date()) ? snapshot.date() : collateral.date();
        if (date.isAfter(snapshot.date()) || (snapshot.history() && date.isBefore(snapshot.date()))) {
            return;
        }
        valued.merge(collateral.id(), date, (old, next) -> {
            if (old.equals(next)) {
                throw collateral.fault(
                        "id", "another collateral record has this id and date; list all its loans in one");
            }
            return old.isAfter(next) ? old : next;
        });
        collateral.texts("loan_ids").forEach(id -> loans.computeIfAbsent(id, unused -> new Link()));
        collateral.texts("account_ids").forEach(id -> accounts.computeIfAbsent(id, unused -> new Link()));
    }

    /** Must be told of every position of the day before any row is made. */
    void position(FireRecord entry, Use use) {
        boolean guaranteed = isGuaranteed(entry, use);
        anyGuarantee |= guaranteed;
        Link link = entry.type() == RecordType.SECURITY
                ? null
                : (entry.type() == RecordType.LOAN ? loans : accounts).get(entry.id());
        if (link == null) {
            return;
        }
        link.found = true;
        if (!use.kind().isEmpty()) {
            LocalDate granted = Exposures.granted(entry, use.kind().equals(Use.DEBT));
            link.guaranteed = guaranteed;
            link.weight = granted != null && granted.isAfter(snapshot.date())
                    ? BigDecimal.ZERO
                    : snapshot.currencies().reported(entry, Exposures.gross(entry));
        }
    }

    private boolean isGuaranteed(FireRecord entry, Use use) {
        if (entry.type() != RecordType.LOAN || use.kind().isEmpty()) {
            return false;
        } else if (entry.text("guarantee_amount").isEmpty()
                && !entry.text("guarantor_id").isEmpty()) {
            notes.caveat(entry, "guarantor_id comes with no guarantee_amount, so the guarantee is not counted");
        }
        return entry.amount("guarantee_amount").signum() > 0;
    }

    void rows(Consumer<FireSheet.Draft> rows) {
        if (anyGuarantee) {
            records.each(Set.of(RecordType.LOAN), loan -> {
                if (loan.date().equals(snapshot.date())
                        && Use.of(loan).isUsed()
                        && loan.amount("guarantee_amount").signum() > 0) {
                    rows.accept(row(loan, loan.id(), guaranteeKind(loan), loan.amount("guarantee_amount")));
                }
            });
        }
        records.each(COLLATERAL, collateral -> {
            String why = whyNot(collateral);
            if (why.isEmpty()) {
                share(collateral, rows);
            } else {
                notes.leftOut(collateral, why);
            }
        });
    }

    private String guaranteeKind(FireRecord loan) {
        Guarantor guarantor = guarantors.get(loan.text("guarantor_id"));
        if (guarantor != null && guarantor.kind().isEmpty()) {
            notes.caveat(
                    loan,
                    "a public body's guarantee counts as other_unfunded; it is a public_guarantee only if the"
                            + " guarantor's record has \"risk_weight_std\": 0");
        }
        return guarantor == null || guarantor.kind().isEmpty() ? UNFUNDED : guarantor.kind();
    }

    private String whyNot(FireRecord collateral) {
        LocalDate start = collateral.day("start_date");
        LocalDate end = collateral.day("end_date");
        if (!collateral.date().equals(valued.get(collateral.id()))) {
            return "it is of another date than " + snapshot.date();
        } else if ((start != null && start.isAfter(snapshot.date()))
                || (end != null && end.isBefore(snapshot.date()))) {
            return "its start_date and end_date say that it is not recognised on " + snapshot.date();
        } else if (Denominations.isMetal(collateral)) {
            return "its value is in a precious metal, which has no minor unit; give it in a currency";
        } else if (collateral.denies("regulated")) {
            return "regulated is false, so it is not recognised for credit risk";
        }
        return kindOf(collateral).isEmpty() ? "its type is missing, or none of the standard's" : "";
    }

    private static String kindOf(FireRecord collateral) {
        String type = collateral.word("type");
        if (FireWords.PROPERTY.contains(type)) {
            return "immovable_property";
        } else if (FireWords.OTHER_COLLATERAL.contains(type)) {
            return "other_funded";
        }
        return type.equals("guarantee") ? UNFUNDED : "";
    }

    /** Cuts the value by the balances that it secures, so that the parts add up to it exactly. */
    private void share(FireRecord collateral, Consumer<FireSheet.Draft> rows) {
        Map<String, Link> named = new LinkedHashMap<>();
        collateral.texts("loan_ids").forEach(id -> named.put(id, Objects.requireNonNull(loans.get(id))));
        collateral.texts("account_ids").forEach(id -> named.put(id, Objects.requireNonNull(accounts.get(id))));
        boolean missing = named.values().stream().anyMatch(link -> !link.found);
        named.values().removeIf(link -> link.weight == null);
        if (named.isEmpty()) {
            notes.leftOut(collateral, "its loan_ids and account_ids name no exposure of this input");
            return;
        } else if (missing) {
            notes.caveat(collateral, "some loan_ids or account_ids are not in the input, and take no share of it");
        }
        notes.used(collateral);
        String kind = kindOf(collateral);
        BigDecimal value = valueOf(collateral);
        BigDecimal total = named.values().stream()
                .map(link -> Objects.requireNonNull(link.weight))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean equally = total.signum() == 0;
        BigDecimal whole = equally ? BigDecimal.valueOf(named.size()) : total;
        BigDecimal weighed = BigDecimal.ZERO;
        BigDecimal given = BigDecimal.ZERO;
        for (Map.Entry<String, Link> each : new TreeMap<>(named).entrySet()) {
            weighed = weighed.add(equally ? BigDecimal.ONE : Objects.requireNonNull(each.getValue().weight));
            BigDecimal upToHere = value.multiply(weighed).divide(whole, 0, RoundingMode.HALF_UP);
            if (kind.equals(UNFUNDED) && each.getValue().guaranteed) {
                notes.caveat(collateral, "a guarantee is not counted for a loan that has its own guarantee_amount");
            } else {
                rows.accept(row(collateral, each.getKey(), kind, upToHere.subtract(given)));
            }
            given = upToHere;
        }
    }

    /** In minor units: the value after the record's own haircuts and the claims of others. */
    private BigDecimal valueOf(FireRecord collateral) {
        collateral.required("value", collateral.signed("value"));
        BigDecimal kept =
                BigDecimal.ONE.subtract(haircut(collateral, "vol_adj")).subtract(haircut(collateral, "vol_adj_fx"));
        BigDecimal charge = collateral.number("charge");
        if (charge != null
                && charge.compareTo(BigDecimal.ONE) > 0
                && collateral.text("claims").isEmpty()) {
            notes.caveat(collateral, "a later charge gives no claims of others, so its whole value counts");
        }
        if (Denominations.statedIn(collateral).isEmpty()) {
            notes.caveat(collateral, Fire.noCurrency(snapshot));
        }
        return collateral
                .amount("value")
                .multiply(kept)
                .subtract(collateral.amount("claims"))
                .max(BigDecimal.ZERO)
                .setScale(0, RoundingMode.HALF_UP);
    }

    private static BigDecimal haircut(FireRecord collateral, String field) {
        BigDecimal haircut = Objects.requireNonNullElse(collateral.number(field), BigDecimal.ZERO);
        if (haircut.signum() < 0 || haircut.compareTo(BigDecimal.ONE) > 0) {
            throw collateral.fault(field, "expected a share from 0 to 1, such as 0.15 for 15%");
        }
        return haircut;
    }

    private FireSheet.Draft row(FireRecord entry, String exposure, String kind, BigDecimal minor) {
        String foreign = snapshot.currencies().foreign(entry);
        return new FireSheet.Draft(entry.origin())
                .text("exposure_id", exposure)
                .text("kind", kind)
                .text("currency", foreign.isEmpty() ? snapshot.currencies().reporting() : foreign)
                .number("amount", snapshot.currencies().major(entry, minor));
    }
}

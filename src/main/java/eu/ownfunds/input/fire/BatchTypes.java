package eu.ownfunds.input.fire;

import eu.ownfunds.input.document.Node;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the type of the records in a batch, which the standard's batch form does not state. */
final class BatchTypes {
    private static final Set<String> OTHER_FIELDS = FireWords.words("asset_class leg leg_type loan_id derivative_id");
    private static final Set<String> COLLATERAL_FIELDS = FireWords.words("value loan_ids account_ids");
    private static final Set<String> SECURITY_FIELDS =
            FireWords.words("isin_code sft_type mtm_dirty mtm_clean issue_date maturity_date");
    private static final Set<String> LOAN_FIELDS = FireWords.words("accrued_interest_balance secured customers");
    private static final Set<String> POSITION_FIELDS = FireWords.words("balance notional_amount asset_liability");
    private static final Set<String> ENTITY_FIELDS = FireWords.words("name legal_entity_name lei_code");
    private static final Set<String> ENTITY_TYPES =
            FireWords.words("corporate credit_institution export_credit_agency individual insurer natural_person sme");

    private BatchTypes() {}

    /** The type that a record's own fields show, if they show one. */
    static Optional<RecordType> shownBy(Node node) {
        Map<String, Node> fields = node instanceof Node.Fields map ? map.fields() : Map.of();
        String type = fields.get("type") instanceof Node.Text text ? text.text() : "";
        if (fields.containsKey("quote_currency_code")) {
            return Optional.of(RecordType.EXCHANGE_RATE);
        } else if (hasAny(fields, OTHER_FIELDS)) {
            return Optional.of(RecordType.OTHER);
        } else if (hasAny(fields, COLLATERAL_FIELDS) && !fields.containsKey("balance")) {
            return Optional.of(RecordType.COLLATERAL);
        } else if (hasAny(fields, SECURITY_FIELDS) && !FireWords.LOAN_TYPES.contains(type)) {
            return Optional.of(RecordType.SECURITY);
        } else if (hasAny(fields, POSITION_FIELDS)) {
            return position(fields, type);
        }
        return hasAny(fields, ENTITY_FIELDS) || ENTITY_TYPES.contains(type) || FireWords.PUBLIC_BODIES.contains(type)
                ? Optional.of(RecordType.ENTITY)
                : Optional.empty();
    }

    private static Optional<RecordType> position(Map<String, Node> fields, String type) {
        Set<RecordType> types = EnumSet.noneOf(RecordType.class);
        if (FireWords.LOAN_TYPES.contains(type) || hasAny(fields, LOAN_FIELDS)) {
            types.add(RecordType.LOAN);
        }
        if (FireWords.CUSTOMER_ACCOUNTS.contains(type) || FireWords.LEDGER_ACCOUNTS.contains(type)) {
            types.add(RecordType.ACCOUNT);
        }
        if (FireWords.DEBT_SECURITIES.contains(type)
                || FireWords.SHARES.contains(type)
                || FireWords.FINANCIAL_GUARANTEES.contains(type)
                || FireWords.OTHER_COMMITMENTS.contains(type)) {
            types.add(RecordType.SECURITY);
        }
        return only(types);
    }

    /** The type of those records that do not show their own: the one that the others show, or that a name does. */
    static Optional<RecordType> ofRest(FireBatch batch) {
        Set<RecordType> shown = EnumSet.noneOf(RecordType.class);
        Set<RecordType> possible = EnumSet.allOf(RecordType.class);
        for (Node node : batch.records()) {
            Optional<RecordType> type = shownBy(node);
            type.ifPresent(shown::add);
            if (type.isEmpty() && node instanceof Node.Fields map && hasAny(map.fields(), POSITION_FIELDS)) {
                possible.retainAll(RecordType.POSITIONS);
            }
        }
        return Stream.of(
                        shown,
                        namedBy(batch.name()),
                        namedBy(String.valueOf(Path.of(batch.source()).getFileName())))
                .flatMap(types -> only(types.stream().filter(possible::contains).collect(Collectors.toSet())).stream())
                .findFirst();
    }

    private static Set<RecordType> namedBy(String name) {
        return Pattern.compile("[^A-Za-z]+")
                .splitAsStream(name)
                .map(RecordType::named)
                .filter(type -> type != RecordType.OTHER)
                .collect(Collectors.toSet());
    }

    private static Optional<RecordType> only(Set<RecordType> types) {
        return types.size() == 1 ? types.stream().findFirst() : Optional.empty();
    }

    private static boolean hasAny(Map<String, Node> fields, Set<String> names) {
        return !Collections.disjoint(fields.keySet(), names);
    }
}

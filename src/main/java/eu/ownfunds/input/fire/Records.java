package eu.ownfunds.input.fire;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.document.Node;
import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every record of an input, to be gone through by type. It gathers the faults of one pass before it gives up. */
final class Records {
    /** Fields that would count as nothing if a slip in their name went unseen. */
    private static final List<String> WEIGHTY = List.copyOf(FireWords.words("provision_amount impairment_amount"
            + " impairment_status impairment_date cum_write_offs default_date first_arrears_date arrears_balance"
            + " forbearance_date guarantee_amount currency_code customer_id regulatory_book on_balance_sheet"
            + " asset_liability capital_tier loan_ids account_ids resolution_date maturity_date start_date status"
            + " claims vol_adj"));

    private static final Set<String> LOOK_ALIKES = Set.of("last_arrears_date", "customers");
    private static final int MOST_NAMES = 10_000;

    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Optional<String>> meant = new HashMap<>();

    /** A batch, the type of its records that show none, and every type in it. */
    private record Part(FireBatch batch, @Nullable RecordType rest, Set<RecordType> types) {}

    Records(List<FireBatch> batches) {
        for (FireBatch batch : batches) {
            if (batch.keyed()) {
                RecordType type = RecordType.named(batch.name());
                refuseMisspelt(batch, type);
                parts.add(new Part(batch, type, EnumSet.of(type)));
            } else {
                RecordType rest = BatchTypes.ofRest(batch).orElse(null);
                Set<RecordType> types = EnumSet.noneOf(RecordType.class);
                batch.records().forEach(node -> types.add(typeOf(node, batch, rest)));
                parts.add(new Part(batch, rest, types));
            }
        }
    }

    private static void refuseMisspelt(FireBatch batch, RecordType type) {
        String hint = Names.hint(
                batch.name(), List.of("loan", "account", "security", "collateral", "exchange_rate", "guarantor"));
        if (type == RecordType.OTHER && !hint.isEmpty()) {
            throw InputException.of(batch.source(), "FIRE has no type of record " + batch.name() + hint);
        }
    }

    private static RecordType typeOf(Node node, FireBatch batch, @Nullable RecordType rest) {
        RecordType type = batch.keyed() ? rest : BatchTypes.shownBy(node).orElse(rest);
        if (type == null) {
            throw InputException.of(
                    new Origin(batch.source(), 0, node.line()).toString(),
                    "nothing shows which type of FIRE record this is; name the batch for its type, such as \"loans\","
                            + " or put its records under that key: \"data\": {\"loan\": [...]}");
        }
        return type;
    }

    /** Throws an {@link InputException} at the end if the reader threw any. */
    void each(Set<RecordType> types, Consumer<FireRecord> reader) {
        List<InputFault> faults = new ArrayList<>();
        long count = 0;
        for (Part part : parts) {
            if (Collections.disjoint(part.types(), types)) {
                continue;
            }
            Map<String, String> sources = new HashMap<>();
            int row = 0;
            for (Node node : part.batch().records()) {
                row++;
                RecordType type = typeOf(node, part.batch(), part.rest());
                try {
                    if (types.contains(type)) {
                        reader.accept(recordOf(node, type, part.batch(), row, sources));
                    }
                } catch (InputException e) {
                    if (InputException.hasRoom(count++)) {
                        faults.add(e.faults().get(0));
                    }
                }
            }
        }
        if (count > 0) {
            throw new InputException(faults, count);
        }
    }

    private static FireRecord recordOf(
            Node node, RecordType type, FireBatch batch, int row, Map<String, String> sources) {
        String label = batch.keyed() && (type == RecordType.OTHER || type == RecordType.ENTITY)
                ? Notes.shortened(batch.name())
                : Words.of(type);
        Origin origin =
                new Origin(sources.computeIfAbsent(label, key -> batch.source() + ", " + key), row, node.line());
        if (!(node instanceof Node.Fields map)) {
            throw InputException.of(origin.toString(), "expected a record: field names, each with its value");
        }
        return new FireRecord(type, label, origin, map.fields());
    }

    /** The standard allows further fields, but one that is nearly a weighty field that is absent is a slip. */
    void refuseSlips(FireRecord entry) {
        for (String field : entry.fieldNames()) {
            if (entry.type().reads(field) || LOOK_ALIKES.contains(field)) {
                continue;
            }
            if (meant.size() > MOST_NAMES) {
                meant.clear();
            }
            Optional<String> near = meant.computeIfAbsent(field, name -> Names.nearest(name, WEIGHTY));
            if (near.isPresent()
                    && entry.type().reads(near.get())
                    && !entry.fieldNames().contains(near.get())) {
                throw entry.fault(
                        field,
                        "FIRE has no such field; did you mean " + near.get()
                                + "? If it means something else, rename it");
            }
        }
    }
}

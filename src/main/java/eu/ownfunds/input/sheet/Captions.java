package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Faults;
import eu.ownfunds.dataset.Suspects.Conflict;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.CurrencyNames;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Scales;
import eu.ownfunds.schema.Tables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What a sheet's name, its titles and its columns' names say of the unit and the currency of its amounts. */
final class Captions {
    private static final int LONGEST = 2_000;

    private final Header header;
    private final List<Field> amounts;
    private final Faults faults;
    private final Consumer<String> warn;
    private final List<Claim> claims = new ArrayList<>();
    private final Set<Conflict> conflicts = new LinkedHashSet<>();

    /** The currencies that one caption names, for a column or, if that is empty, for the whole sheet. */
    private record Claim(String place, List<CurrencyNames.Named> named, String column) {}

    Captions(Sheet sheet, Header header, Faults faults, Consumer<String> warn) {
        this.header = header;
        this.amounts = header.fields().stream()
                .filter(field -> field.type() == Money.class)
                .toList();
        this.faults = faults;
        this.warn = warn;
        for (Field field : amounts) {
            String name = header.names().get(field.place());
            if (!name.equals(field.column().name())) {
                String place = header.origin() + ", column " + name;
                claims.add(new Claim(
                        place, CurrencyNames.inName(name), field.column().name()));
                Scales.inName(name).ifPresent(unit -> checkGivenUnit(place, unit, List.of(field)));
            }
        }
        if (isCaption(sheet)) {
            add(nameOf(sheet), sheet.origin(), "name", !(sheet instanceof DelimitedSheet));
        }
    }

    /** A file's name, such as million.csv, may well count its rows; it is heeded only if it has a currency. */
    private static boolean isCaption(Sheet sheet) {
        return !sheet.hasNamedCells()
                && Tables.named(nameOf(sheet)).isEmpty()
                && !(sheet instanceof DelimitedSheet
                        && CurrencyNames.inTitle(nameOf(sheet)).isEmpty());
    }

    private static String nameOf(Sheet sheet) {
        return sheet instanceof DelimitedSheet csv
                ? String.valueOf(csv.file().getFileName()).replaceFirst("\\.[^.]*$", "")
                : sheet.name();
    }

    /** Whether a sheet's name says that its amounts are not in whole units of a currency. */
    static boolean isTelling(Sheet sheet, String currency) {
        return isCaption(sheet)
                && (Scales.in(nameOf(sheet)).isPresent()
                        || CurrencyNames.contradict(CurrencyNames.inTitle(nameOf(sheet)), currency));
    }

    /** Names match without their punctuation, and a mapping takes any: "Provisions %" must not pass for amounts. */
    static Optional<String> objection(Field field, String name, boolean mapped) {
        if (field.type() != Money.class || name.equals(field.column().name())) {
            return Optional.empty();
        } else if (name.contains("%") && !mapped) {
            return Optional.of("this name suggests rates; expected amounts");
        }
        return field.hasUnit()
                ? Optional.empty()
                : Scales.inName(name).map(unit -> "this name " + Scales.notWhole(unit));
    }

    void title(String text, Origin origin) {
        add(text, origin, "title", true);
    }

    /** The name of a column that holds nothing may be a remark on the others. */
    void emptyColumn(String name) {
        add(name, header.origin(), "name of an empty column, " + name + ",", false);
    }

    private void add(String caption, Origin origin, String what, boolean sure) {
        if (amounts.isEmpty()) {
            return;
        }
        String text = caption.substring(0, Math.min(caption.length(), LONGEST));
        claims.add(new Claim(origin.toString(), CurrencyNames.inTitle(text), ""));
        Scales.in(text).ifPresent(unit -> {
            List<String> whole = amounts.stream()
                    .filter(field -> !field.hasUnit())
                    .map(field -> field.column().name())
                    .toList();
            if (sure && header.fields().stream().noneMatch(Field::hasUnit)) {
                faults.add(FaultCode.UNCLEAR_FORMAT, origin, "", text, "this " + what + " " + Scales.notWhole(unit));
            } else if (!whole.isEmpty()) {
                warn.accept(origin + ": no unit is given for " + String.join(", ", whole) + ", but this " + what + " "
                        + Scales.notWhole(unit));
                List<String> columns = whole.size() == amounts.size() ? List.of("") : whole;
                columns.forEach(column -> conflicts.add(new Conflict(column, unitsOf(unit), "whole units")));
            } else {
                checkGivenUnit(origin.toString(), unit, amounts);
            }
        });
    }

    /** A unit of 1 is how a mapping says that a caption is not to be heeded. */
    private void checkGivenUnit(String place, BigDecimal named, List<Field> fields) {
        if (fields.stream().allMatch(field -> field.hasUnit() && !field.isIn(named) && !field.isIn(BigDecimal.ONE))) {
            warn.accept(place + ": this suggests \"unit: " + named.toPlainString()
                    + "\", but the amounts are read in the other unit that the mapping gives");
            String column = fields.size() == 1 ? fields.get(0).column().name() : "";
            conflicts.add(new Conflict(column, unitsOf(named), "the mapping's unit"));
        }
    }

    private static String unitsOf(BigDecimal unit) {
        return "units of " + unit.toPlainString();
    }

    Set<Conflict> conflicts() {
        return conflicts;
    }

    /**
     * Warns of each caption that names another currency than the amounts were read in.
     *
     * @param read the currencies of the rows
     */
    void checkCurrencies(Collection<String> read, String reporting) {
        boolean byRow = header.fields().stream().anyMatch(Field::isCurrency);
        for (Claim claim : claims) {
            List<String> others = read.stream()
                    .filter(code -> CurrencyNames.contradict(claim.named(), code))
                    .toList();
            // Above rows that name their currencies, a title may give the reporting one, or any of theirs.
            boolean excused = byRow
                    && claim.column().isEmpty()
                    && (others.size() < read.size() || !CurrencyNames.contradict(claim.named(), reporting));
            if (!others.isEmpty() && !excused) {
                conflicts.add(new Conflict(claim.column(), claim.named().get(0).toString(), String.join(", ", others)));
                warn.accept(claim.place() + ": this names " + claim.named().get(0) + ", but "
                        + (byRow
                                ? "amounts are read as " + String.join(", ", others) + ", as the column currency says;"
                                        + " if they have been converted already, empty that column"
                                : "the amounts are read as " + others.get(0)
                                        + "; if they are not, give the rows a currency, or set institution.currency"));
            }
        }
    }
}

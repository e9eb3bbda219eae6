package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Faults;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the totals rows of one sheet from its data. A line is left out only where it is certainly a total; one that may
 * be either is a fault.
 */
public final class Totals {
    private static final Set<String> LABELS = Set.of(("total totals subtotal grandtotal overalltotal sum summe gesamt"
                    + " gesamtsumme zwischensumme insgesamt gesamtergebnis totale totali totalecomplessivo totaal"
                    + " subtotaal eindtotaal totaux soustotal totalgénéral totalgeneral totales totalgeral somme somma"
                    + " suma soma summa totalt ialt yhteensä razem ogółem celkem spolu skupaj ukupno összesen kokku"
                    + " kopā išviso σύνολο общо"
                    + " ergebnis gesamtbetrag endsumme totalegenerale totalsumma slutsumma totalsum hovedtotal"
                    + " kaikkiyhteensä łącznie sumakońcowa celkovýsoučet végösszeg σ")
            .split(" ", -1));
    private static final Set<String> ALL = Set.of("all", "alle", "alla", "tous", "tutti", "todos", "wszystkie");

    /** Among so few, a real row may well equal the rest. */
    private static final int FEW_ROWS = 5;

    private static final int LONGEST_LABEL = 80;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final List<Field> fields;
    private final List<Integer> unknownPlaces;
    private final TableSchema table;
    private final Faults faults;
    private final int idIndex;
    private final boolean keyed;
    private final Money[] sums;
    private final Money[] sumsBeforeSection;
    private long rows;
    private long rowsBeforeSection;
    private boolean sumsAreWhole = true;
    private boolean alwaysDescribed = true;
    private boolean idsHaveDigits = true;
    private @Nullable RowCells labelledFirst;
    private @Nullable Origin firstLabelledData;
    private @Nullable Origin doubtfulIfLast;
    private @Nullable Origin mustBeLast;
    private @Nullable Origin firstSkipped;
    private long skipped;

    private enum Verdict {
        DATA,
        TOTAL,
        DOUBTFUL
    }

    Totals(TableSchema table, Header header, Faults faults) {
        this.table = table;
        this.fields = header.fields();
        this.unknownPlaces = header.unknownPlaces();
        this.faults = faults;
        this.keyed = !table.key().isEmpty();
        List<ColumnSchema> ids = keyed
                ? table.key()
                : table.columns().stream()
                        .filter(column -> !column.refersTo().isEmpty())
                        .toList();
        this.idIndex =
                ids.isEmpty() ? -1 : fields.stream().map(Field::column).toList().indexOf(ids.get(0));
        this.sums = new Money[fields.size()];
        Arrays.fill(sums, Money.ZERO);
        this.sumsBeforeSection = sums.clone();
    }

    /** Whether a line is a row of the table, sound or not. Any other has been counted for a warning, or reported. */
    boolean isData(RowCells line, List<String> texts) {
        Verdict verdict = judge(line);
        doubtfulIfLast = verdict == Verdict.DATA && isSumInDisguise(line, texts) ? line.origin() : null;
        if (verdict == Verdict.DOUBTFUL) {
            doubt(line.origin());
        } else if (verdict == Verdict.TOTAL) {
            firstSkipped = skipped++ == 0 ? line.origin() : firstSkipped;
            rowsBeforeSection = rows;
            System.arraycopy(sums, 0, sumsBeforeSection, 0, sums.length);
        } else {
            count(line);
        }
        return verdict == Verdict.DATA;
    }

    private void count(RowCells line) {
        if (mustBeLast != null && !mustBeLast.equals(line.origin())) {
            doubt(mustBeLast);
            mustBeLast = null;
        }
        String id = idIndex < 0 ? "" : line.text(idIndex);
        idsHaveDigits = idsHaveDigits && hasDigit(id);
        if (keyed && isLabel(id)) {
            labelledFirst = rows == 0 ? line : labelledFirst;
            firstLabelledData = firstLabelledData == null ? line.origin() : firstLabelledData;
        }
        rows++;
        sumsAreWhole &= line.isSound();
        for (int index = 0; index < sums.length; index++) {
            if (line.value(index) instanceof Money amount) {
                sums[index] = sums[index].plus(amount);
            }
        }
    }

    /** A sound row that adds up, with words for an id among numbers, or with its label in a column of the bank's own. */
    private boolean isSumInDisguise(RowCells line, List<String> texts) {
        if (rows < 2 || idIndex < 0 || !keyed || !line.isSound() || !addsUp(line)) {
            return false;
        }
        return (idsHaveDigits && !hasDigit(line.text(idIndex)) && (rows > FEW_ROWS || isBare(line, idIndex)))
                || unknownPlaces.stream()
                        .filter(place -> place < texts.size())
                        .map(texts::get)
                        .anyMatch(text -> isLabel(text) || hasLabel(text));
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Whether the first row is the sum of all the others. */
    private boolean isHalfOfAll(RowCells first) {
        return rows > 2
                && IntStream.range(0, sums.length)
                        .allMatch(index -> !(first.value(index) instanceof Money amount)
                                || amount.plus(amount).compareTo(sums[index]) == 0);
    }

    private void doubt(Origin origin) {
        faults.add(
                FaultCode.BAD_ROW,
                origin,
                "this looks like a totals row, but cannot be told for sure from a row of the table; delete it or, if it"
                        + " is a real row, " + Formats.advice("totals: none"));
    }

    private Verdict judge(RowCells line) {
        String id = idIndex < 0 ? "" : line.text(idIndex);
        boolean real = line.isSound() && !(table.oneRow() && rows > 0);
        if (!real) {
            return rows == 0 ? Verdict.DATA : judgeImpossible(line, id);
        }
        boolean bare = isBare(line, idIndex);
        Verdict verdict = Verdict.DATA;
        if (isLabel(id)) {
            verdict = judgeLabelled(line, bare);
        } else if (rows > 0 && hasLabel(id) && ((bare && alwaysDescribed) || (keyed && rows > 1 && addsUp(line)))) {
            verdict = Verdict.DOUBTFUL;
        }
        alwaysDescribed &= !bare;
        return verdict;
    }

    /** A line with "Total" for its id that would pass as a row. */
    private Verdict judgeLabelled(RowCells line, boolean bare) {
        boolean proven = rows > 1 && addsUp(line);
        if (!bare) {
            return proven && keyed ? Verdict.DOUBTFUL : Verdict.DATA;
        } else if (rows == 0) {
            mustBeLast = line.origin();
            return Verdict.DATA;
        }
        return proven ? Verdict.TOTAL : Verdict.DOUBTFUL;
    }

    /** A line that is a total or else at fault. */
    private Verdict judgeImpossible(RowCells line, String id) {
        for (int index = 0; index < fields.size(); index++) {
            if (isLabel(line.text(index)) && (index == idIndex || isBare(line, index))) {
                boolean noName = fields.get(index).type() != String.class;
                return noName || !sumsAreWhole || addsUp(line) ? Verdict.TOTAL : Verdict.DOUBTFUL;
            }
        }
        if (rows < 2 || !isBare(line, idIndex) || !(id.isEmpty() || hasLabel(id)) || !addsUp(line)) {
            return Verdict.DATA;
        } else if (id.isEmpty() && mustBeLast == null) {
            mustBeLast = line.origin();
        }
        return Verdict.TOTAL;
    }

    /** Whether a line has nothing but numbers, apart from one cell. */
    private boolean isBare(RowCells line, int except) {
        for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            if (index != except && line.isFilled(index) && !field.isNumeric() && !field.isCurrency()) {
                boolean countOfFlags = (field.type() == boolean.class || field.type() == Answer.class)
                        && Texts.isDigits(line.text(index), 0, line.text(index).length());
                if (!countOfFlags) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether each amount is the sum of its column, from the top or from the last subtotal. */
    private boolean addsUp(RowCells line) {
        return addsUp(line, false) || (rows > rowsBeforeSection && addsUp(line, true));
    }

    private boolean addsUp(RowCells line, boolean section) {
        boolean any = false;
        for (int index = 0; index < sums.length; index++) {
            if (line.value(index) instanceof Money amount) {
                BigDecimal sum = (section ? sums[index].minus(sumsBeforeSection[index]) : sums[index]).toBigDecimal();
                // Each row may have been rounded for display.
                BigDecimal slack = HALF.multiply(BigDecimal.valueOf(rows + 1))
                        .min(sum.abs().movePointLeft(3));
                if (sum.subtract(amount.toBigDecimal()).abs().compareTo(slack) > 0) {
                    return false;
                }
                any |= !amount.isZero();
            }
        }
        return any;
    }

    /** Whether an id could make its line a total. */
    public static boolean mayBeLabel(String id) {
        return isLabel(id) || hasLabel(id);
    }

    private static boolean isLabel(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST_LABEL
                && !Texts.isDigit(text.charAt(text.length() - 1))
                && LABELS.contains(Words.fold(text));
    }

    /** "Total loans" or "Portfolio total", but not "TOTAL-1". */
    private static boolean hasLabel(String text) {
        int space = text.indexOf(' ');
        return space > 0
                && (isLabel(text.substring(0, space))
                        || isLabel(text.substring(text.lastIndexOf(' ') + 1))
                        || ALL.contains(text.substring(0, space).toLowerCase(Locale.ROOT)));
    }

    /** Reports what only the last line could show. */
    void finish(Consumer<String> warn) {
        if (doubtfulIfLast != null) {
            doubt(doubtfulIfLast);
        } else if (labelledFirst != null && !isBare(labelledFirst, idIndex) && isHalfOfAll(labelledFirst)) {
            doubt(labelledFirst.origin());
        } else if (firstLabelledData != null) {
            warn.accept(firstLabelledData
                    + " is named like a total, but is not the sum of the rows, and counts as one of them");
        }
        if (firstSkipped != null) {
            warn.accept(firstSkipped + " is a totals row, and was not read"
                    + (skipped > 1 ? "; nor were " + (skipped - 1) + " more" : ""));
        }
    }
}

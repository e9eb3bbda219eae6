package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Faults;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.values.CaptionWords;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.Scales;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns of one sheet, matched to those of a table. */
public final class Header {
    private final TableSchema table;
    private final TableMapping mapping;
    private final Origin origin;
    private final List<String> names;
    private final List<String> folded;
    private final List<Field> fields = new ArrayList<>();
    private final List<Integer> unknownPlaces = new ArrayList<>();
    private final List<Integer> unnamedPlaces = new ArrayList<>();

    public Header(TableSchema table, TableMapping mapping, Line line, boolean inCsv) {
        this.table = table;
        this.mapping = mapping;
        this.origin = line.origin();
        this.names = namesIn(line);
        this.folded = names.stream().map(Texts::fold).toList();
        BitSet taken = new BitSet();
        for (ColumnSchema column : table.columns()) {
            for (int place : placesOf(column)) {
                taken.set(place);
                fields.add(new Field(
                        place,
                        column,
                        mapping.formatsOf(column),
                        mapping.codes().getOrDefault(column.name(), Map.of()),
                        inCsv));
            }
        }
        fields.sort(java.util.Comparator.comparingInt(Field::place));
        IntStream.range(0, names.size())
                .filter(place -> !taken.get(place))
                .forEach(place -> (names.get(place).isEmpty() ? unnamedPlaces : unknownPlaces).add(place));
    }

    static List<String> namesIn(Line line) {
        return line.cells().stream()
                .map(cell -> cell.kind() == Cell.Kind.FAULT ? "" : Texts.clean(cell.text()))
                .toList();
    }

    /** A mapping that spells a name exactly tells "Amount" from "Amount %". */
    private List<Integer> placesOf(ColumnSchema column) {
        if (!column.required() && "".equals(mapping.constants().get(column.name()))) {
            return List.of();
        }
        String name = mapping.nameOf(column);
        boolean exact = mapping.columns().containsKey(column.name()) && names.contains(name);
        String wanted = exact ? name : Texts.fold(name);
        return IntStream.range(0, names.size())
                .filter(place -> (exact ? names : folded).get(place).equals(wanted))
                .boxed()
                .toList();
    }

    public Origin origin() {
        return origin;
    }

    public List<String> names() {
        return names;
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Integer> unknownPlaces() {
        return unknownPlaces;
    }

    public List<Integer> unnamedPlaces() {
        return unnamedPlaces;
    }

    /**
     * A warning for each column that a mapping passes over, in a sheet with names of its own, and that is read all the
     * same. The table's exact name is taken as meant, unless the sheet writes all its names in that manner.
     */
    List<String> unlisted() {
        Map<String, TableMapping.From> listed = mapping.columns();
        List<String> renamed = listed.entrySet().stream()
                .filter(entry -> !Texts.fold(entry.getValue().name()).equals(Texts.fold(entry.getKey())))
                .map(entry -> entry.getValue().name())
                .toList();
        boolean alike = renamed.stream().allMatch(name -> name.matches("[a-z0-9_]+"))
                && fields.stream()
                        .filter(Field::isRequired)
                        .allMatch(field -> renamed.contains(names.get(field.place())));
        List<String> warnings = new ArrayList<>();
        for (Field field : fields) {
            String ours = field.column().name();
            String name = names.get(field.place());
            boolean spokenOf = listed.containsKey(ours) || mapping.codes().containsKey(ours);
            if (!renamed.isEmpty()
                    && !spokenOf
                    && !field.isRequired()
                    && (alike || !name.equals(ours) || renamed.contains(name))) {
                warnings.add(origin + ": " + name + " is read as " + ours + ", although the mapping does not list it;"
                        + " under " + table.name() + ", write \"columns: {" + ours + ": " + name
                        + "}\" if it is that, or"
                        + " constants: {" + ours + ": \"\"} if it is not");
            }
        }
        return warnings;
    }

    /** Whether a line is the header again, as on each page of a printed report. */
    boolean isRepeatedBy(List<String> texts) {
        for (int place = 0; place < names.size(); place++) {
            String text = place < texts.size() ? texts.get(place) : "";
            if (!text.equalsIgnoreCase(names.get(place))) {
                return false;
            }
        }
        return true;
    }

    /** Reports each column that the mapping names and the sheet lacks, or gives although it is a constant. */
    boolean agreesWithMapping(Faults faults) {
        long before = faults.count();
        for (ColumnSchema column : table.columns()) {
            TableMapping.From from = mapping.columns().get(column.name());
            boolean present = fields.stream().anyMatch(field -> field.column() == column);
            if (from != null && !present) {
                faults.add(
                        FaultCode.BAD_MAPPING,
                        from.origin(),
                        column.name(),
                        from.name(),
                        "there is no such column in " + origin + Names.hint(from.name(), names));
            } else if (present && mapping.constants().containsKey(column.name())) {
                faults.add(
                        FaultCode.BAD_MAPPING,
                        origin,
                        column.name(),
                        "",
                        "the mapping makes this a constant; expected one or the other");
            }
        }
        return faults.count() == before;
    }

    /**
     * Reports the columns that are misspelt, missing or there twice.
     *
     * @param given the places that count: all, or those that one row of a document has
     * @return whether every required column is there
     */
    public boolean check(BitSet given, Origin where, Intake intake) {
        Set<ColumnSchema> present = new HashSet<>();
        for (Field field : fields) {
            String name = names.get(field.place());
            Captions.objection(
                            field,
                            name,
                            mapping.columns().containsKey(field.column().name()))
                    .filter(cause -> given.get(field.place()))
                    .ifPresent(cause -> intake.faults().add(FaultCode.UNCLEAR_FORMAT, where, name, "", cause));
            if (given.get(field.place()) && !present.add(field.column())) {
                intake.faults()
                        .add(
                                FaultCode.DUPLICATE,
                                where,
                                names.get(field.place()),
                                "",
                                "the column " + field.column().name() + " is there twice");
            }
        }
        List<ColumnSchema> absent = table.columns().stream()
                .filter(column -> !present.contains(column) && !isConstant(column))
                .toList();
        Set<String> suggested =
                checkUnknown(given, absent.stream().map(mapping::nameOf).toList(), where, intake);
        List<ColumnSchema> missing =
                absent.stream().filter(ColumnSchema::required).toList();
        missing.stream()
                .filter(column -> !suggested.contains(mapping.nameOf(column)))
                .forEach(column -> intake.faults()
                        .add(
                                FaultCode.MISSING_COLUMN,
                                where,
                                column.name(),
                                "",
                                "this required column is missing; if it has another name, "
                                        + Formats.advice(table.name() + ": {columns: {" + column.name() + ": NAME}}")));
        return missing.isEmpty();
    }

    private boolean isConstant(ColumnSchema column) {
        String constant = mapping.constants().get(column.name());
        return constant != null && !(constant.isEmpty() && column.required());
    }

    private Set<String> checkUnknown(BitSet given, List<String> absent, Origin where, Intake intake) {
        Set<String> suggested = new HashSet<>();
        for (int place : unknownPlaces) {
            String name = names.get(place);
            Optional<String> near = given.get(place) ? nearest(name, absent) : Optional.empty();
            if (near.isPresent()) {
                suggested.add(near.get());
                intake.faults()
                        .add(
                                FaultCode.UNKNOWN_COLUMN,
                                where,
                                name,
                                "",
                                "there is no such column; did you mean " + near.get()
                                        + "? If it means something else, rename it, or add an empty column "
                                        + near.get()
                                        + Scales.inName(name)
                                                .map(unit -> ". Its name also " + Scales.notWhole(unit))
                                                .orElse(""));
            } else if (given.get(place)) {
                intake.unknownColumn(table, name);
            }
        }
        return suggested;
    }

    /** "written_off (EUR)" is as near as a slip of the finger. */
    private static Optional<String> nearest(String name, List<String> absent) {
        String bare = Words.fold(name.replaceFirst("(?i)[(\\[].*|[ _](in )?[kt]?eur$", ""));
        return Names.nearest(name, absent)
                .or(() -> absent.stream()
                        .filter(each -> Words.fold(each).equals(bare) || isWithUnit(name, each))
                        .findFirst());
    }

    /** Whether a name is a known one with nothing after it but a scale, as in "written_off in tys. zł". */
    private static boolean isWithUnit(String name, String known) {
        String words = CaptionWords.spaced(name);
        int end = known.length();
        return words.regionMatches(true, 0, known.replace('_', ' '), 0, end)
                && words.length() > end
                && !Character.isLetter(words.charAt(end))
                && Scales.in(words.substring(end)).isPresent()
                && words.substring(end).strip().split(" ", -1).length <= 3;
    }
}

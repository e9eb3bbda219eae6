package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Intake;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Currencies;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Decides which sheet holds which table: the one that the mapping names, or else the one of the table's name. */
final class TableSources {
    private final List<? extends Sheet> sheets;
    private final Mapping mapping;
    private final Intake intake;
    private final List<TableSource> found = new ArrayList<>();
    private final Set<Sheet> claimed = new HashSet<>();
    private final Set<String> placed = new HashSet<>();

    /** The one row of a table that has nothing but constants. */
    private record Constants(String name, Origin origin) implements Sheet {
        @Override
        public boolean hasNamedCells() {
            return true;
        }

        @Override
        public void scan(Consumer<Line> reader) {
            reader.accept(new Line(origin, List.of()));
            reader.accept(new Line(origin, List.of()));
        }
    }

    private TableSources(List<? extends Sheet> sheets, Mapping mapping, Intake intake) {
        this.sheets = sheets;
        this.mapping = mapping;
        this.intake = intake;
    }

    /** Opens each table in the intake. Those that give the currencies come first. */
    static List<TableSource> of(List<? extends Sheet> sheets, Mapping mapping, Intake intake, Consumer<String> warn) {
        TableSources sources = new TableSources(sheets, mapping, intake);
        mapping.tables().forEach(sources::addNamed);
        if (mapping.tables().isEmpty() && sources.isUnnamedWorksheet()) {
            sources.take(Tables.EXPOSURES, sheets.get(0));
        }
        sheets.forEach(sheet -> sources.addByOwnName(sheet, warn));
        mapping.tables().forEach((name, table) -> sources.addRest(name, table, warn));
        sheets.forEach(sources::checkStamped);
        sources.found.sort(Comparator.comparingInt(source -> Currencies.rank(source.table())));
        return sources.found;
    }

    private void addNamed(String table, TableMapping given) {
        String name = given.source();
        Optional<? extends Sheet> sheet = sheets.stream()
                .filter(each -> !name.isEmpty() && nameOf(each).equals(name))
                .findFirst();
        if (sheet.isEmpty()) {
            sheet = sheets.stream()
                    .filter(each -> !name.isEmpty() && (isAlike(nameOf(each), name) || isAlike(each.name(), name)))
                    .findFirst();
        }
        if (sheet.isEmpty() && table.equals(Tables.EXPOSURES) && isLoneTape()) {
            sheet = Optional.of(sheets.get(0));
        }
        if (sheet.isPresent()) {
            take(table, sheet.get());
        } else if (!name.isEmpty()) {
            placed.add(table);
            List<String> names = sheets.stream().map(TableSources::nameOf).toList();
            intake.faults()
                    .add(
                            FaultCode.BAD_MAPPING,
                            given.origin(),
                            "",
                            name,
                            "the input has no such file or sheet, but only " + Words.listed(names)
                                    + Names.hint(name, names));
            Tables.named(table).ifPresent(intake::unreadable);
        }
    }

    private void take(String table, Sheet sheet) {
        placed.add(table);
        claimed.add(sheet);
        open(table, sheet);
    }

    /** A workbook's only sheet is a tape, like a CSV file on its own, unless its name is or resembles that of a table. */
    private boolean isUnnamedWorksheet() {
        return isLoneTape()
                && !(sheets.get(0) instanceof DelimitedSheet)
                && Tables.named(withoutStamp(sheets.get(0))).isEmpty()
                && Names.nearest(sheets.get(0).name(), Tables.names()).isEmpty();
    }

    private static String withoutStamp(Sheet sheet) {
        return sheet.name().replaceAll("(?i)q?[0-9]", "");
    }

    /** This month's tape may have another name than last month's. */
    private boolean isLoneTape() {
        return sheets.size() == 1
                && !sheets.get(0).hasNamedCells()
                && Tables.named(sheets.get(0).name())
                        .map(table -> table.name().equals(Tables.EXPOSURES))
                        .orElse(true);
    }

    private void addByOwnName(Sheet sheet, Consumer<String> warn) {
        String table = Tables.named(sheet.name()).map(TableSchema::name).orElse("");
        boolean namedSo = !table.isEmpty() && !(sheet instanceof DelimitedSheet csv && csv.isAlone());
        if (placed.contains(table)) {
            if (!claimed.contains(sheet)) {
                warn.accept(sheet.origin() + " was not read, since the mapping takes " + table + " from elsewhere");
            }
        } else if (namedSo || !claimed.contains(sheet)) {
            open(sheet.name(), sheet);
        }
    }

    private void addRest(String name, TableMapping given, Consumer<String> warn) {
        if (placed.contains(name)
                || found.stream().anyMatch(source -> source.table().name().equals(name))) {
            return;
        } else if (Tables.named(name).orElseThrow().oneRow()
                && given.columns().isEmpty()
                && !given.constants().isEmpty()) {
            open(name, new Constants(name, given.origin()));
        } else {
            warn.accept(given.origin() + ": the input has no table " + name + "; name its file or sheet here");
        }
    }

    /** "protection 2025-12.csv" is meant to be read, unless the table is there already. */
    private void checkStamped(Sheet sheet) {
        if (claimed.contains(sheet) || Tables.named(sheet.name()).isPresent()) {
            return;
        }
        Tables.named(withoutStamp(sheet))
                .filter(table -> found.stream().noneMatch(source -> source.table() == table))
                .ifPresent(table -> intake.faults()
                        .add(
                                FaultCode.UNKNOWN_TABLE,
                                sheet.origin(),
                                "this is no known table; did you mean " + table.name() + "? Rename it, or "
                                        + Formats.advice(table.name() + ": {"
                                                + (sheet instanceof DelimitedSheet ? "file" : "sheet") + ": '"
                                                + nameOf(sheet) + "'}")));
    }

    private void open(String name, Sheet sheet) {
        intake.open(name, sheet.origin()).ifPresent(table -> {
            TableMapping given = mapping.of(table);
            found.add(new TableSource(
                    sheet instanceof DelimitedSheet csv ? csv.holding(table, given) : sheet, table, given));
        });
    }

    private static boolean isAlike(String name, String other) {
        return Texts.fold(Texts.clean(name)).equals(Texts.fold(other));
    }

    private static String nameOf(Sheet sheet) {
        return sheet instanceof DelimitedSheet csv ? String.valueOf(csv.file().getFileName()) : sheet.name();
    }
}

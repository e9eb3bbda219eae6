package eu.ownfunds.input;

import eu.ownfunds.facts.Extra;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The columns of one file or document, matched to those of a table. It turns lines of text into rows. */
final class Header {
    private final TableSchema table;
    private final Intake intake;
    private final List<String> names;
    private final List<Known> known = new ArrayList<>();
    private final List<Integer> unknownPlaces = new ArrayList<>();
    private final List<Integer> unnamedPlaces = new ArrayList<>();
    private final List<String> unknownNames;
    private final List<Integer> keyPlaces = new ArrayList<>();
    private final Cells cells = new Cells();
    private boolean complete = true;

    private record Known(int place, ColumnSchema column, Class<?> type, boolean required, boolean signed) {}

    /** Reports the header's own faults: columns that are misspelt, missing or there twice. */
    Header(TableSchema table, List<String> written, Origin origin, Intake intake) {
        this.table = table;
        this.intake = intake;
        this.names = written.stream().map(String::strip).toList();
        Set<ColumnSchema> absent = new LinkedHashSet<>(table.columns());
        for (int place = 0; place < names.size(); place++) {
            Optional<ColumnSchema> column = table.column(names.get(place));
            if (column.isEmpty()) {
                (names.get(place).isEmpty() ? unnamedPlaces : unknownPlaces).add(place);
            } else if (absent.remove(column.get())) {
                known.add(new Known(
                        place,
                        column.get(),
                        column.get().type(),
                        column.get().required(),
                        column.get().signed()));
            } else {
                intake.faults()
                        .add(
                                origin,
                                names.get(place),
                                "",
                                "the column " + column.get().name() + " is there twice");
            }
        }
        unknownNames = List.copyOf(unknownPlaces.stream().map(names::get).toList());
        table.key()
                .forEach(key -> known.stream()
                        .filter(each -> each.column() == key)
                        .forEach(each -> keyPlaces.add(each.place())));
        reportAbsent(absent, origin);
    }

    private void reportAbsent(Set<ColumnSchema> absent, Origin origin) {
        List<String> absentNames = absent.stream().map(ColumnSchema::name).toList();
        Set<String> suggested = new HashSet<>();
        for (String name : unknownNames) {
            Names.nearest(name, absentNames)
                    .ifPresentOrElse(
                            near -> {
                                suggested.add(near);
                                intake.faults()
                                        .add(
                                                origin,
                                                name,
                                                "",
                                                "there is no such column; did you mean " + near
                                                        + "? If it means something else, rename it, or add an empty column "
                                                        + near);
                            },
                            () -> intake.unknownColumn(table, name));
        }
        boolean otherSeparator = names.size() == 1 && names.get(0).matches("(?s).*[;\t|].*");
        for (ColumnSchema column : absent) {
            if (column.required()) {
                complete = false;
                if (!suggested.contains(column.name())) {
                    intake.faults()
                            .add(
                                    origin,
                                    column.name(),
                                    "",
                                    "this required column is missing"
                                            + (otherSeparator ? "; columns must be separated by commas" : ""));
                }
            }
        }
        if (!complete) {
            intake.unreadable(table);
        }
    }

    /** Adds one line to the input, or its faults. A line of empty cells is no row. */
    void read(List<String> line, Origin origin) {
        if (line.stream().allMatch(String::isBlank)) {
            return;
        }
        long faultsBefore = intake.faults().count();
        Object builder = table.newRow(origin);
        if (fits(line, origin)) {
            known.forEach(column -> readCell(column, line.get(column.place()).strip(), builder, origin));
        }
        if (complete && intake.faults().count() == faultsBefore) {
            intake.add(
                    table,
                    table.finish(
                            builder,
                            unknownPlaces.isEmpty()
                                    ? Extra.NONE
                                    : Extra.of(
                                            unknownNames,
                                            unknownPlaces.stream()
                                                    .map(place ->
                                                            line.get(place).strip())
                                                    .toList())));
        } else {
            known.stream()
                    .filter(column -> !column.column().refersTo().isEmpty() && line.size() == names.size())
                    .forEach(column -> intake.refers(
                            column.column(), line.get(column.place()).strip(), origin));
            intake.rejected(
                    table,
                    keyPlaces.stream()
                            .map(place -> place < line.size() ? line.get(place).strip() : "")
                            .toList(),
                    origin);
        }
    }

    /** A line with too few or too many cells has lost one or has a stray comma: its cells may be in wrong columns. */
    private boolean fits(List<String> line, Origin origin) {
        if (line.size() != names.size()) {
            if (complete) {
                intake.faults()
                        .add(
                                origin,
                                "the row has " + line.size() + " cells and the header " + names.size()
                                        + (line.size() > names.size()
                                                ? "; a cell that holds a comma must be in quotes"
                                                : ""));
            }
            return false;
        }
        unnamedPlaces.stream()
                .filter(place -> !line.get(place).isBlank())
                .forEach(place -> intake.faults()
                        .add(
                                origin,
                                String.valueOf(place + 1),
                                line.get(place),
                                "expected nothing, since the column has no name"));
        return true;
    }

    private void readCell(Known column, String text, Object builder, Origin origin) {
        String cause = null;
        if (text.isEmpty()) {
            cause = column.required() ? "the cell is empty, but this column is required" : null;
        } else {
            try {
                Object value = cells.read(text, column.type());
                cause = Cells.objection(value, column.signed());
                column.column().set(builder, value);
            } catch (BadCell e) {
                cause = e.getMessage();
            }
        }
        if (cause != null) {
            intake.faults().add(origin, column.column().name(), text, cause);
        }
    }
}

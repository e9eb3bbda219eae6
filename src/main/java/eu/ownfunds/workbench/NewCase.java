package eu.ownfunds.workbench;

import eu.ownfunds.Editing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The filled-in form of a {@link CaseDraft}, with the values that its author expects. */
record NewCase(
        @Nullable String file,
        @Nullable String name,
        @Nullable String working,
        @Nullable String subject,
        @Nullable String date,
        @Nullable String tables,
        @Nullable List<CaseDraft.Value> values) {
    private static final Pattern PLAIN_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N} ,.%()'-]* [\\p{L}\\p{N},.%()'-]+");

    /** Adds the case at the end of its file, and says where. */
    Place addTo(Shelf shelf, Desk desk) {
        String id = Refused.needed(file, "file");
        if (!Shelf.isCases(id)) {
            throw Refused.bad("A case goes into a .yaml file.");
        }
        Optional<Shelf.Opened> known = shelf.find(id);
        String before = known.map(Shelf.Opened::text)
                .filter(text -> !text.isBlank())
                .map(text -> text + (text.endsWith("\n") ? "\n" : "\n\n"))
                .orElse("");
        desk.save(id, before + yaml(), known.map(Shelf.Opened::version).orElse(""));
        return new Place(id, (int) before.lines().count() + 1);
    }

    private String yaml() {
        String title = Refused.needed(name, "name").strip();
        if (title.isEmpty()) {
            throw Refused.bad("Say what the case shows.");
        }
        String comment = Objects.toString(working, "")
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
                .strip();
        return "- name: " + (PLAIN_NAME.matcher(title).matches() ? title : Editing.caseText(title)) + "\n"
                + "  date: " + Api.date(Refused.needed(date, "date")) + "\n"
                + Refused.needed(tables, "tables")
                + "  expect:\n"
                + "    " + Editing.caseText(Refused.needed(subject, "subject")) + ":"
                + (comment.isEmpty() ? "" : "   # " + comment) + "\n"
                + expectations();
    }

    private String expectations() {
        List<String> lines = new ArrayList<>();
        List<String> deductions = new ArrayList<>();
        for (CaseDraft.Value each : Refused.needed(values, "values")) {
            String key = Refused.needed(Refused.needed(each, "value").name(), "name of a value");
            String value = Objects.toString(each.value(), "").strip();
            if (value.isEmpty()) {
                continue;
            }
            if (key.startsWith(SubjectValues.DEDUCTIONS)) {
                deductions.add(pair(key.substring(SubjectValues.DEDUCTIONS.length()), value));
            } else if (key.equals(SubjectValues.FINDINGS)) {
                lines.add(Arrays.stream(value.split("\\s*;\\s*"))
                        .filter(finding -> !finding.equals(SubjectValues.NONE))
                        .map(Editing::caseText)
                        .collect(Collectors.joining(", ", key + ": [", "]")));
            } else {
                lines.add(pair(key, value));
            }
        }
        if (!deductions.isEmpty()) {
            lines.add("deductions: {" + String.join(", ", deductions) + "}");
        }
        if (lines.isEmpty()) {
            throw Refused.bad("A case must expect something: fill in at least one value.");
        }
        return lines.stream().map(line -> "      " + line + "\n").collect(Collectors.joining());
    }

    private static String pair(String key, String value) {
        return Editing.caseText(key) + ": " + Editing.caseText(value);
    }
}

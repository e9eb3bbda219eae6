package eu.ownfunds.template;

import eu.ownfunds.input.xlsx.Workbooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The template's first sheet. A hidden column of it holds the drop-down lists that are too long to stand in a cell. */
final class Guide {
    // Places in styles.mustache.
    private static final int TITLE = 6;
    private static final int LABEL = 7;
    private static final int PARAGRAPH = 8;
    private static final int LINK = 9;
    private static final int HEADING = 4;

    /** Characters in a line of the second column; not every program fits a row to its text. */
    private static final int LINE = 110;

    private final List<String> words = new ArrayList<>();
    private final List<Map<String, Object>> rows = new ArrayList<>();

    /** Keeps a list, and gives the formula that refers to it. */
    String keep(List<String> list) {
        words.addAll(list);
        return "'" + Workbooks.GUIDE + "'!$D$" + (words.size() - list.size() + 1) + ":$D$" + words.size();
    }

    /** The sheet's rows, once every list is kept. */
    Map<String, Object> page(List<Map<String, Object>> sheets) {
        add(TITLE, "Input for ownfunds", "");
        add(0, "", "");
        add(
                LABEL,
                "Fill in",
                "Each sheet is a table. Fill in those that you have, from row 2, and leave the others as they are."
                        + " Start with the reporting date, on the sheet institution.");
        add(
                LABEL,
                "Columns",
                "A dark header marks a column that every row must fill; the light ones may stay empty or be deleted."
                        + " Point at a header, or select a cell under it, to read what it means. Keep the names of"
                        + " sheets and headers.");
        add(
                LABEL,
                "Values",
                "Amounts are not in thousands or millions, and deductions are positive. An empty answer"
                        + " to a legal condition is never a yes. Formulas are read by their results, and hidden rows"
                        + " count like any other. Paste values only, so that ids stay text and keep their zeros.");
        add(LABEL, "Run", "Save as .xlsx, then:  ownfunds run FILE.xlsx --out results");
        addTables("Main tables", sheets, true);
        addTables("Further tables", sheets, false);
        while (rows.size() < words.size()) {
            add(0, "", "");
        }
        return Map.of("rows", rows);
    }

    private void addTables(String heading, List<Map<String, Object>> sheets, boolean main) {
        add(0, "", "");
        add(HEADING, heading, "What it holds");
        sheets.stream()
                .filter(sheet -> Boolean.valueOf(main).equals(sheet.get("main")))
                .forEach(sheet ->
                        add(LINK, String.valueOf(sheet.get("name")), String.valueOf(sheet.get("description"))));
    }

    private void add(int style, String label, String text) {
        Map<String, Object> row = new HashMap<>();
        row.put("row", rows.size() + 1);
        row.put("height", style == TITLE ? 28 : 15 * (text.length() / LINE + 1) + (style == LABEL ? 8 : 3));
        row.put("label", label);
        row.put("labelStyle", style);
        row.put("text", text);
        row.put("textStyle", style == HEADING ? HEADING : PARAGRAPH);
        row.put("link", style == LINK);
        row.put("word", rows.size() < words.size() ? words.get(rows.size()) : "");
        rows.add(row);
    }
}

package eu.ownfunds.report;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.results.Summary;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** A report as its reader sees it. */
record Printed(Summary summary, String html) {
    static Printed of(Row... rows) {
        return of(Fixtures.ENGINE, Input.of(rows), Fixtures.DATE);
    }

    static Printed of(Path folder) {
        return of(Fixtures.ENGINE, folder);
    }

    static Printed of(OwnFunds engine, Path folder) {
        Input input = Input.read(folder);
        return of(engine, input, Objects.requireNonNull(input.institution().reportingDate()));
    }

    static Printed of(OwnFunds engine, Input input, LocalDate date) {
        Report report = new Report(input.institution());
        Summary summary = engine.assess(input, date, report);
        return new Printed(summary, report.page(summary).html());
    }

    String verdict() {
        return text(all("<h2 id=\"verdict\".*?</h2>", html).get(0));
    }

    List<String> sections() {
        return Pattern.compile("<section id=\"(\\w+)\"")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    String section(String id) {
        return text(all("<section id=\"" + id + "\".*?</section>", html).get(0));
    }

    /** The body of the table with this id or caption, without charts and citations. */
    List<List<String>> table(String name) {
        String table = all("<table.*?</table>", html).stream()
                .filter(each -> each.contains("id=\"" + name + "\"") || each.contains("<caption>" + name + "<"))
                .findFirst()
                .orElseThrow()
                .replaceAll("(?s)<thead.*?</thead>|<cite.*?</cite>|<td class=\"chart\".*?</td>", "");
        return all("<tr.*?</tr>", table).stream()
                .map(row -> all("<t[hd].*?</t[hd]>", row).stream()
                        .map(Printed::text)
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .toList();
    }

    static Money money(String shown) {
        return Money.of(shown.replace(",", "").replace('−', '-'));
    }

    static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(found -> found.group())
                .toList();
    }

    private static String text(String markup) {
        return StringEscapeUtils.unescapeHtml4(markup.replaceAll("<[^>]*>", " "))
                .replaceAll("[\\s\u00a0]+", " ")
                .strip();
    }
}

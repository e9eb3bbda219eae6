package eu.ownfunds.manual;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Writes the list of figures from the rules that give them. */
final class FiguresPage {
    private static final Pattern GIVEN = Pattern.compile("(?:Figure\\.of\\(|Item\\.of\\([^,]+,)\\s*\"([^\"]+)\"");

    private FiguresPage() {}

    static String text(List<RuleFile> files) {
        Map<String, StringBuilder> rows = new TreeMap<>();
        for (RuleFile.Rule rule :
                files.stream().flatMap(file -> file.rules().stream()).toList()) {
            GIVEN.matcher(rule.body())
                    .results()
                    .map(given -> given.group(1))
                    .distinct()
                    .forEach(name -> rows.computeIfAbsent(name, unused -> new StringBuilder())
                            .append(Markdown.row("`" + name + "`", rule.source().article(), rule.link())));
        }
        return """
                # Figures

                Generated from the rules: each name in [`figures.csv`](../results.md), with every rule that gives it. A row of [`capital`](tables.md#capital) that counts as it stands is also a figure, under the name of its item. [`explain`](../understanding.md) shows the arithmetic of any of them.
                """ + Markdown.head("Figure", "Paragraph", "Rule") + String.join("", rows.values());
    }
}

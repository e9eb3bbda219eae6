package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.institution.LegalForm;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The national legal forms that the law lists for one kind of institution in the institution's country. */
public record ListedForms(LegalForm form, List<String> names) {
    public static ListedForms of(LegalForm form, String... names) {
        return new ListedForms(form, List.of(names));
    }

    /** Whether a name is among them, whatever its case, accents, spacing and punctuation. */
    public boolean includes(@Nullable String name) {
        return name != null && names.stream().map(ListedForms::bare).anyMatch(bare(name)::equals);
    }

    // The strokes of Ł and Ø are not accents to Unicode, so decomposing leaves them.
    private static String bare(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .replace('Ł', 'L')
                .replace('Ø', 'O')
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}

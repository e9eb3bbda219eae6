package eu.ownfunds.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The months in English, German, French, Italian, Spanish, Portuguese and Dutch, whatever the JDK's locale data. */
final class MonthNames {
    private static final List<List<String>> NAMES = Stream.of(
                    "january januar janner janvier gennaio enero janeiro januari",
                    "february februar fevrier febbraio febrero fevereiro februari",
                    "march marz maerz mrz mars marzo marco maart mrt",
                    "april avril aprile abril",
                    "may mai maggio mayo maio mei",
                    "june juni juin giugno junio junho",
                    "july juli juillet luglio julio julho",
                    "august aout agosto augustus",
                    "september septembre settembre septiembre setembro",
                    "october oktober octobre ottobre octubre outubro",
                    "november novembre noviembre novembro",
                    "december dezember decembre dicembre diciembre dezembro")
            .map(names -> List.of(names.split(" ", -1)))
            .toList();

    private MonthNames() {}

    /** The month, from 1, whose name starts so; 0 where none does, or several. */
    static int number(String written) {
        String start = Normalizer.normalize(written.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        int found = 0;
        for (int month = 1; month <= NAMES.size(); month++) {
            if (NAMES.get(month - 1).stream().anyMatch(name -> name.startsWith(start))) {
                if (found > 0) {
                    return 0;
                }
                found = month;
            }
        }
        return found;
    }
}

package eu.ownfunds.input.values;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The months in the languages that the manual lists, whatever the JDK's locale data. */
final class MonthNames {
    private static final List<List<String>> NAMES = Stream.of(
                    "january januar janner janvier gennaio enero janeiro januari styczen stycznia",
                    "february februar fevrier febbraio febrero fevereiro februari luty lutego",
                    "march marz maerz mrz mars marzo marco maart mrt marts marzec marca",
                    "april avril aprile abril kwiecien kwietnia",
                    "may mai maggio mayo maio mei maj maja",
                    "june juni juin giugno junio junho czerwiec czerwca",
                    "july juli juillet luglio julio julho lipiec lipca",
                    "august aout agosto augustus augusti sierpien sierpnia",
                    "september septembre settembre septiembre setembro wrzesien wrzesnia",
                    "october oktober octobre ottobre octubre outubro pazdziernika",
                    "november novembre noviembre novembro listopada",
                    "december dezember decembre dicembre diciembre dezembro desember grudzien grudnia")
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

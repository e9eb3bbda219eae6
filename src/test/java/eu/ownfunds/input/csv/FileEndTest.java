package eu.ownfunds.input.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A last cell that is unlike those above it shows that a file was cut. */
class FileEndTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | 92         | 7400.00 615.25
            true  | 92.5       | 7400.00 615.25
            true  | 92,5       | 7.400,00 615,25
            true  | 92.        | 7400 615.25
            true  | 25         | 7400 6100
            true  | ''         | 7400 6100
            true  | 2022-06-3  | 2021-01-15 2023-11-02
            true  | 30.06.20   | 15.01.2021 02.11.2023
            true  | CU-00      | CU-0017 CU-0930
            false | 92.50      | 7400.00 615.25
            false | 92         | 7400 615.25
            false | 250        | 7400 6100
            false | 250        | 7,400 6,100
            false | 0          | 7400.00 6100.00
            false | 500        | 1000000 250000
            false | no         | yes yes
            false | 2022-06-30 | 2021-01-15 2023-11-02
            """)
    void aLastCellUnlikeItsColumn(boolean cut, String cell, String above) {
        assertThat(FileEnd.isCut(cell, List.of(above.split(" ")))).isEqualTo(cut);
    }
}

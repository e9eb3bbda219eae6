package eu.ownfunds.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LikenessTest {
    @Test
    void theNearestOfManyNamesIsFoundWhereverItStands() {
        Likeness likeness = new Likeness("loan-0004242x");
        IntStream.range(0, 20_000).forEach(number -> likeness.accept(String.format(Locale.ROOT, "LOAN-%07d", number)));
        assertThat(likeness.nearest()).contains("LOAN-0004242");
        assertThat(likeness.differsOnlyInCase()).isFalse();
    }
}

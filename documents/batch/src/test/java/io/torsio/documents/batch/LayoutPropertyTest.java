package io.torsio.documents.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class LayoutPropertyTest {
  private static final int LAYOUTS = 300;

  /** Any value that is lost or read in another unit changes a utilisation or the skipped checks. */
  @Test
  void anyLayoutGivesThePlainListsResultOrIsRefused() throws IOException {
    BatchRun plain = BatchRun.of(RandomLayout.plain());
    assertThat(plain.codes()).containsExactly("", "GSP 45 F24 F20", "");
    List<String> refused = new ArrayList<>();
    SoftAssertions softly = new SoftAssertions();

    for (int seed = 0; seed < LAYOUTS; seed++) {
      RandomLayout layout = new RandomLayout(seed);
      try {
        softly
            .assertThat(results(BatchRun.of(layout.file())))
            .as("seed %d:%n%s%n", seed, layout)
            .isEqualTo(results(plain));
      } catch (InvalidInputException e) {
        refused.add(layout + "\n" + e.getMessage());
      }
    }

    softly.assertThat(refused).hasSizeLessThan(LAYOUTS / 20);
    softly.assertAll();
  }

  private static List<String> results(BatchRun run) throws IOException {
    List<List<String>> columns =
        List.of(
            run.column("status"),
            run.column("orderCode"),
            run.column("utilisation"),
            run.column("notChecked"));
    return IntStream.range(0, columns.get(0).size())
        .filter(row -> !columns.get(0).get(row).isEmpty())
        .mapToObj(row -> columns.stream().map(cells -> cells.get(row)).toList().toString())
        .toList();
  }
}

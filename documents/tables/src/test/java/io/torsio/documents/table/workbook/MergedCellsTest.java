package io.torsio.documents.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.Row;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MergedCellsTest {
  @Test
  void aRangeThatOverlapsAnEarlierOneIsLeftOut() {
    MergedCells merged = new MergedCells("f");
    merged.add(1, 1, 2, 1);
    merged.add(2, 0, 2, 2);
    merged.fill(new Row(1, List.of("", "above"), null));

    Row second = merged.fill(new Row(2, List.of("left"), null));

    assertThat(IntStream.range(0, 3).mapToObj(second::text)).containsExactly("left", "above", "");
  }
}

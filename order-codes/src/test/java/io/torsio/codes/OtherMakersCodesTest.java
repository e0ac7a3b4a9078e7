package io.torsio.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.Size;
import io.torsio.quantity.Length;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Codes as Miki Pulley and KTR build them, on sizes with round bores. */
class OtherMakersCodesTest {
  private static final String BY_SIZE = "{family}-{size}-{smallerBore}B-{largerBore}B";
  private static final String BY_SIDE = "{family} {size} - Ø{motorBore} - Ø{loadBore}";

  @ParameterizedTest
  @CsvSource({"12, 15", "15, 12"})
  void theSmallerBoreComesFirstWhicheverSideDrives(double motor, double load) {
    OrderCode code = write(BY_SIZE, new Length(motor), new Length(load)).orElseThrow();

    assertThat(code.text()).isEqualTo("XY-30-12B-15B");
    assertThat(code.namesSides()).isFalse();
    assertThat(code.motorBore()).contains(new Length(12));
  }

  @Test
  void aCodeThatNamesTheSidesKeepsThem() {
    OrderCode code = write(BY_SIDE, new Length(15), new Length(12)).orElseThrow();

    assertThat(code.text()).isEqualTo("XY 30 - Ø15 - Ø12");
    assertThat(code.namesSides()).isTrue();
  }

  @Test
  void oneBoreMakesNoCompleteCodeAndTwoLargeOnesNoneAtAll() {
    assertThat(write(BY_SIZE, new Length(15), null).map(OrderCode::text)).contains("XY 30");
    assertThat(write(BY_SIZE, new Length(15), new Length(15))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      XY 30 15 12            | XY 30 - Ø15 - Ø12
      XY® 30, ⌀15, ⌀12       | XY 30 - Ø15 - Ø12
      XY 30 12,7 15          | XY 30 - Ø12.7 - Ø15
      XY 30,15,12.7          | XY 30 - Ø15 - Ø12.7
      """)
  void signsAndCommasMayBeAddedOrLeftOut(String typed, String canonical) {
    assertThat(OrderCodes.of(catalog(BY_SIDE)).read(typed).text()).isEqualTo(canonical);
  }

  /** In size 30 only one bore may exceed 14 mm. Size 40 has no such limit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      XY 30 Ø15 Ø16 | XY 40 - Ø15 - Ø16
      XY 30 Ø16 Ø15 | XY 40 - Ø16 - Ø15
      """)
  void twoLargeBoresAreRefusedWithTheSizeThatTakesThem(String typed, String nearest) {
    assertThatThrownBy(() -> OrderCodes.of(catalog(BY_SIDE)).read(typed))
        .hasMessageContaining("reason.one-large-bore")
        .hasMessageContaining(nearest);
  }

  @Test
  void withNoSuchSizeNoBoreGivesWay() {
    OrderCodes codes = OrderCodes.of(Catalog.of(List.of(small(BY_SIDE).build())));

    assertThatThrownBy(() -> codes.read("XY 30 Ø15 Ø16"))
        .hasMessageContainingAll("code.nothing-near", "reason.one-large-bore");
  }

  private static Optional<OrderCode> write(String template, Length motor, Length load) {
    return OrderCode.of(catalog(template).couplings().get(0), motor, load);
  }

  private static Catalog catalog(String template) {
    return Catalog.of(
        List.of(
            small(template)
                .size(Size.builder("40").set(Figure.MIN_BORE, 15).set(Figure.MAX_BORE, 24).build())
                .build()));
  }

  private static Family.Builder small(String template) {
    return Family.builder("XY", "general")
        .template(CodeForm.COMPLETE, template)
        .size(
            Size.builder("30")
                .set(Figure.MIN_BORE, 5)
                .set(Figure.MAX_SMALLER_BORE, 14)
                .set(Figure.MAX_BORE, 16)
                .build());
  }
}

package io.torsio.documents.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatTest {
  private static final int FIRST_DAY = 0;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      General                          | 7.16  | 7.16
      '#,##0.0'                        | 7160  | 7160
      0.0" Nm"                         | 7.16  | 7.16 Nm
      0.0," Nm"                        | 7160  | 7.16 Nm
      0.0\\ \\N\\m                     | 7     | 7 Nm
      "max. "0.0" lb-ft"               | 7     | max. 7 lb-ft
      "Ø"0                             | 19    | Ø19
      [<1]0.00" in";0.0" mm"           | 0.75  | 0.75 in
      [<1]0.00" in";0.0" mm"           | 19    | 19 mm
      0" °C";[Red]-0" °F"              | -4    | -4 °F
      0%                               | 0.9   | 90 %
      0.00E+00" kgm²"                  | 0.01  | 0.01 kgm²
      d-mmm                            | 46000 | 2025-12-09
          [h]:mm:ss                        | 2.25  | 54:00:00
          0" ×10³"                         | 30    | 30 ×10³
          0",000"                          | 30    | 30?
          '# ?/16" in"'                    | 0.75  | 0.75 in
          0" °C";@                         | -4    | -4 °C
      """)
  void aNumberIsReadAsItIsShownButUnrounded(String format, double value, String shown) {
    assertThat(Row.asText(new NumberFormat(format).show(value, FIRST_DAY))).isEqualTo(shown);
  }

  @Test
  void aScaledNumberWithNoUnitIsUnclear() {
    assertThat(new NumberFormat("0.0,").show(7160, FIRST_DAY)).isInstanceOf(Row.Unclear.class);
  }
}

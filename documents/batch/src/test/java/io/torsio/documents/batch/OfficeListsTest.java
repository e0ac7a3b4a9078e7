package io.torsio.documents.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.TableFormat;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as engineering offices lay them out. The codes follow from the catalogue's tables. */
class OfficeListsTest {
  private static final List<String> CLEAN =
      List.of("GSP 30 F24 F15", "GSP 38 F24 F20", "GSP 20 F19 F12");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clean.xlsx",
        "clean.ods",
        "max-row.xlsx",
        "two-rows-per-axis.xlsx",
        "sections-footnotes.xlsx",
        "struck-and-superscript-digits.xlsx",
        "name-symbol-unit.csv",
        "three-header-rows.xlsx",
        "group-header.xlsx",
        "transposed.xlsx"
      })
  void theLayoutChangesNothing(String file) throws IOException {
    BatchRun run = run(file);

    assertThat(run.codes()).isEqualTo(CLEAN);
    assertThat(run.tally()).isEqualTo(new Tally(3, 0, 0));
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"max-row.xlsx", "two-rows-per-axis.xlsx", "sections-footnotes.xlsx"})
  void whatIsNoAxisOrdersNothing(String file) throws IOException {
    assertThat(run(file).parts()).isEqualTo(run("clean.xlsx").parts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      header-merged-down.xlsx      | ,GSP 45 F24 F20,GSP 20 F19 F12
      unit-merged-across.xlsx      | GSP 30 F19 F16
      unit-in-group-header.xlsx    | GSP 30 F19 F16
      unit-in-title.csv            | GSP 30 F19 F16
      unit-column.xlsx             | GSP 30 F19 F16,GSP 20 F19 F16
      title-block-values.xlsx      | ,GSP 45 F24 F20,
      result-edited-and-rerun.csv  | GSP 30 F19 F16
      split-at-spaces.csv          | GSP 20 F19 F12
      """)
  void whatStandsAroundAValueHoldsForIt(String file, String codes) throws IOException {
    assertThat(String.join(",", run(file).codes())).isEqualTo(codes);
  }

  @Test
  void aQualifierMayFollowTheName() throws IOException {
    assertThat(run("max-after-name.csv").column("message").get(0))
        .contains("30000 rpm exceeds", "0.9 mm exceeds");
  }

  @Test
  void typedCellsAreTheirNumbersUnlessTheyHoldTwo() throws IOException {
    assertThat(run("typed-cells.xlsx").column("status"))
        .containsExactly("none", "none", "ok", "error", "error", "ok");
    assertThat(run("typed-cells.xlsx").column("governingCheck"))
        .startsWith("load-tolerance", "load-tolerance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      english-office.csv  | 0 | "Screw journal" is not used
      unnamed-columns.csv | 0 | Column F has no name
      hidden-row.xlsx     | 1 | Row 3 is hidden
      two-sheets.xlsx     | 2 | "Machine B" has axes too
      cover-sheet.xlsx    | 0 | Cover!C2, "Load type impact"
      windows-1250.csv    | 1 | --encoding
      """)
  void whatIsNotUsedIsNamedInTheRowAndAsAWarning(String file, int row, String words)
      throws IOException {
    BatchRun run = run(file);

    assertThat(run.column("message").get(row)).contains(words);
    assertThat(run.warnings()).anyMatch(warning -> warning.contains(words));
  }

  @Test
  void skippedChecksAreListed() throws IOException {
    assertThat(run("unit-in-title.csv").column("notChecked")).containsExactly("speed misalignment");
    assertThat(run("clean.xlsx").column("notChecked")).containsOnly("");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title-block-values.xlsx",
        "unit-column.xlsx",
        "three-header-rows.xlsx",
        "unit-in-group-header.xlsx",
        "transposed.xlsx",
        "sections-footnotes.xlsx",
        "max-row.xlsx"
      })
  void aResultReadsAsItsInputDid(String file) throws IOException {
    byte[] result = BatchRun.of(BatchRun.resource("offices/" + file), TableFormat.XLSX).output();

    assertThat(BatchRun.of(result).codes()).isEqualTo(run(file).codes());
  }

  private static BatchRun run(String file) throws IOException {
    return BatchRun.of(BatchRun.resource("offices/" + file));
  }
}

package io.torsio.documents.table;

import static io.torsio.documents.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.reading.Books;
import io.torsio.files.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final List<List<String>> AXES =
      List.of(List.of("Fräse", "7"), List.of("Tür", "8"));

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anyUsualEncodingReadsAlike(String encoding, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "name,torque\nFräse,7\nTür,8\n";

    assertThat(rows(text.getBytes(Charset.forName(encoding)))).isEqualTo(AXES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name;torque\r\nFräse;7\r\nTür;8",
        "name\ttorque\rFräse\t7\rTür\t8\r",
        "name|torque\nFräse|7\nTür|8",
        "sep=~\nname~torque\nFräse~7\nTür~8",
        "Axes, revised, final\n\nname;torque\n;\nFräse;7\n\nTür;8\n;\n",
        "name , torque\n \"Fräse\" ,\u00a07\nTür  , 8 ",
        "{\"name\": \"Fräse\", \"torque\": 7}\n\n{\"torque\": 8, \"name\": \"Tür\"}"
      })
  void separatorsLineEndsTitlesAndPaddingDoNotMatter(String text) throws IOException {
    assertThat(rows(text.getBytes(UTF_8))).isEqualTo(AXES);
  }

  @Test
  void aLegacyByteFarIntoAFileIsStillRead() throws IOException {
    String text = "name,torque\n" + "x,1\n".repeat(50_000) + "Tür,8";

    assertThat(rows(text.getBytes(Charset.forName("windows-1252"))))
        .last()
        .isEqualTo(List.of("Tür", "8"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                  | is empty
      %PDF-1.7            | not a table
      '[{"torque": 7}]'   | JSON list
      'ÐÏ\021à'           | save it as .xlsx
      'PK\003\004 broken' | damaged
      """)
  void whatIsNoTableIsRefusedWithTheRemedy(String start, String remedy) {
    assertThat(refusalOf(() -> rows(start.getBytes(Charset.forName("ISO-8859-1")))))
        .contains(remedy);
  }

  @Test
  void aLineMayHaveAHundredThousandCharactersAndNoMore() throws IOException {
    assertThat(rows(("name,torque\n" + "x".repeat(99_998) + ",7").getBytes(UTF_8))).hasSize(1);
    assertThat(
            refusalOf(() -> rows(("name,torque\n" + "x".repeat(100_001) + ",7").getBytes(UTF_8))))
        .contains("Line 2 has more than 100000");
    assertThat(
            refusalOf(() -> rows(("{\"name\": \"" + "x".repeat(100_000) + "\"}").getBytes(UTF_8))))
        .contains("Line 1 has more than 100000");
  }

  @Test
  void aTableMayHaveAThousandColumnsAndNoMore() throws IOException {
    assertThat(rows(("name,torque" + ",c".repeat(998) + "\nx,7").getBytes(UTF_8)))
        .containsExactly(List.of("x", "7"));
    assertThat(refusalOf(() -> rows(("name,torque" + ",c".repeat(999) + "\nx,7").getBytes(UTF_8))))
        .contains("1000 columns");
  }

  @Test
  void theHeaderIsAmongTheFirstFiftyRows() throws IOException {
    try (Table near = open(("title\n".repeat(49) + "name,torque\n").getBytes(UTF_8));
        Table far = open(("title\n".repeat(50) + "name,torque\n").getBytes(UTF_8))) {
      assertThat(near.hasHeader()).isTrue();
      assertThat(far.hasHeader()).isFalse();
    }
  }

  @Test
  void aWorkbookWithTooManySharedTextsIsRefusedUnread() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] mebibyte = "<t/>".repeat(1 << 18).getBytes(UTF_8);
      for (int i = 0; i < 33; i++) {
        zip.write(mebibyte);
      }
    }

    assertThat(refusalOf(() -> rows(out.toByteArray()))).contains("32 MiB");
  }

  private static Table open(byte[] file) throws IOException {
    return Table.open(
        Books.open(InputFile.of("table", file)),
        null,
        row -> row.text(0).equals("name") && row.text(1).equals("torque") ? 2 : 0);
  }

  private static List<List<String>> rows(byte[] file) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (Table table = open(file)) {
      for (Row row = table.next(); row != null; row = table.next()) {
        rows.add(List.of(row.text(0), row.text(1)));
      }
    }
    return rows;
  }
}

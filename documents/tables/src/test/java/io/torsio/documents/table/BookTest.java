package io.torsio.documents.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.reading.Books;
import io.torsio.files.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookTest {
  private static final String STYLES =
      """
      <office:automatic-styles>
        <number:number-style style:name="N1"><number:number/><number:text> lb-ft</number:text></number:number-style>
        <style:style style:name="unit" style:family="table-cell" style:data-style-name="N1"/>
        <style:style style:name="struck" style:family="text"><style:text-properties style:text-line-through-style="solid"/></style:style>
        <style:style style:name="raised" style:family="text"><style:text-properties style:text-position="super 58%"/></style:style>
      </office:automatic-styles>""";

  @Test
  void anOpenDocumentCellIsReadAsItIsShown() throws IOException {
    Row row =
        rows(openDocument(
                """
        <table:table-row>
          <table:table-cell table:style-name="unit" office:value-type="float" office:value="7.16"><text:p>7 lb-ft</text:p></table:table-cell>
          <table:table-cell office:value-type="string"><text:p><text:span text:style-name="struck">5</text:span>7.16</text:p></table:table-cell>
          <table:table-cell office:value-type="string"><text:p>19<text:span text:style-name="raised">1</text:span></text:p></table:table-cell>
          <table:table-cell office:value-type="string"><office:annotation><text:p>9</text:p></office:annotation><text:p>12</text:p></table:table-cell>
          <table:table-cell table:number-columns-repeated="16000"/>
        </table:table-row>
        <table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>"""))
            .get(0);

    assertThat(IntStream.range(0, row.filledWidth()).mapToObj(row::text))
        .containsExactly("7.16 lb-ft", "7.16", "19¹", "12");
  }

  @Test
  void aMergedCellFillsItsPlacesAndAHiddenRowIsMarked() throws IOException {
    List<Row> rows =
        rows(
            openDocument(
                """
        <table:table-row>
          <table:table-cell table:number-columns-spanned="2" table:number-rows-spanned="2" office:value-type="string"><text:p>Nm</text:p></table:table-cell>
          <table:covered-table-cell/>
        </table:table-row>
        <table:table-row table:visibility="collapse">
          <table:covered-table-cell table:number-columns-repeated="2"/>
          <table:table-cell office:value-type="float" office:value="3"/>
        </table:table-row>"""));

    assertThat(rows.get(0).text(1)).isEqualTo("Nm");
    assertThat(rows.get(1).text(1)).isEqualTo("Nm");
    assertThat(rows.get(1).isOwn(1)).isFalse();
    assertThat(rows).extracting(row -> row.marks().hidden()).containsExactly(false, true);
  }

  @ParameterizedTest
  @CsvSource({"windows-1250,Čelní osa", "Shift_JIS,ソート表", "windows-1251,Ось подачи"})
  void aCodePageIsWarnedOfUnlessItIsNamed(String encoding, String name) throws IOException {
    InputFile file =
        InputFile.of("f", ("name,torque\n" + name + ",7").getBytes(Charset.forName(encoding)));

    try (Book guessed = Books.open(file);
        Book named = Books.open(file.inEncoding(encoding))) {
      assertThat(guessed.warnings()).hasSize(1);
      assertThat(named.warnings()).isEmpty();
      assertThat(named.read(named.sheets().get(0)).sample().get(1).text(0)).isEqualTo(name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      Alpha beta,Gamma delta/7.16,19  > ,
      Alpha, beta;Gamma/7,16;19       > ;
      Alpha Gamma/7,16 19/8 12        > ' '
      """)
  void theRowsShapeDecidesTheSeparator(String lines, char separator) throws IOException {
    try (Book book = Books.open(InputFile.of("f", lines.replace('/', '\n').getBytes(UTF_8)))) {
      assertThat(book.separator()).isEqualTo(separator);
    }
  }

  private static List<Row> rows(byte[] file) throws IOException {
    try (Book book = Books.open(InputFile.of("f", file))) {
      return book.read(book.sheets().get(0)).sample();
    }
  }

  private static byte[] openDocument(String rows) throws IOException {
    String namespaces =
        Stream.of("office", "table", "text", "style", "number")
            .map(
                name ->
                    " xmlns:%s='urn:oasis:names:tc:opendocument:xmlns:%s:1.0'"
                        .formatted(name, name.replace("number", "datastyle")))
            .collect(Collectors.joining());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.putNextEntry(new ZipEntry("mimetype"));
      zip.write("application/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(
          ("<office:document-content"
                  + namespaces
                  + ">"
                  + STYLES
                  + "<office:body><office:spreadsheet><table:table table:name='Axes'>"
                  + rows
                  + "</table:table></office:spreadsheet></office:body></office:document-content>")
              .getBytes(UTF_8));
    }
    return file.toByteArray();
  }
}

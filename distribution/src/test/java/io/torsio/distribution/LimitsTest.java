package io.torsio.distribution;

import static io.torsio.distribution.Bulk.numbered;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Input past each limit of docs/using/limits.md is refused by name, in a small heap and in time.
 */
class LimitsTest {
  private static final CappedProgram PROGRAM = new CappedProgram();
  private static final String BATCH = "batch {}";
  private static final String TRACE = "trace {} --torque-channel M --torque-unit Nm";
  private static final String INPUT = "select --input {}";
  private static final String FAMILY = "select --peak-torque 7 --catalog {}";
  private static final String LONG_LINE = "more than 100000 characters or 1000 columns";
  private static final String LARGE =
      "512 MiB, has more than 32 MiB of texts or styles, or has a cell of over 1 MiB";
  private static final String INTRICATE =
      "10000 parts or sheets, or XML that is nested more than 100 deep";
  private static final String XML =
      "a tag of more than 1048576 characters or is nested more than 50 deep";
  private static final String CHANNELS =
      "more than 1000 channels, or a name has more than 1000 characters";
  private static final String SIGNAL = "<traceSession><dataSignal id='a' name='M'/>";
  private static final String HEADER = "<row><c t='str'><v>peakTorque</v></c></row>";
  private static final String ODS_ROW =
      "<table-row><table-cell><p>peakTorque</p></table-cell></table-row>";

  /** More than the heap holds. */
  private static final int BEYOND_MIB = 130;

  @TempDir Path folder;

  /** The file takes the place of the braces in the command. */
  record Case(String name, String command, String refusal, Callable<byte[]> file) {
    @Override
    public String toString() {
      return name;
    }
  }

  @AfterAll
  static void end() {
    PROGRAM.close();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"values", "tables", "recordings", "workbooks", "openDocuments", "families"})
  void isRefused(Case past) throws Exception {
    CappedProgram.Ending ending = run(past.command, past.file.call());

    assertThat(ending.said()).contains(past.refusal);
    assertThat(ending.exit()).isEqualTo(2);
  }

  static Stream<Case> values() {
    String axis = "{\"peakTorque\": 7, \"id\": %s}";
    return Stream.of(
        text("a large number", "select --peak-torque 1.1e12", "1e-12 and 1e12", ""),
        text("a small number", "select --peak-torque 9e-13", "1e-12 and 1e12", ""),
        text(
            "a long number",
            "select --peak-torque 7." + "0".repeat(99),
            "at most 100 characters",
            ""),
        text(
            "a name",
            INPUT,
            "at most 10000 characters",
            axis.formatted('"' + "x".repeat(10_001) + '"')),
        text("an order code", "code " + "G".repeat(201), "at most 200 characters", ""),
        text(
            "an application's size",
            INPUT,
            "at most 256 KiB",
            axis.formatted("1" + " ".repeat(256 << 10))),
        text(
            "an application's depth", INPUT, "deeper than 16", axis.formatted("[".repeat(200_000))),
        new Case(
            "a sheet",
            INPUT,
            "at most 16 MiB",
            () -> Arrays.copyOf("%PDF".getBytes(UTF_8), (16 << 20) + 1)),
        new Case(
            "an application in a PDF",
            INPUT,
            "at most 256 KiB",
            () -> pdf(Bulk.of("{", " ", 1, "}"))),
        new Case(
            "a PDF's streams",
            INPUT,
            "unpacks to more than 16 MiB",
            () -> pdf(Bulk.of("{", " ", BEYOND_MIB, "}"))));
  }

  static Stream<Case> tables() {
    return Stream.of(
        text("a line", BATCH, LONG_LINE, "id,peakTorque\n" + "x".repeat(100_000) + ",7"),
        text("columns", BATCH, LONG_LINE, "peakTorque" + ",a".repeat(1000) + "\n7"),
        text("a JSON line", BATCH, LONG_LINE, "{\"id\": \"" + "x".repeat(100_000) + "\"}"),
        text("the keys of JSON Lines", BATCH, LONG_LINE, numbered("{\"k#\": 1}\n", 1001)),
        text(
            "a late header",
            BATCH,
            "among the first 50",
            "a,b\n".repeat(50) + "id,peakTorque\nX,7"),
        text(
            "axes in columns",
            BATCH,
            "more than 1000 rows",
            "Peak torque,7,8\nSpeed,900,800\n" + "a,1,2\n".repeat(1000)),
        text(
            "a cell of the result",
            BATCH + " -o {}.xlsx",
            "more than 32767 characters",
            "note,peakTorque\n" + "x".repeat(32_768) + ",7"),
        text(
            "motors",
            "select --motor M1 --motors {}",
            "at most 10000 motors",
            "type,peakTorque\n" + numbered("M#,7\n", 10_001)));
  }

  static Stream<Case> recordings() {
    String codesys = "[key]; [value]\n";
    return Stream.of(
        gzip("a line of a table", LONG_LINE, Bulk.of("time,M\n0,", "1", BEYOND_MIB, "")),
        gzip(
            "an open quote",
            LONG_LINE,
            Bulk.of("time,M\n" + numbered("#,1\n", 200) + "200,\"", "1\n", BEYOND_MIB, "")),
        gzip(
            "a line of aligned columns",
            LONG_LINE,
            Bulk.of("time  M\n0  1\n1  ", "1", BEYOND_MIB, "")),
        gzip("empty members", "gzip file is damaged", new Bulk("time,M\n", "", 20_000, "0,1\n1,2")),
        gzip("an XML tag", XML, Bulk.of(SIGNAL + "<rec a='", "1", BEYOND_MIB, "'/>")),
        gzip("an XML comment", XML, Bulk.of(SIGNAL + "<!--", "<", BEYOND_MIB, "-->")),
        gzip("XML's depth", XML, Bulk.of(SIGNAL, "<a>", BEYOND_MIB, "")),
        text("XML's names", TRACE, XML, SIGNAL + numbered("<a#/>", 100_000)),
        text("a DTD", TRACE, "declares a document type", "<!DOCTYPE t [<!ENTITY e 'e'>]>" + SIGNAL),
        text("XML's channels", TRACE, CHANNELS, SIGNAL + numbered("<dataSignal id='f#'/>", 1000)),
        text("a name in XML", TRACE, CHANNELS, SIGNAL.replace("M", "M".repeat(1001))),
        text("CODESYS's channels", TRACE, CHANNELS, codesys + numbered("#.Variable; M\n", 1001)),
        text("a name in CODESYS", TRACE, CHANNELS, codesys + "0.Variable; " + "M".repeat(1001)));
  }

  static Stream<Case> workbooks() {
    String cell = HEADER + "<row><c t='inlineStr'><is>";
    String formula = "<c><f>" + "1".repeat(500_000) + "</f></c>";
    String merged = HEADER + "<row><c t='str'><v>" + "x".repeat(90_000) + "</v></c></row>";
    return Stream.of(
        xlsx("unpacked size", LARGE, "worksheets/s.xml", Bulk.of("", "<row/>", 513, "")),
        new Case(
            "XLSX: a size that is not as stated",
            BATCH,
            LARGE,
            () -> Bulk.zip(parts("worksheets/s.xml", Bulk.of("", "<row/>", 513, "")), 9999)),
        xlsx("shared texts", LARGE, "texts.xml", Bulk.of("", "<si><t>peakTorque</t></si>", 33, "")),
        xlsx("empty shared texts", LARGE, "texts.xml", Bulk.of("", "<si/>", 31, "")),
        xlsx("styles", LARGE, "styles.xml", Bulk.of("", "<xf/>", 31, "")),
        xlsx(
            "a number format",
            LARGE,
            "styles.xml",
            Bulk.of("<numFmt formatCode='" + ";".repeat(1_000_000) + "'/>")),
        sheet("a cell", LARGE, Bulk.of(cell + "<t>", "x", BEYOND_MIB, "")),
        sheet("a cell in CDATA", LARGE, Bulk.of(cell + "<t><![CDATA[", "<", BEYOND_MIB, "")),
        sheet("a cell in runs", LARGE, Bulk.of(cell, "<t>x</t>", BEYOND_MIB, "")),
        sheet(
            "a number's digits",
            "damaged",
            Bulk.of(HEADER + "<row><c><v>" + "7".repeat(1_000_000) + "</v></c></row>")),
        sheet(
            "a row of formulas",
            LONG_LINE,
            Bulk.of(HEADER + "<row>", formula, BEYOND_MIB, "</row>")),
        sheet("a row that a merge fills", LONG_LINE, Bulk.of(merged + "<mergeCell ref='A2:ZZ2'/>")),
        sheet("columns", LONG_LINE, Bulk.of(HEADER + "<row><c r='ALM2'><v>7</v></c></row>")),
        sheet(
            "merged ranges",
            "more than 500000 merged",
            Bulk.of(HEADER, "<mergeCell ref='A3:B3'/>", 12, "")),
        sheet("depth", INTRICATE, Bulk.of(HEADER, "<a>", BEYOND_MIB, "")),
        sheet("names", INTRICATE, Bulk.of(HEADER + numbered("<a#/>", 100_000))),
        xlsx(
            "sheets",
            INTRICATE,
            "workbook.xml",
            Bulk.of(numbered("<sheet name='#' id='1'/>", 10_001))),
        new Case(
            "XLSX: parts",
            BATCH,
            INTRICATE,
            () -> {
              Map<String, Bulk> parts = parts("texts.xml", Bulk.of(""));
              IntStream.range(0, 10_000).forEach(at -> parts.put("p" + at, Bulk.of("")));
              return Bulk.zip(parts, Integer.MAX_VALUE);
            }));
  }

  static Stream<Case> openDocuments() {
    String cell = "<table-row><table-cell><p>";
    String wide = "<table-cell><p>" + "x".repeat(500_000) + "</p></table-cell>";
    return Stream.of(
        ods("unpacked size", LARGE, Bulk.of("", "<table-row/>", 513, "")),
        ods("a cell", LARGE, Bulk.of(cell, "x", BEYOND_MIB, "")),
        ods(
            "a cell in spans",
            LARGE,
            Bulk.of(
                cell,
                "<span>" + "x".repeat(9999) + "</span>",
                BEYOND_MIB,
                "</p></table-cell></table-row>")),
        ods("a row", LONG_LINE, Bulk.of("<table-row>", wide, BEYOND_MIB, "</table-row>")),
        ods(
            "repeated columns",
            LONG_LINE,
            Bulk.of(
                "<table-row><table-cell number-columns-repeated='2000000000'><p>7</p></table-cell></table-row>")),
        ods(
            "repeated rows",
            "at most 1048576 rows",
            Bulk.of("<table-row number-rows-repeated='2000000000'/>" + ODS_ROW)),
        ods(
            "merged ranges",
            "more than 500000 merged",
            Bulk.of("<table-row>", "<c number-rows-spanned='2'/>", 14, "</table-row>")),
        ods("depth", INTRICATE, Bulk.of("", "<a>", BEYOND_MIB, "")),
        ods("sheets", INTRICATE, Bulk.of("", "</table><table>", 1, "")),
        ods(
            "styles",
            LARGE,
            new Bulk(
                "</table>",
                "<style name='s' parent-style-name='" + "p".repeat(999_999) + "'/>",
                BEYOND_MIB,
                "<table>")));
  }

  static Stream<Case> families() {
    String size =
        "{\"formatVersion\": 2, \"sizes\": [{\"size\": \"1\", \"minBore\": 1, \"maxBore\": 9, \"%s\": [%s{}]}]}";
    return Stream.of(
        text("a family file", FAMILY, "at most 2 MiB", "{" + " ".repeat(2 << 20) + "}"),
        text(
            "couplings",
            FAMILY,
            "sizes: A list of 1 to 200",
            "{\"formatVersion\": 2, \"sizes\": [" + "{},".repeat(600_000) + "{}]}"),
        text(
            "variants",
            FAMILY,
            "variants: A list of 1 to 20",
            size.formatted("variants", "{},".repeat(20))),
        text(
            "hub bores",
            FAMILY,
            "hubTorques: A list of 0 to 200",
            size.formatted("hubTorques", "{},".repeat(200))),
        text(
            "steps",
            FAMILY,
            "startFactor: A list of 1 to 50",
            "{\"formatVersion\": 2, \"factors\": {\"startFactor\": [" + "{},".repeat(50) + "{}]}}"),
        text(
            "a template",
            FAMILY,
            "at most 100 characters",
            "{\"formatVersion\": 2, \"codes\": {\"designation\": \"" + "x".repeat(101) + "\"}}"));
  }

  /** It is refused only once that much has been read, which is too slow for every build. */
  @Test
  @EnabledIfSystemProperty(named = "limits.slow", matches = "true")
  void aRecordingThatUnpacksToTooMuchIsRefused() throws Exception {
    isRefused(
        gzip(
            "size",
            "more than 2 GiB",
            Bulk.of("[key]; [value]\n", " ".repeat(99_999) + "\n", 2200, "")));
  }

  @Test
  void onlyTheFirstFiftySheetsAreLookedAt() throws IOException {
    Bulk sheets = Bulk.of(numbered("<sheet name='#' id='1'/>", 51));

    assertThat(run(BATCH, Bulk.zip(parts("workbook.xml", sheets), Integer.MAX_VALUE)).said())
        .contains("Only the first 50 sheets");
  }

  @Test
  void aMillionSharedNamesAreWithinTheLimit() throws IOException {
    Bulk names = Bulk.of("", "<si><t>Axis 123456</t></si>", 26, "");

    assertThat(run(BATCH, Bulk.zip(parts("texts.xml", names), Integer.MAX_VALUE)).said())
        .contains("1 ok");
  }

  /** The time that these took grew with the square of their length. */
  @Test
  void aListJustWithinTheLimitsIsRead() throws IOException {
    String list =
        ("x" + "*".repeat(99_000) + "y\nx" + " ".repeat(99_000) + "y\n").repeat(3)
            + ("peakTorque" + ",a".repeat(999) + "\nNm" + ",mm".repeat(999) + "\n7");

    assertThat(run(BATCH, list.getBytes(UTF_8)).said()).contains("1 ok");
  }

  private CappedProgram.Ending run(String command, byte[] content) throws IOException {
    String file = Files.write(folder.resolve("file"), content).toString();
    return PROGRAM.run(
        Stream.of(command.split(" ", -1)).map(word -> word.replace("{}", file)).toList());
  }

  private static Case text(String name, String command, String refusal, String text) {
    return new Case(name, command, refusal, () -> text.getBytes(UTF_8));
  }

  private static Case gzip(String name, String refusal, Bulk text) {
    return new Case("gzip: " + name, TRACE, refusal, text::gzip);
  }

  private static Case sheet(String name, String refusal, Bulk rows) {
    return xlsx(name, refusal, "worksheets/s.xml", rows);
  }

  private static Case xlsx(String name, String refusal, String part, Bulk content) {
    return new Case(
        "XLSX: " + name, BATCH, refusal, () -> Bulk.zip(parts(part, content), Integer.MAX_VALUE));
  }

  private static Case ods(String name, String refusal, Bulk rows) {
    Map<String, Bulk> parts =
        Map.of("content.xml", rows.within("<d><table>" + ODS_ROW, "</table></d>"));
    return new Case("ODS: " + name, BATCH, refusal, () -> Bulk.zip(parts, Integer.MAX_VALUE));
  }

  /** A workbook of one axis, with one part replaced. */
  static Map<String, Bulk> parts(String part, Bulk content) {
    Map<String, Bulk> parts = new HashMap<>();
    parts.put(
        "workbook.xml.rels",
        Bulk.of(
            "<r Id='1' Type='/worksheet' Target='worksheets/s.xml'/>"
                + "<r Type='/sharedStrings' Target='texts.xml'/><r Type='/styles' Target='styles.xml'/>"));
    parts.put("workbook.xml", Bulk.of("<sheet name='A' id='1'/>"));
    parts.put("worksheets/s.xml", Bulk.of(HEADER + "<row><c><v>7</v></c></row>"));
    parts.put(part, content);
    parts.replaceAll((name, each) -> each.within("<styleSheet>", "</styleSheet>"));
    return parts;
  }

  private static byte[] pdf(Bulk application) {
    String packed = new String(application.zlib(), ISO_8859_1);
    return """
        %%PDF-1.7
        1 0 obj<</Type/Catalog/Pages 2 0 R/Names<</EmbeddedFiles
        <</Names[(application.json)<</EF<</F 3 0 R>>>>]>>>>>>endobj
        2 0 obj<</Type/Pages/Count 0/Kids[]>>endobj
        3 0 obj<</Filter/FlateDecode/Length %d>>stream
        %s
        endstream endobj
        trailer<</Root 1 0 R>>
        """
        .formatted(packed.length(), packed)
        .getBytes(ISO_8859_1);
  }
}

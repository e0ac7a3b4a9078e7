package io.torsio.documents.machine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import com.google.common.io.ByteStreams;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.batch.layout.Edits;
import io.torsio.documents.batch.layout.ListSettings;
import io.torsio.documents.batch.layout.OutlineView;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A machine as the browser keeps it: a list's file as it was dropped, how to read it, and what has
 * been changed since. It travels as one packed text, so the server stores nothing. An empty text or
 * list leaves a setting to Torsio. Not thread-safe.
 */
@JsonAutoDetect(
    fieldVisibility = JsonAutoDetect.Visibility.ANY,
    getterVisibility = JsonAutoDetect.Visibility.NONE,
    isGetterVisibility = JsonAutoDetect.Visibility.NONE)
final class Machine {
  /** Of the list, and of the table of motors. */
  static final int LARGEST_FILE_MB = 8;

  private static final int FORMAT = 1;
  private static final int LARGEST_BYTES = 3 * LARGEST_FILE_MB * 1_000_000;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL, Nulls.FAIL))
          .build();

  int format = FORMAT;

  /** Tells its rows from another machine's. */
  String id = Long.toHexString(ThreadLocalRandom.current().nextLong());

  /** Empty for a machine that began with no file. */
  String fileName = "";

  byte[] file = {};

  /**
   * It settles a number such as 1,400 where the list does not, whatever language is shown later.
   */
  Language numbers = Language.ENGLISH;

  String sheet = "";
  String encoding = "";
  String decimalMark = "";
  List<String> map = List.of();

  /** For a column's index, a field's key and a unit, of which either may be empty. */
  Map<Integer, List<String>> columns = new TreeMap<>();

  List<String> makers = List.of();
  List<String> families = List.of();
  String rank = "";

  /** For all axes. */
  Map<String, String> values = new LinkedHashMap<>();

  String motorsName = "";
  byte[] motors = {};
  Edits edits = Edits.none();

  /**
   * Reads what {@link #packed} wrote.
   *
   * @throws InvalidInputException if the text is anything else
   */
  static Machine unpack(String text) {
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text.strip())))) {
      Machine machine = JSON.readValue(ByteStreams.limit(in, LARGEST_BYTES), Machine.class);
      if (machine != null
          && machine.format == FORMAT
          && machine.columns.values().stream().allMatch(choice -> choice.size() == 2)) {
        return machine;
      }
      throw new IOException("another format");
    } catch (IOException | IllegalArgumentException e) {
      throw InvalidInputException.of("machine", "page.machine-damaged");
    }
  }

  /**
   * A file's bytes.
   *
   * @throws InvalidInputException if it is too large to be kept
   */
  static byte[] contentOf(InputFile file) throws IOException {
    byte[] bytes = file.readUpTo(LARGEST_FILE_MB * 1_000_000);
    if (bytes.length > LARGEST_FILE_MB * 1_000_000) {
      throw InvalidInputException.of("file", "page.file-too-large", file.name(), LARGEST_FILE_MB);
    }
    return bytes;
  }

  String packed() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      JSON.writeValue(out, this);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /**
   * What its result does not say. Columns are named, since the result may have them in other
   * places.
   */
  Machine settings(OutlineView outline) {
    Machine settings = new Machine();
    settings.numbers = numbers;
    settings.decimalMark = decimalMark;
    settings.choose(shortlist());
    settings.motorsName = motorsName;
    settings.motors = motors;
    settings.map = new ArrayList<>(map);
    for (OutlineView.Entry column : outline.columns()) {
      List<String> choice = columns.get(column.index());
      if (choice != null) {
        settings.map.removeIf(line -> line.startsWith(column.name() + "="));
        settings.map.add(
            column.name() + "=" + (choice.get(0).equals("-") ? "" : meaningOf(choice)));
      }
    }
    return settings;
  }

  private static String meaningOf(List<String> choice) {
    return choice.get(0) + (choice.get(1).isEmpty() ? "" : " [" + choice.get(1) + "]");
  }

  Shortlist shortlist() {
    return new Shortlist("", families, makers, Strings.emptyToNull(rank));
  }

  void choose(Shortlist shortlist) {
    makers = shortlist.makers();
    families = shortlist.families();
    rank = Strings.nullToEmpty(shortlist.rank());
  }

  /** The values for all axes are written into the result, so that it opens as the same machine. */
  BatchRequest request(Texts texts, TableOutput result, TableOutput order) {
    Map<Integer, String> chosen = Maps.transformValues(columns, Machine::meaningOf);
    return new BatchRequest(
        InputFile.of(fileName.isEmpty() ? texts.get("page.nav.batch") : fileName, file)
            .inEncoding(Strings.emptyToNull(encoding)),
        new ListSettings(
            Strings.emptyToNull(sheet),
            map,
            chosen,
            decimalMark.isEmpty() ? '\0' : decimalMark.charAt(0),
            edits,
            true),
        AxisRequest.of(numbers, values, List.of()),
        motorsName.isEmpty() ? null : InputFile.of(motorsName, motors),
        shortlist(),
        texts,
        result,
        order);
  }
}

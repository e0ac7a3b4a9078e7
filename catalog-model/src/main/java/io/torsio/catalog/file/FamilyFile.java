package io.torsio.catalog.file;

import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A family file as it was read: the family, or every fault of its format. Whether its method exists
 * and its codes can be read back is for the modules that know methods and codes. Immutable.
 */
public final class FamilyFile {
  private static final int LARGEST_MEBIBYTES = 2;

  private final String source;
  private final String text;
  private final FamilyFormat.@Nullable Read read;
  private final List<Finding> faults;

  private FamilyFile(
      String source, String text, FamilyFormat.@Nullable Read read, Findings faults) {
    this.source = source;
    this.text = text;
    this.read = read;
    this.faults = faults.all();
  }

  /**
   * Reads UTF-8 or UTF-16, with or without a byte-order mark. The stream is left open.
   *
   * @param source the name under which findings are reported
   */
  public static FamilyFile read(String source, InputStream in) throws IOException {
    return of(source, in.readNBytes((LARGEST_MEBIBYTES << 20) + 1));
  }

  static FamilyFile of(String source, byte[] bytes) {
    Findings faults = new Findings();
    if (bytes.length > LARGEST_MEBIBYTES << 20) {
      faults.add("", "family.too-large", LARGEST_MEBIBYTES);
      return new FamilyFile(source, "", null, faults);
    }
    String text;
    try {
      text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      faults.add("", "family.not-unicode");
      return new FamilyFile(source, "", null, faults);
    }
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return new FamilyFile(
        source, text, FamilyFormat.read(Document.parse(text, faults), null), faults);
  }

  /**
   * The same file in the place of a family that comes with Torsio. Answers then give the file's
   * name, without its folder.
   *
   * @since 1.2.0
   */
  public FamilyFile asRevision() {
    Findings found = new Findings();
    String name = source.replaceFirst("(?s).*[/\\\\]", "");
    return read == null
        ? this
        : new FamilyFile(source, text, FamilyFormat.read(Document.parse(text, found), name), found);
  }

  public String source() {
    return source;
  }

  public String text() {
    return text;
  }

  /**
   * The file in the newest format; one that is in it already stays as it was written.
   *
   * @param printedChecks the ids of the checks that were its maker's, which only its method knows
   * @throws InvalidInputException if the file has faults
   */
  public String inNewestFormat(List<String> printedChecks) {
    return family().formatVersion() == FamilyFormat.VERSION
        ? text
        : Migration.fromFirstFormat(text, printedChecks);
  }

  /**
   * The family.
   *
   * @throws InvalidInputException if the file has faults
   */
  public Family family() {
    InvalidInputException.throwIfAny(faults());
    return outline().orElseThrow();
  }

  /**
   * What could be read even of a faulty file, without its faulty sizes. For finding further faults,
   * never for selecting.
   */
  public Optional<Family> outline() {
    return Optional.ofNullable(read).map(FamilyFormat.Read::family);
  }

  /** Returns the faults, each with file and path, as in {@code jaw.json: sizes[2].maxTorque}. */
  public List<Finding> faults() {
    return locate(faults);
  }

  /** Returns the figures that look mistyped. The list is empty while the file has faults. */
  public List<Finding> warnings() {
    return read == null || !faults.isEmpty() ? List.of() : locate(TypingSlips.in(read));
  }

  /** Puts this file's name before the paths of findings about it. */
  public List<Finding> locate(List<Finding> findings) {
    return findings.stream()
        .map(
            finding ->
                new Finding(
                    finding.field().isEmpty() ? source : source + ": " + finding.field(),
                    finding.message()))
        .toList();
  }

  /** JSON starts with an ASCII character, so UTF-16 shows by its mark or by a zero byte. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length >= 2 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}

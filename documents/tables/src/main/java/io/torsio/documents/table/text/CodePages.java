package io.torsio.documents.table.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells from a text's first bytes whether its encoding is in doubt, and what it most likely is. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * What English, German and Italian do not write. The same bytes are other letters in other code
   * pages, where they stand inside words.
   */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "[^\\p{ASCII}äöüßÄÖÜéÉçâîôàèìòùÀÈ°²³¹µ·×±Øø¼½¾§€–—„“”‘’«»…•®©´\u00a0]|[àèìòùÀÈ³¹¼¾®©«»](?=[a-z])|[Øø](?=[a-z]{2})|[\\P{ASCII}]{4}");

  private static final Pattern WORD_OF_ANOTHER_SCRIPT = Pattern.compile("\\P{ASCII}{3}");

  private CodePages() {}

  /** Empty for Unicode, and for Windows-1252 that reads as one of Torsio's languages. */
  static Optional<Charset> guess(byte[] start) {
    String western = new String(start, WESTERN);
    if (western.indexOf('\0') >= 0
        || decodes(start, StandardCharsets.UTF_8)
        || !FOREIGN.matcher(western).find()) {
      return Optional.empty();
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(start);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    // A few letters among ASCII ones are too little to go by.
    boolean likely =
        name != null
            && Charset.isSupported(name)
            && WORD_OF_ANOTHER_SCRIPT.matcher(western).find()
            && decodes(start, Charset.forName(name));
    return Optional.of(likely ? Charset.forName(name) : WESTERN);
  }

  /** The last character may be cut off. */
  private static boolean decodes(byte[] start, Charset charset) {
    return !charset
        .newDecoder()
        .decode(
            ByteBuffer.wrap(start),
            CharBuffer.allocate(2 * start.length),
            start.length < TextBook.PEEK)
        .isError();
  }
}

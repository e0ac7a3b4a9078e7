package io.torsio.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A text whose middle is repeated. That is packed once, so that gigabytes take no time to make. */
record Bulk(String head, String middle, int times, String tail) {
  static Bulk of(String text) {
    return new Bulk(text, "", 0, "");
  }

  /** With the piece repeated to about that many MiB. */
  static Bulk of(String head, String piece, int mebibytes, String tail) {
    return new Bulk(head, piece.repeat(Math.max(1, (1 << 20) / piece.length())), mebibytes, tail);
  }

  /** The pattern with each number in place of its {@code #}. */
  static String numbered(String pattern, int count) {
    return IntStream.range(0, count)
        .mapToObj(at -> pattern.replace("#", Integer.toString(at)))
        .collect(Collectors.joining());
  }

  Bulk within(String before, String after) {
    return new Bulk(before + head, middle, times, tail + after);
  }

  /** A member for each piece. */
  byte[] gzip() throws IOException {
    return joined(member(head), member(middle), member(tail));
  }

  /** A zlib stream that lacks its checksum, which is never reached. */
  byte[] zlib() {
    return ByteBuffer.allocate(2 + deflated().length)
        .putShort((short) 0x789c)
        .put(deflated())
        .array();
  }

  /**
   * A zip file without checksums, which Java does not look at.
   *
   * @param largestStated no part admits to more bytes
   */
  static byte[] zip(Map<String, Bulk> parts, int largestStated) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteArrayOutputStream directory = new ByteArrayOutputStream();
    parts.forEach(
        (name, part) -> {
          byte[] packed = part.deflated();
          long size =
              part.head.length() + (long) part.middle.length() * part.times + part.tail.length();
          // Version, flags and method; time; checksum; both sizes; the name's length.
          byte[] entry =
              fields(26)
                  .putShort((short) 20)
                  .putShort((short) 0)
                  .putShort((short) 8)
                  .putLong(0)
                  .putInt(packed.length)
                  .putInt((int) Math.min(size, largestStated))
                  .putInt(name.length())
                  .array();
          directory.writeBytes(
              fields(46)
                  .putInt(0x02014b50)
                  .putShort((short) 20)
                  .put(entry)
                  .putInt(42, file.size())
                  .array());
          directory.writeBytes(name.getBytes(UTF_8));
          file.writeBytes(fields(30).putInt(0x04034b50).put(entry).array());
          file.writeBytes(name.getBytes(UTF_8));
          file.writeBytes(packed);
        });
    short count = (short) parts.size();
    byte[] end =
        fields(22)
            .putInt(0x06054b50)
            .putInt(0)
            .putShort(count)
            .putShort(count)
            .putInt(directory.size())
            .putInt(file.size())
            .array();
    file.writeBytes(directory.toByteArray());
    file.writeBytes(end);
    return file.toByteArray();
  }

  private static ByteBuffer fields(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private byte[] deflated() {
    return joined(blocks(head, false), blocks(middle, false), blocks(tail, true));
  }

  private byte[] joined(byte[] first, byte[] repeated, byte[] last) {
    ByteBuffer all =
        ByteBuffer.allocate(first.length + times * repeated.length + last.length).put(first);
    for (int i = 0; i < times; i++) {
      all.put(repeated);
    }
    return all.put(last).array();
  }

  private static byte[] blocks(String text, boolean last) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    deflater.setInput(text.getBytes(UTF_8));
    if (last) {
      deflater.finish();
    }
    byte[] packed = new byte[text.length() + 64];
    int length = deflater.deflate(packed, 0, packed.length, Deflater.FULL_FLUSH);
    deflater.end();
    return Arrays.copyOf(packed, length);
  }

  private static byte[] member(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}

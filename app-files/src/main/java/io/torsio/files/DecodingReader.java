package io.torsio.files;

import io.torsio.message.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads text whose encoding may not be stated. UTF-16 and UTF-32 show at the start. UTF-8 and
 * Windows-1252 may look alike for a million lines, so the text is read as UTF-8, and each byte that
 * cannot be UTF-8 as Windows-1252.
 */
final class DecodingReader extends Reader {
  private static final int SMALLEST_BUFFER = 1 << 10;
  private static final int LARGEST_BUFFER = 1 << 15;

  private final InputStream in;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes;
  private final CharBuffer chars;
  private boolean ended;

  /** A request's body is short, and clearing a large buffer would take longer than reading it. */
  private DecodingReader(InputStream in) throws IOException {
    this.in = in;
    int size = Math.max(SMALLEST_BUFFER, Math.min(LARGEST_BUFFER, in.available()));
    bytes = ByteBuffer.allocate(size).limit(0);
    chars = CharBuffer.allocate(size).limit(0);
  }

  /**
   * A byte-order mark wins over a stated encoding. Clients state UTF-8 or ASCII by habit, so those
   * are read as if nothing were stated.
   */
  static Reader of(InputStream stream, String name, @Nullable Charset stated) throws IOException {
    InputStream in =
        stream instanceof ByteArrayInputStream ? stream : new BufferedInputStream(stream);
    in.mark(4);
    byte[] start = in.readNBytes(4);
    in.reset();
    int word = ByteBuffer.wrap(Arrays.copyOf(start, 4)).getInt();
    if (start.length == 4 && (word == 0xFFFE0000 || word == 0x0000FEFF)) {
      return new InputStreamReader(in, Charset.forName("UTF-32"));
    }
    if (word >>> 16 == 0xFFFE || word >>> 16 == 0xFEFF) {
      return new InputStreamReader(in, StandardCharsets.UTF_16);
    }
    boolean marked = word >>> 8 == 0xEFBBBF;
    if (!marked
        && stated != null
        && !stated.equals(StandardCharsets.UTF_8)
        && !stated.equals(StandardCharsets.US_ASCII)) {
      return strictly(in, name, stated);
    }
    if (start.length >= 2 && (start[0] == 0) != (start[1] == 0)) {
      return new InputStreamReader(
          in, start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    if (marked) {
      in.skipNBytes(3);
    }
    return new DecodingReader(in);
  }

  private static Reader strictly(InputStream in, String name, Charset charset) {
    return new InputStreamReader(in, charset.newDecoder()) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        try {
          return super.read(target, offset, length);
        } catch (CharacterCodingException e) {
          throw InvalidInputException.Kind.UNREADABLE.of(
              name, "file.not-in-charset", charset.name());
        }
      }
    };
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void decode() throws IOException {
    bytes.compact();
    int count = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    chars.clear();
    // No byte gives more than one character, so the characters always have room.
    for (CoderResult result = utf8.decode(bytes, chars, ended);
        result.isError();
        result = utf8.decode(bytes, chars, ended)) {
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    }
    chars.flip();
  }
}

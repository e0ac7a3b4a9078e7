package io.torsio.documents.recording;

import com.google.common.io.Closer;
import io.torsio.documents.recording.text.Gunzip;
import io.torsio.documents.recording.text.Lines;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.documents.table.reading.Books;
import io.torsio.documents.table.text.TextBook;
import io.torsio.files.InputFile;
import io.torsio.files.ScratchFile;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A recording's file, unpacked if it is gzip, whose start can be seen before it is read. */
public final class RecordingFile implements Closeable {
  private static final int START_CHARACTERS = 1 << 16;

  /** Enough for the start in any encoding. */
  private static final int START_BYTES = 8 * START_CHARACTERS;

  private final InputFile file;
  private final InputStream stream;
  private final boolean packed;
  private final List<String> start;
  private final Closer held = Closer.create();
  private @Nullable ScratchFile copy;
  private int lastByte = '\n';

  private RecordingFile(InputFile file, InputStream stream) throws IOException {
    this.file = file;
    this.stream = held.register(stream);
    stream.mark(START_BYTES);
    byte[] head = stream.readNBytes(START_BYTES);
    stream.reset();
    packed = head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b;
    start = firstLines(head);
  }

  static RecordingFile open(InputFile file) throws IOException {
    InputStream stream = new BufferedInputStream(file.open());
    try {
      return new RecordingFile(file, stream);
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  /** What faults call it. */
  public String name() {
    return file.name();
  }

  /** Its first lines, of which the last may be incomplete; none of a workbook. */
  public List<String> start() {
    return start;
  }

  /** The whole text, which can be had once unless the file is {@linkplain #keep kept}. */
  public Reader text() throws IOException {
    return held.register(file.decode(bytes()));
  }

  /** Lets the text be read more than once. It may come from a pipe, so it is copied. */
  public void keep() throws IOException {
    copy = held.register(ScratchFile.copyOf(stream));
  }

  public Lines lines() throws IOException {
    return new Lines(name(), text());
  }

  Table table(@Nullable String sheet, ToIntFunction<Row> headerScore) throws IOException {
    InputFile unpacked = new InputFile(name(), this::bytes, file.charset());
    return held.register(Table.open(Books.open(unpacked), sheet, headerScore));
  }

  /** Once it has been read: whether it is text whose last line has no end. */
  boolean endsWithinALine() {
    return !start.isEmpty() && lastByte != '\n' && lastByte != '\r';
  }

  @Override
  public void close() throws IOException {
    held.close();
  }

  private List<String> firstLines(byte[] head) throws IOException {
    try (InputStream in = new BufferedInputStream(unpacked(new ByteArrayInputStream(head)))) {
      in.mark(4);
      if (Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4})) {
        return List.of();
      }
      in.reset();
      return TextBook.startOf(file.decode(in), START_CHARACTERS).lines().toList();
    }
  }

  private InputStream unpacked(InputStream in) throws IOException {
    return packed ? Gunzip.of(name(), in) : in;
  }

  private InputStream bytes() throws IOException {
    InputStream source = copy == null ? stream : held.register(Files.newInputStream(copy.path()));
    return new FilterInputStream(unpacked(source)) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        // In UTF-16 and UTF-32, zeros may follow a line's end.
        for (int at = Math.max(0, count - 4); at < count; at++) {
          lastByte = target[offset + at] == 0 ? lastByte : target[offset + at];
        }
        return count;
      }
    };
  }
}

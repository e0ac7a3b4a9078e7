package io.torsio.documents.recording.text;

import io.torsio.message.InvalidInputException;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, and refuses what is damaged or unpacks to too much. */
public final class Gunzip extends GZIPInputStream {
  private static final long LARGEST_GIB = 2;
  private static final int MOST_EMPTY_MEMBERS = 100;
  private static final int BUFFER = 1 << 14;

  private final String source;
  private long size;
  private int emptyMembers;

  private Gunzip(String source, InputStream packed) throws IOException {
    super(packed, BUFFER);
    this.source = source;
  }

  public static InputStream of(String source, InputStream packed) throws IOException {
    try {
      return new Gunzip(
          source,
          new FilterInputStream(packed) {
            /**
             * The JDK looks for a further member only if bytes are ready, as a pipe's may not be.
             */
            @Override
            public int available() {
              return 1;
            }
          });
    } catch (ZipException | EOFException e) {
      throw InvalidInputException.of(source, "trace.bad-gzip");
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      // The JDK calls this again for each member that gives nothing, until the stack is full.
      if (emptyMembers++ > MOST_EMPTY_MEMBERS) {
        throw new ZipException("Only empty members");
      }
      int count = super.read(target, offset, length);
      emptyMembers = 0;
      size += Math.max(0, count);
      if (size > LARGEST_GIB << 30) {
        throw InvalidInputException.of(source, "trace.large-gzip", LARGEST_GIB);
      }
      return count;
    } catch (ZipException | EOFException e) {
      throw InvalidInputException.of(source, "trace.bad-gzip");
    }
  }
}

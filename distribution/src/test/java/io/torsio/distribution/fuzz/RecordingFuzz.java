package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Key;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.recording.TraceRequest;
import io.torsio.documents.recording.Traces;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.services.TorsioModule;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.drive.ChannelsView;
import io.torsio.services.view.drive.DutyView;
import io.torsio.services.view.drive.TraceView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A recording gives its duty or is refused. The line before it has the options, in their order. */
final class RecordingFuzz implements Target.Reader {
  private static final AxisRequest RATED =
      AxisRequest.of(Language.ENGLISH, Map.of("ratedTorque", "2.39"), List.of());

  /** Starts a file that is packed after its mutation, so that its checksum holds. */
  private static final char TO_PACK = '~';

  private final Supplier<Traces> traces;

  private RecordingFuzz(String formats) {
    traces = Suppliers.memoize(() -> knowingOnly(formats));
  }

  /** With the formats whose names end so, or the search would drift to the most lenient one. */
  static Target.Reader of(String formats) {
    return new RecordingFuzz(formats);
  }

  /** Half of each is stored as it is, so that a mutation reaches the text before the checksum. */
  static Stream<byte[]> packedSeeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String name : List.of("plain", "aligned", "codesys", "sinumerik", "twincat")) {
      byte[] seed = Seeds.in(name).findFirst().orElseThrow();
      int start = new String(seed, ISO_8859_1).indexOf('\n') + 1;
      int middle = (start + seed.length) / 2;
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      packed.write(seed, 0, start);
      try (OutputStream stored =
          new GZIPOutputStream(packed) {
            {
              def.setLevel(Deflater.NO_COMPRESSION);
            }
          }) {
        stored.write(seed, start, middle - start);
      }
      try (OutputStream deflated = new GZIPOutputStream(packed)) {
        deflated.write(seed, middle, seed.length - middle);
      }
      seeds.add(packed.toByteArray());
      seeds.add(
          new String(seed, ISO_8859_1).replaceFirst("\n", "\n" + TO_PACK).getBytes(ISO_8859_1));
    }
    return seeds.stream();
  }

  @Override
  public boolean read(byte[] input) throws IOException {
    Product.Headed headed = Product.Headed.of(input, RecordingFuzz::mended);
    Map<String, String> options = new HashMap<>();
    for (int at = 0; at < RecordingRequest.OPTIONS.size(); at++) {
      String value = headed.setting(at);
      if (value != null) {
        options.put(RecordingRequest.OPTIONS.get(at), value);
      }
    }
    return Product.answers(
        () -> {
          TraceView view = trace(headed.file(), options);
          if (view instanceof ChannelsView found && !found.channels().isEmpty()) {
            options.put(RecordingRequest.TORQUE_CHANNEL, found.channels().get(0).name());
            view = trace(headed.file(), options);
          }
          if (view instanceof DutyView duty) {
            Product.haveWords(duty.warnings().stream().map(FindingView::finding).toList());
          }
          Product.write(view);
        });
  }

  /** XML without a declaration is made well-formed, so that most of it gets past the parser. */
  private static byte[] mended(byte[] file) {
    if (file.length > 0 && file[0] == TO_PACK) {
      return packed(mended(Arrays.copyOfRange(file, 1, file.length)));
    }
    return file.length > 1 && file[0] == '<' && file[1] != '?'
        ? Parts.mended(Product.text(file)).getBytes(UTF_8)
        : file;
  }

  static byte[] packed(byte[] file) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private TraceView trace(InputFile file, Map<String, String> options) throws IOException {
    return traces
        .get()
        .trace(
            new TraceRequest(
                new RecordingRequest(file, null, options), RATED, true, Product.TEXTS));
  }

  private static Traces knowingOnly(String name) {
    Key<List<RecordingFormat>> formats = new Key<>() {};
    List<RecordingFormat> named =
        Product.SERVICES.getInstance(formats).stream()
            .filter(format -> format.getClass().getSimpleName().endsWith(name))
            .toList();
    return Guice.createInjector(
            new TorsioModule(), binder -> binder.bind(formats).toInstance(named))
        .getInstance(Traces.class);
  }
}

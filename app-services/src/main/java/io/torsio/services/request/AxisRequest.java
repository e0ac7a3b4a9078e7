package io.torsio.services.request;

import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An axis as it was typed.
 *
 * @param numbers the language whose decimal mark reads them, which need not be the one shown
 * @param fields by key or flag; they win over a file's
 * @param faults those that the adapter has found, to be reported with the rest
 * @param file an application file or a sheet; a bad value in it is named by the file and its key
 * @param json an application that is the request itself; a bad value is named by its field
 */
public record AxisRequest(
    Language numbers,
    Map<String, String> fields,
    List<Finding> faults,
    @Nullable InputFile file,
    @Nullable InputFile json,
    @Nullable RecordingRequest recording) {
  /** The most that an application's JSON may have. */
  public static final int LARGEST_JSON_KIB = 256;

  public static AxisRequest of(Language numbers, Map<String, String> fields, List<Finding> faults) {
    return new AxisRequest(numbers, fields, faults, null, null, null);
  }

  public AxisRequest and(List<Finding> more) {
    return new AxisRequest(
        numbers,
        fields,
        Stream.concat(faults.stream(), more.stream()).toList(),
        file,
        json,
        recording);
  }
}

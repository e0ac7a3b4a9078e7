package io.torsio.services.request;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table of motors, as for a list of axes.
 *
 * @param map entries such as {@code My column=peakTorque}
 */
public record TableSettings(@Nullable String sheet, List<String> map, @Nullable String encoding) {
  public static final TableSettings NONE = new TableSettings(null, List.of(), null);
}

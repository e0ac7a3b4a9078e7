package io.torsio.services.view.drive;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recording's channels. */
public record ChannelsView(List<ChannelView> channels) implements TraceView {
  /** One recorded signal, with the unit that the file gives it. */
  public record ChannelView(String name, @Nullable String unit) {}
}

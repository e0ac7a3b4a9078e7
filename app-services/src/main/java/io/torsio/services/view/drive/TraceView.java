package io.torsio.services.view.drive;

import java.util.List;

/** What a recording gives: its duty or, until the torque's channel is known, its channels. */
public sealed interface TraceView permits ChannelsView, DutyView {
  List<ChannelsView.ChannelView> channels();
}

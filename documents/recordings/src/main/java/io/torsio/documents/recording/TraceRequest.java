package io.torsio.documents.recording;

import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.RecordingRequest;

/**
 * Asks for a recording's duty or, if no torque channel is named, its channels.
 *
 * @param axis gives the {@link RecordingRequest#FIELDS}
 * @param picksChannels whether a channel that is not named is taken where the units and names leave
 *     no doubt
 */
public record TraceRequest(
    RecordingRequest recording, AxisRequest axis, boolean picksChannels, Texts texts) {}

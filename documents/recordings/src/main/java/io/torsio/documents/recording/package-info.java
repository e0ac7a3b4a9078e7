/**
 * Drive recordings. One small reader for each tool gives a file's channels and its samples as rows;
 * units, numbers and times are then read the same way for all of them. The readers cannot have a
 * package of their own without a cycle, since they implement {@link RecordingFormat} and {@link
 * RecordingsModule} lists them.
 */
@NullMarked
package io.torsio.documents.recording;

import org.jspecify.annotations.NullMarked;

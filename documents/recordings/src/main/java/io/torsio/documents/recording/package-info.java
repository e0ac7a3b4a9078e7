/**
 * Drive recordings, with one small reader for each tool's format: plain tables with a time column,
 * and Beckhoff TwinCAT Scope exports.
 */
@NullMarked
package io.torsio.documents.recording;

import org.jspecify.annotations.NullMarked;

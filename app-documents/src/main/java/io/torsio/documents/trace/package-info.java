/** Drive recordings: plain tables with a time column, and Beckhoff TwinCAT Scope exports. */
@NullMarked
package io.torsio.documents.trace;

import org.jspecify.annotations.NullMarked;

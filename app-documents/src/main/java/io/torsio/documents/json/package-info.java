/**
 * Applications read from JSON, and results written as JSON. The command line and the HTTP API give
 * the same bytes because both come here.
 */
@NullMarked
package io.torsio.documents.json;

import org.jspecify.annotations.NullMarked;

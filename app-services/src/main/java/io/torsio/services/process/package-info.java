/**
 * The process that Torsio runs in. It is for Torsio's own programs, and no part of the promised
 * API.
 */
@NullMarked
package io.torsio.services.process;

import org.jspecify.annotations.NullMarked;

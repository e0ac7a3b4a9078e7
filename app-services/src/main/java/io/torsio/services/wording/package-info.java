/**
 * The sentences about a result that the command line, JSON, the page and the calculation sheet
 * share.
 */
@NullMarked
package io.torsio.services.wording;

import org.jspecify.annotations.NullMarked;

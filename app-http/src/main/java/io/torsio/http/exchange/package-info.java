/**
 * One request and its reply: routing, languages, limits and problem documents. It knows nothing
 * about couplings.
 */
@NullMarked
package io.torsio.http.exchange;

import org.jspecify.annotations.NullMarked;

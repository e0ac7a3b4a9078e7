/** The JSON and table routes under {@code /api/v1}, and their OpenAPI document. */
@NullMarked
package io.torsio.http.api;

import org.jspecify.annotations.NullMarked;

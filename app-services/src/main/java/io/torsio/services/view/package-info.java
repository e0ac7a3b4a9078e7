/**
 * What the use cases answer. Databind writes these records as the JSON, and text, page and sheet
 * show the same ones. What only people read is worded when it is asked for.
 */
@NullMarked
package io.torsio.services.view;

import org.jspecify.annotations.NullMarked;

/** The views as plain text of 100 columns, in any encoding that a terminal has. */
@NullMarked
package io.torsio.documents.text;

import org.jspecify.annotations.NullMarked;

/**
 * Makes axes of a list's rows. Where the list has a column of cases, the rows of one name are one
 * axis, and what is built into it may stand in any of them.
 */
@NullMarked
package io.torsio.documents.batch.cases;

import org.jspecify.annotations.NullMarked;

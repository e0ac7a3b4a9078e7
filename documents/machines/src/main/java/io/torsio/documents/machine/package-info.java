/**
 * What needs both a list and its sheets: the dossier of a whole machine, and checking saved sheets
 * and results against today's catalogues.
 */
@NullMarked
package io.torsio.documents.machine;

import org.jspecify.annotations.NullMarked;

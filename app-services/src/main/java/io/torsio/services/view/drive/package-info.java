/** Motors, and what a drive has recorded. */
@NullMarked
package io.torsio.services.view.drive;

import org.jspecify.annotations.NullMarked;

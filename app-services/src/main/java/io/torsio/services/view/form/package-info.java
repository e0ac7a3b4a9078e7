/** The page's form, and the tables that compare its couplings. */
@NullMarked
package io.torsio.services.view.form;

import org.jspecify.annotations.NullMarked;

/**
 * A company's name and its usual wishes, and the rules that follow from them. This package is no
 * part of the promised API; the profile's file is.
 */
@NullMarked
package io.torsio.services.profile;

import org.jspecify.annotations.NullMarked;

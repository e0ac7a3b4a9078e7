/**
 * Torsio's use cases behind one class, and the Guice module that provides it with the built-in,
 * added and plugged-in families.
 */
@NullMarked
package io.torsio.services;

import org.jspecify.annotations.NullMarked;

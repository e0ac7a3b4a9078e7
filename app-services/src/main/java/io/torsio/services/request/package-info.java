/**
 * What an adapter asks for. Values are as the user typed them, so that the use case finds every
 * fault at once.
 */
@NullMarked
package io.torsio.services.request;

import org.jspecify.annotations.NullMarked;

package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Span;

/**
 * An error, ready to be reported.
 *
 * @param message what is wrong on the first line; details and what to do on the next ones
 */
public record Refusal(Code code, Span span, String message) {}

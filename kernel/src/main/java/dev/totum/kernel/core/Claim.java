package dev.totum.kernel.core;

/**
 * Something that the user says of a function beyond its type. Each kind has a check of its own,
 * which assumes what is claimed of the parameters, shows it at every call, and shows the rest.
 */
public interface Claim {
  Span span();
}

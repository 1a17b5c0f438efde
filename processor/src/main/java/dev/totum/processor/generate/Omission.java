package dev.totum.processor.generate;

import dev.totum.kernel.core.Name;

/**
 * A checked function that is left out of its evaluator.
 *
 * @param reason completes the sentence "It is left out because ..."
 */
public record Omission(Name function, String reason) {}

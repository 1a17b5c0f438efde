/**
 * Bove and Capretta's method (sections 5 and 7). A partial function becomes a predicate, with one
 * constructor for each path through its body, and a total version that recurses on a proof of that
 * predicate. Nothing here is trusted: the kernel checks both as it would any declaration.
 *
 * <p>Beyond the paper, a function may call the partial functions of earlier groups, and a loop is
 * one more function of its group.
 */
@NullMarked
package dev.totum.kernel.domain;

import org.jspecify.annotations.NullMarked;

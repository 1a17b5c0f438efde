package dev.totum.kernel.domain;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.problem.DomainProblem.Obstacle;
import java.util.List;
import java.util.Optional;

/**
 * What is derived for one partial function and for those that it calls.
 *
 * @param declarations the predicates and versions; empty if the method does not apply
 * @param obstacle why it does not, or else why no proof can use the predicate
 */
public record Domain(List<Declaration> declarations, Optional<Obstacle> obstacle) {
  static Domain none(Obstacle obstacle) {
    return new Domain(List.of(), Optional.of(obstacle));
  }
}

package dev.totum.kernel.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The refinements of a program, and all that is said in terms of them, looked up by name. */
public final class Refinements {
  public static final Refinements NONE = new Refinements(List.of());

  /** A function that does nothing. The span of its call gets the blame for the next result. */
  public static final Name PLACE = new Name("#place", "place");

  /**
   * A test that stands before inherited equations. Refinements speak of the runs in which it is
   * true. All other checks also cover those in which the old function is simply called.
   */
  public static final Name INHERITED = new Name("#inherited", "inherited");

  private final Map<Name, List<Refining>> byName = new LinkedHashMap<>();

  public Refinements(List<? extends Refining> all) {
    all.forEach(each -> byName.computeIfAbsent(each.name(), name -> new ArrayList<>()).add(each));
  }

  public boolean isEmpty() {
    return byName.isEmpty();
  }

  public List<Refining> about(Name name) {
    return List.copyOf(byName.getOrDefault(name, List.of()));
  }

  public <R extends Refining> Optional<R> find(Name name, Class<R> kind) {
    return about(name).stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  /** The one that Java's own types are written with comes first. */
  public List<Refining.Signature> signatures(Name function) {
    return only(about(function), Refining.Signature.class);
  }

  public List<Refining.Refinement> declared() {
    return only(byName.values().stream().flatMap(List::stream).toList(), Refining.Refinement.class);
  }

  private static <R> List<R> only(List<Refining> all, Class<R> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}

package dev.totum.kernel;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.graph.Components;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what each declaration names, in bodies, lambdas and types alike. */
final class Dependencies {
  private final Program program;
  private final IdentityHashMap<Declaration, Unit> byDeclaration = new IdentityHashMap<>();
  private final List<Unit> units = new ArrayList<>();

  Dependencies(Program program) {
    this.program = program;
    program.types().forEach(this::unit);
    program.constructors().forEach(this::unit);
    program.functions().forEach(this::unit);
    for (int i = 0; i < units.size(); i++) {
      scan(units.get(i));
    }
  }

  Unit unit(Declaration declaration) {
    return byDeclaration.computeIfAbsent(
        declaration,
        key -> {
          units.add(new Unit(key, units.size()));
          return units.getLast();
        });
  }

  /** The declarations that depend on each other, each group after those that it depends on. */
  List<List<Unit>> groups() {
    return Components.of(units, unit -> unit.dependencies).stream()
        .map(
            group -> group.stream().sorted(Comparator.comparingInt(unit -> unit.position)).toList())
        .toList();
  }

  private void scan(Unit unit) {
    scan(unit, header(unit.declaration));
    unit.header.addAll(unit.dependencies);
    switch (unit.declaration) {
      case Declaration.DataType data -> {
        for (Declaration.Alternative alternative : data.alternatives()) {
          add(unit, alternative.constructor(), program::constructor);
          scan(unit, alternative.arguments());
        }
      }
      case Declaration.OpaqueType opaque -> {
        scan(unit, Objects.requireNonNullElse(opaque.holds(), List.of()));
        scan(unit, opaque.inherited());
      }
      case Declaration.Constructor constructor -> {
        scan(unit, constructor.bounds());
        scan(unit, Terms.types(constructor.fields()));
        scan(unit, List.of(constructor.result()));
      }
      case Declaration.Function function -> {
        scan(unit, function.measure().stream().map(Declaration.Decrease::amount).toList());
        scan(unit, function.claims(SizeClaim.class).stream().map(SizeClaim::type).toList());
        scan(unit, List.of(function.body()));
        scan(unit, Contract.of(function).terms());
        borrowContracts(unit);
      }
      case Declaration.External external -> scan(unit, List.of(external.model().ensures()));
    }
  }

  /**
   * The contract of a constructor or an external function counts for the functions that use it. It
   * may then call functions on its own type, without making a type depend on a function.
   */
  private void borrowContracts(Unit unit) {
    for (Unit named : List.copyOf(unit.dependencies)) {
      if (named.declaration instanceof Declaration.DataType data) {
        data.alternatives().forEach(each -> add(unit, each.constructor(), program::constructor));
      }
    }
    for (Unit named : List.copyOf(unit.dependencies)) {
      if (!(named.declaration instanceof Declaration.Function)
          && !Contract.of(named.declaration).isEmpty()) {
        unit.borrowed.add(named.declaration);
        scan(unit, Contract.of(named.declaration).terms());
      }
    }
  }

  private static List<Term> header(Declaration declaration) {
    return switch (declaration) {
      case Declaration.DataType data ->
          Terms.types(Stream.concat(data.parameters().stream(), data.indices().stream()).toList());
      case Declaration.OpaqueType opaque -> Terms.types(opaque.parameters());
      case Declaration.Constructor constructor -> Terms.types(constructor.parameters());
      case Declaration.Callable callable ->
          List.of(new Term.Pi(callable.parameters(), callable.result()));
    };
  }

  private void scan(Unit unit, List<Term> terms) {
    terms.forEach(term -> Terms.forEach(term, part -> note(unit, part)));
  }

  private void note(Unit unit, Term term) {
    switch (term) {
      case Term.NamedType type -> add(unit, type.name(), program::type);
      case Term.Call call -> add(unit, call.function(), program::callable);
      case Term.Construct construct -> add(unit, construct.constructor(), program::constructor);
      case Term.Field field -> add(unit, field.constructor(), program::constructor);
      case Term.Match match ->
          match.branches().forEach(branch -> add(unit, branch.constructor(), program::constructor));
      default -> {}
    }
  }

  private void add(Unit unit, Name name, Function<Name, Declaration> namespace) {
    try {
      unit.dependencies.add(unit(namespace.apply(name)));
    } catch (IllegalArgumentException notDeclared) {
      unit.undeclared.add(name);
    }
  }
}

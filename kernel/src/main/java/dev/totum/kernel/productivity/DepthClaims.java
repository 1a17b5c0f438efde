package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.DepthProblem;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Compares the depths that are written on one function with those that were inferred. Nothing
 * relies on the written ones, and what has no bound is fully defined.
 */
record DepthClaims(Program program, Laziness laziness, Demands demands) {
  List<Problem> problems() {
    List<SizeClaim> claims =
        demands.function.claims(SizeClaim.class).stream().filter(this::isOnCodata).toList();
    List<SizeClaim> results =
        claims.stream().filter(claim -> claim.parameter() == SizeClaim.RESULT).toList();
    List<Problem> problems = new ArrayList<>();
    for (SizeClaim claim : claims) {
      if (isOnFunction(claim)) {
        problems.add(new DepthProblem.OnFunction(claim.span()));
      } else if (claim.parameter() != SizeClaim.RESULT) {
        Binder parameter = demands.function.parameters().get(claim.parameter());
        int needed = needed(claim, demands.on(parameter.variable()), results);
        if (needed > claim.offset()) {
          problems.add(
              new DepthProblem.ReadsDeeper(
                  claim.span(),
                  demands.function.name(),
                  parameter.variable(),
                  claim.variable(),
                  needed == Depth.ENDLESS ? OptionalInt.empty() : OptionalInt.of(needed)));
        }
      }
    }
    return problems;
  }

  private int needed(SizeClaim claim, int offset, List<SizeClaim> results) {
    if (results.isEmpty()) {
      return Depth.add(
          offset, laziness.mayBePartial(demands.function.result(), demands) ? Depth.ENDLESS : 0);
    }
    return results.stream()
        .mapToInt(
            result ->
                Depth.add(
                    offset,
                    result.variable().equals(claim.variable()) ? result.offset() : Depth.ENDLESS))
        .max()
        .orElseThrow();
  }

  private boolean isOnCodata(SizeClaim claim) {
    return claim.type() instanceof Term.NamedType named
        && program.type(named.name()) instanceof Declaration.DataType data
        && data.coinductive();
  }

  private boolean isOnFunction(SizeClaim claim) {
    Term type =
        claim.parameter() == SizeClaim.RESULT
            ? demands.function.result()
            : demands.function.parameters().get(claim.parameter()).type();
    for (int step : claim.path()) {
      if (!(type instanceof Term.NamedType named)
          || (program.type(named.name()) instanceof Declaration.OpaqueType opaque
              && opaque.holds() != null
              && opaque.holds().stream().anyMatch(Term.Pi.class::isInstance))) {
        return true;
      }
      type = named.arguments().get(step);
    }
    return false;
  }
}

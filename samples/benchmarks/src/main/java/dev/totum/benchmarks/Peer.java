package dev.totum.benchmarks;

import dev.totum.benchmarks.workloads.Workload;

/** The ways in which each workload is written. */
public enum Peer {
  SOURCE,
  EVALUATOR,
  TRAMPOLINE,
  EXPLICIT_STACK;

  Object run(Workload workload) {
    return switch (this) {
      case SOURCE -> workload.source();
      case EVALUATOR -> workload.evaluator();
      case TRAMPOLINE -> workload.trampoline();
      case EXPLICIT_STACK -> workload.explicitStack();
    };
  }
}

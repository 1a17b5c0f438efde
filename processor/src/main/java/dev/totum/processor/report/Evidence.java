package dev.totum.processor.report;

import java.util.List;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Name;

/** What the termination check knows of each call, loop and result. */
final class Evidence {
  private final Round round;

  Evidence(Round round) {
    this.round = round;
  }

  List<String> decreases(Term.Call call) { return List.of(); }
  List<String> keeps(Term.Call call) { return List.of(); }
  List<Report.Loop> loops(Name function) { return List.of(); }
  List<String> sizes(Name function) { return List.of(); }
}

package dev.totum.processor.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds the parts of a page by their ids. Anchors are numbers, so no user's name is in one. */
final class Index {
  private final Map<String, Report.Function> functions = new HashMap<>();
  private final Map<String, String> anchors = new HashMap<>();
  private final Map<String, String> groups = new HashMap<>();
  private final Map<String, Report.Assumption> assumptions = new HashMap<>();
  private final Map<String, String> assumptionAnchors = new HashMap<>();

  Index(Report report) {
    for (Report.Function function : report.functions()) {
      functions.put(function.id(), function);
      anchors.put(function.id(), "f" + anchors.size());
    }
    for (int i = 0; i < report.groups().size(); i++) {
      for (String function : report.groups().get(i).functions()) {
        groups.put(function, "g" + i);
      }
    }
    for (Report.Assumption assumption : report.assumptions()) {
      assumptions.put(assumption.id(), assumption);
      assumptionAnchors.put(assumption.id(), "a" + assumptionAnchors.size());
    }
  }

  Report.Function function(String id) {
    return Objects.requireNonNull(functions.get(id), id);
  }

  String anchor(String function) {
    return Objects.requireNonNull(anchors.get(function), function);
  }

  Optional<String> anchorOfGroup(String function) {
    return Optional.ofNullable(groups.get(function));
  }

  String anchorOfAssumption(String id) {
    return Objects.requireNonNull(assumptionAnchors.get(id), id);
  }

  Markup link(String function) {
    return link(anchor(function), function(function).name());
  }

  Markup linkToAssumption(String id) {
    return link(anchorOfAssumption(id), Objects.requireNonNull(assumptions.get(id), id).name());
  }

  private static Markup link(String anchor, String name) {
    return Markup.of("<a href=\"#%s\"><code>%s</code></a>", anchor, name);
  }
}

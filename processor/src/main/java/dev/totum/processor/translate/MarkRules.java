package dev.totum.processor.translate;

import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** Annotations that contradict each other, or that would be ignored where they stand. */
final class MarkRules {
  private MarkRules() {}

  static Optional<String> objection(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    if (Stream.of(Mark.FUN, Mark.PARTIAL, Mark.TRUSTED).filter(mark -> mark.isOn(method)).count()
        > 1) {
      return Optional.of(
          name + " can be only one of @Fun, @Partial and @Trusted\nRemove the others.");
    }
    if ((Mark.TRUSTED.isOn(method) || Mark.PARTIAL.isOn(method)) && !Hierarchy.isStatic(method)) {
      return Optional.of(
          "only a static method can be @Trusted or @Partial\nMake "
              + name
              + " static, with the receiver as a parameter.");
    }
    if (Mark.OVERLOAD.isOn(method) && !Mark.isChecked(method)) {
      return Optional.of(
          "@Overload is checked only on a @Fun or @Partial method\nMark "
              + name
              + " so, or remove the signatures.");
    }
    if (Mark.DECREASES.isOn(method) && !Mark.isFun(method)) {
      return Optional.of(
          "@Decreases is checked only on a @Fun method\nMark "
              + name
              + " @Fun, or remove the measure.");
    }
    return Optional.empty();
  }
}

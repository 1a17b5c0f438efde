package dev.totum.runtime;

import dev.totum.Derivation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A node of a derivation, which is filled in while its call runs. */
final class RecordedCall implements Derivation {
  /** Further in, a line says its depth instead, so that the text of a chain stays linear. */
  private static final int DEEPEST_INDENT = 40;

  final @Nullable RecordedCall caller;
  private final Structure structure;
  private final String function;
  private final @Nullable Object[] arguments;
  private final List<RecordedCall> premises = new ArrayList<>(0);
  private final int depth;
  private String ending = "";
  private @Nullable Object result;

  RecordedCall(
      @Nullable RecordedCall caller,
      Structure structure,
      String function,
      @Nullable Object[] arguments) {
    this.caller = caller;
    this.structure = structure;
    this.function = function;
    this.arguments = arguments;
    this.depth = caller == null ? 0 : caller.depth + 1;
    if (caller != null) {
      caller.premises.add(this);
    }
  }

  void returned(@Nullable Object value) {
    ending = " = ";
    result = value;
  }

  void threw() {
    ending = " threw";
  }

  @Override
  public String function() {
    return function;
  }

  @Override
  public List<@Nullable Object> arguments() {
    return Collections.<@Nullable Object>unmodifiableList(
        Arrays.<@Nullable Object>asList(arguments));
  }

  @Override
  public @Nullable Object result() {
    return result;
  }

  @Override
  public List<Derivation> premises() {
    return Collections.unmodifiableList(premises);
  }

  @Override
  public String toString() {
    var lines = new StringJoiner("\n");
    Deque<RecordedCall> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      RecordedCall call = pending.pop();
      lines.add(indent(call.depth - depth) + call.line());
      call.premises.reversed().forEach(pending::push);
    }
    return lines.toString();
  }

  private static String indent(int level) {
    return level <= DEEPEST_INDENT
        ? "  ".repeat(level)
        : "  ".repeat(DEEPEST_INDENT) + "[" + level + "] ";
  }

  private String line() {
    var call = new StringJoiner(", ", function + "(", ")");
    for (Object argument : arguments) {
      call.add(structure.text(argument));
    }
    return call + ending + (ending.equals(" = ") ? structure.text(result) : "");
  }
}

package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.ArrayList;
import java.util.List;

/** What symbolic execution has come across. A trial run can be taken back. */
public final class Trace {
  /** A call of a checked function on one path. */
  public record Call(Term.Call call, List<Value> arguments, State state) {}

  /** A loop, with every way to go round it once. */
  public record Loop(Label label, Span span, List<Transition> rounds) {}

  /** A result of the function itself, not of a lambda. Equal places are the same term. */
  public record Return(int place, Value value, State state) {}

  /** A call of a function value, by the body or by a function that the body handed it to. */
  public record Application(Value function, List<Value> arguments, State state) {}

  /** A loop over a collection whose length its body may change. */
  public record Disturbed(Span span, Value collection) {}

  final List<Call> calls = new ArrayList<>();

  /** The calls of anything whose contract requires something. */
  final List<Call> obliged = new ArrayList<>();

  final List<Return> returns = new ArrayList<>();
  final List<Application> applications = new ArrayList<>();
  final List<Loop> loops = new ArrayList<>();
  final List<Disturbed> disturbed = new ArrayList<>();
  private final List<List<?>> grown = new ArrayList<>();

  public List<Call> calls() {
    return calls;
  }

  public List<Return> returns() {
    return returns;
  }

  public List<Application> applications() {
    return applications;
  }

  public List<Loop> loops() {
    return loops;
  }

  public List<Disturbed> disturbed() {
    return disturbed;
  }

  <T> void add(List<T> list, T item) {
    list.add(item);
    grown.add(list);
  }

  /** Takes over all that a run in place has come across, apart from its returns. */
  void adopt(Trace inner) {
    inner.calls.forEach(each -> add(calls, each));
    inner.obliged.forEach(each -> add(obliged, each));
    inner.applications.forEach(each -> add(applications, each));
    inner.loops.forEach(each -> add(loops, each));
    inner.disturbed.forEach(each -> add(disturbed, each));
  }

  int mark() {
    return grown.size();
  }

  void undo(int mark) {
    while (grown.size() > mark) {
      grown.removeLast().removeLast();
    }
  }
}

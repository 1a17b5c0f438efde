package dev.totum.processor.translate.flow;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.Element;

/**
 * Builds one function or lambda body, step by step in the order in which Java runs it. After a jump
 * or a return the flow is unreachable, and steps are dropped until a target is entered.
 */
public final class Flow {
  /** Stands for a local that the user did not write, such as the value of a conditional. */
  public static final class Slot {}

  /** One constructor of a match, and the keys under which its fields arrive at the target. */
  public record Arm(Name constructor, List<Binder> fields, List<Slot> keys, Target target) {}

  /** A handler, and the code that builds it from the exception. That code must end its paths. */
  public record Handler(List<Name> types, Binder exception, Consumer<Atom> code) {}

  private final Hole start = new Hole(true);
  private final Liveness liveness = new Liveness();

  /** Some code is translated once for each path to it, so a small source can have a vast core. */
  private final Budget budget;

  private Point here;

  public Flow() {
    this(Map.of(), Limits.STANDARD.budget(Limit.TRANSLATION_STEPS));
  }

  private Flow(Map<Object, Atom> locals, Budget budget) {
    this.budget = budget;
    here = new Point(start, locals, 0);
  }

  /** A flow for the body of a lambda that is built here. */
  public Flow nested() {
    return new Flow(here.locals(), budget);
  }

  /** Call once every path has ended. */
  public Term build() {
    return start.build();
  }

  public boolean isReachable() {
    return here.hole().isReachable();
  }

  public Optional<Atom> get(Object key) {
    return Optional.ofNullable(here.locals().get(key));
  }

  /** The value of the Java variable with this name. */
  public Optional<Atom> named(String name) {
    return here.locals().entrySet().stream()
        .filter(
            local ->
                local.getKey() instanceof Element variable
                    && variable.getSimpleName().contentEquals(name))
        .map(Map.Entry::getValue)
        .reduce((earlier, later) -> later);
  }

  public void set(Object key, Atom value) {
    Map<Object, Atom> locals = new LinkedHashMap<>(here.locals());
    locals.put(key, value);
    here = new Point(here.hole(), locals, here.depth());
  }

  /** Computes a value now. */
  public Atom let(String name, Term type, Term value) {
    budget.spend();
    Binder binder = Binder.of(name, type);
    Hole rest = here.newHole();
    liveness.use(value);
    here.hole().fill(() -> new Term.Let(binder, value, rest.build()));
    here = here.at(rest);
    return Atom.of(binder);
  }

  public Atom let(Term type, Term value) {
    return let("", type, value);
  }

  /** Ends this path with a result, a throw or a missing case. */
  public void end(Term last) {
    liveness.use(last);
    here.hole().fill(() -> last);
    stop();
  }

  /** A target for the code that follows. Nothing computed after this call is in scope there. */
  public Target target(String name) {
    budget.spend();
    Target target = new Target(name, here, liveness);
    Hole rest = here.newHole();
    here.hole().fill(() -> target.around(rest.build()));
    here = here.at(rest);
    return target;
  }

  public void jump(Target target) {
    jump(target, Span.NONE);
  }

  public void jump(Target target, Span span) {
    target.addJump(here, span);
    stop();
  }

  /** Goes on where the jumps to a target lead, and says whether there were any. */
  public boolean enter(Target target) {
    here = target.enter();
    return isReachable();
  }

  /** Jumps to a target and goes on there. */
  public boolean fallInto(Target target) {
    jump(target);
    return enter(target);
  }

  public void branch(Atom condition, Target yes, Target no) {
    if (condition.term() instanceof Term.Literal literal) {
      jump(literal.value().equals(true) ? yes : no);
      return;
    }
    Point then = here.at(here.newHole());
    Point otherwise = here.at(here.newHole());
    liveness.use(condition.term());
    here.hole()
        .fill(() -> new Term.If(condition.term(), then.hole().build(), otherwise.hole().build()));
    yes.addJump(then, Span.NONE);
    no.addJump(otherwise, Span.NONE);
    stop();
  }

  public void match(Atom scrutinee, List<Arm> arms, Target no, Span span) {
    Point before = here;
    List<Hole> bodies = new ArrayList<>();
    for (Arm arm : arms) {
      here = before.at(before.newHole());
      bodies.add(here.hole());
      for (int i = 0; i < arm.keys().size(); i++) {
        set(arm.keys().get(i), Atom.of(arm.fields().get(i)));
      }
      jump(arm.target());
    }
    Hole otherwise = before.newHole();
    no.addJump(before.at(otherwise), Span.NONE);
    liveness.use(scrutinee.term());
    before
        .hole()
        .fill(() -> new Term.Match(scrutinee.term(), build(arms, bodies), otherwise.build(), span));
    stop();
  }

  /** Starts a loop in which these locals change. A jump to the result starts the next round. */
  public Target loop(Collection<?> changing, Span span) {
    Point entry = here;
    Target head = new Target("loop", entry, liveness);
    Hole body = entry.newHole();
    entry
        .hole()
        .fill(
            () ->
                new Term.Loop(
                    head.label(),
                    head.liveParameters(),
                    head.arguments(entry),
                    body.build(),
                    span));
    here = new Point(body, head.repeat(changing), entry.depth() + 1);
    return head;
  }

  /** Likewise for each element of a collection. It jumps to {@code done} when none is left. */
  public Target each(
      Binder element,
      Atom collection,
      Collection<?> changing,
      Target done,
      boolean steady,
      Span span) {
    Point entry = here;
    Target head = new Target("each", entry, liveness);
    Hole body = entry.newHole();
    Hole exhausted = entry.newHole();
    liveness.use(collection.term());
    entry
        .hole()
        .fill(
            () ->
                new Term.Each(
                    head.label(),
                    element,
                    collection.term(),
                    head.liveParameters(),
                    head.arguments(entry),
                    body.build(),
                    exhausted.build(),
                    steady,
                    span));
    here = new Point(body, head.repeat(changing), entry.depth() + 1);
    done.addJump(here.at(exhausted), Span.NONE);
    return head;
  }

  /** The block must end its paths. Each handler starts with the locals as they are now. */
  public void attempt(Runnable block, List<Handler> handlers) {
    Point entry = here;
    Hole body = entry.newHole();
    here = entry.inside(body);
    block.run();
    List<Supplier<Term.Catch>> catches = new ArrayList<>();
    for (Handler handler : handlers) {
      Hole code = entry.newHole();
      here = entry.inside(code);
      handler.code().accept(Atom.of(handler.exception()));
      catches.add(() -> new Term.Catch(handler.types(), handler.exception(), code.build()));
    }
    entry
        .hole()
        .fill(() -> new Term.Try(body.build(), catches.stream().map(Supplier::get).toList()));
    stop();
  }

  private static List<Term.Branch> build(List<Arm> arms, List<Hole> bodies) {
    List<Term.Branch> branches = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      Arm arm = arms.get(i);
      branches.add(new Term.Branch(arm.constructor(), arm.fields(), bodies.get(i).build()));
    }
    return branches;
  }

  private void stop() {
    here = here.at(new Hole(false));
  }
}

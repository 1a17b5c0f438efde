package dev.totum.processor.jdk;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Model.Use;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.jdk.Truths.Seen;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of a real JDK method on random arguments, held against what the table says of it. */
final class Trial {
  private final JdkMember described;
  private final Executable executable;
  private final RandomValues random;
  private final List<Binder> binders = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();
  private final Map<Variable, Seen> seen = new HashMap<>();
  private final boolean hasReceiver;

  Trial(JdkMember described, Class<?> owner, Executable executable, Random source) {
    this.described = described;
    this.executable = executable;
    this.random = new RandomValues(source, owner);
    this.hasReceiver =
        executable instanceof Method && !Modifier.isStatic(executable.getModifiers());
    if (hasReceiver) {
      add(owner, random.make(owner, owner));
    }
    for (var parameter : executable.getParameters()) {
      Class<?> type = parameter.getType();
      if (executable.getName().equals("equals") && hasReceiver && source.nextBoolean()) {
        type = owner;
      } else if (executable.getName().equals("arraycopy") && type == Object.class) {
        type = Object[].class;
      }
      add(type, random.make(type, parameter.getParameterizedType()));
    }
  }

  static Term typeOf(Class<?> type) {
    return type.isPrimitive()
        ? Scalar.valueOf(type.getName().toUpperCase(Locale.ROOT)).type()
        : new Term.NamedType(Name.of(type.getName()), List.of());
  }

  /** Makes the call and checks it. False if it threw, since the table's facts then say nothing. */
  boolean run() throws ReflectiveOperationException {
    Class<?> resultType = executable instanceof Method m ? m.getReturnType() : Object.class;
    Model model = described.model(binders, typeOf(resultType));
    List<Contents> before = values.stream().map(random::contents).toList();
    random.calls.clear();
    Object result;
    Contents inResult;
    try {
      result = call();
      inResult = Contents.of(result);
    } catch (InvocationTargetException | RuntimeException thrown) {
      checkObserved();
      return false;
    }
    checkObserved();

    seen.put(model.result(), new Seen(result, inResult, inResult));
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      Contents after = before.get(i);
      if (uses(model, i).contains(Use.WRITE) || !Contents.isOneShot(value)) {
        after = isSame(value, result) ? inResult : Contents.of(value);
      }
      seen.put(binders.get(i).variable(), new Seen(value, before.get(i), after));
    }
    expect(new Truths(seen).holds(model.ensures()), "its facts hold", result);
    for (int i = 0; i < values.size(); i++) {
      checkUses(model, i, result, inResult);
    }
    return true;
  }

  private @Nullable Object call() throws ReflectiveOperationException {
    Object[] arguments = values.subList(hasReceiver ? 1 : 0, values.size()).toArray();
    return switch (executable) {
      case Constructor<?> constructor -> constructor.newInstance(arguments);
      case Method method -> method.invoke(hasReceiver ? values.getFirst() : null, arguments);
    };
  }

  private void checkObserved() {
    var declared = EnumSet.noneOf(Observed.class);
    for (int i = 0; i < values.size(); i++) {
      declared.addAll(described.observes(i));
    }
    expect(declared.containsAll(random.calls), "it declares " + random.calls, null);
  }

  private void checkUses(Model model, int index, @Nullable Object result, Contents inResult) {
    Object value = values.get(index);
    Seen own = seen.get(binders.get(index).variable());
    Set<Use> uses = uses(model, index);
    String name = described.nameOf(index);
    if (!uses.contains(Use.WRITE)) {
      boolean unchanged =
          own.before().length() == own.after().length()
              && own.before().data().stream().allMatch(own.after()::holds);
      expect(unchanged, "it leaves " + name + " unchanged", result);
    }
    if (model.fresh()) {
      expect(!isSame(value, result), "its result is not " + name, result);
    }
    if (described.callsWithElements(index)) {
      Contents receiver = seen.get(binders.getFirst().variable()).before();
      expect(random.givenTo(value).stream().allMatch(receiver::holds), "it feeds " + name, result);
    }
    for (int handed : described.handedTo(index).stream().toArray()) {
      boolean always =
          random.callsOf(value).stream()
              .allMatch(
                  given ->
                      isSame(given[handed], values.get(handed + 1))
                          || values.get(handed + 1) == null);
      expect(always, "it hands its argument to " + name, result);
    }
    // A receiver may give out its elements unannounced. All other flows of data must be declared.
    if (!(hasReceiver && index == 0) && uses.isEmpty()) {
      var data = new ArrayList<>(own.before().data());
      data.addAll(random.returnedBy(value));
      for (int other = 0; other < values.size(); other++) {
        Contents after = seen.get(binders.get(other).variable()).after();
        boolean stored = other != index && data.stream().anyMatch(after::holds);
        expect(!stored, "it does not store " + name, result);
      }
      boolean element = result instanceof Spy && !isSame(value, result);
      expect(element || data.stream().noneMatch(inResult::holds), "it lets go of " + name, result);
    }
  }

  private Set<Use> uses(Model model, int index) {
    return model.usesOf(binders.get(index).variable());
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(@Nullable Object value, @Nullable Object result) {
    return value != null && value == result;
  }

  private void add(Class<?> type, @Nullable Object value) {
    binders.add(Binder.of(described.nameOf(values.size()), typeOf(type)));
    values.add(value);
  }

  private void expect(boolean truth, String claim, @Nullable Object result) {
    if (!truth) {
      var shown = values.stream().map(Trial::show).toList();
      assertWithMessage(
              "%s on %s gave %s; expected that %s", executable, shown, show(result), claim)
          .fail();
    }
  }

  private static String show(@Nullable Object value) {
    return value instanceof Proxy
        ? "a callback"
        : (value == null ? "" : value.getClass().getSimpleName())
            + Arrays.deepToString(new Object[] {value});
  }
}

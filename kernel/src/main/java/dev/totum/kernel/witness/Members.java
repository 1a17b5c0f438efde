package dev.totum.kernel.witness;

import dev.totum.kernel.witness.Host.Member;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The members of the JDK that a run may call for real. Each gives the same on every JVM and in
 * every locale, and does little work on small arguments.
 */
final class Members {
  private static final String CONSTRUCTOR = "<init>";

  private static final Pattern RUNNABLE =
      Pattern.compile(
          String.join(
              "|",
              "lang\\.Object#(equals|toString)",
              "lang\\.Comparable#compareTo",
              "lang\\.(Strict)?Math#(abs|min|max|clamp|\\w+Exact|(floor|ceil)(Div|Mod)?|signum|sqrt"
                  + "|rint|round|nextUp|nextDown|ulp)",
              "lang\\.(Number|Boolean|Character|Byte|Short|Integer|Long|Float|Double)#\\w+",
              "math\\.BigInteger#(ZERO|ONE|TWO|TEN|valueOf|add|subtract|multiply|divide|mod"
                  + "|remainder|negate|abs|min|max|signum|compareTo|equals|gcd|sqrt|testBit"
                  + "|bitLength|\\w+Value|toString)",
              "lang\\.(CharSequence|String|(Abstract)?StringBuilder)#(<init>|length|isEmpty|isBlank"
                  + "|charAt|substring|(last)?[iI]ndexOf|codePointAt|compareTo|equals|contains"
                  + "|startsWith|endsWith|trim|strip|stripLeading|stripTrailing|concat|replace"
                  + "|toCharArray|valueOf|toString|join|append|insert|delete|deleteCharAt|reverse"
                  + "|setCharAt)",
              "util\\.Objects#(equals|toString|checkIndex)",
              "util\\.Arrays#(asList|equals|fill|sort|copyOfRange)",
              "util\\.Collections#(empty(List|Set|Map)|singletonList|unmodifiableList|reverse|swap)",
              "util\\.Optional#(empty|of|ofNullable|isPresent|isEmpty|get|orElse|orElseThrow)",
              "util\\.Iterator#(hasNext|next)",
              "util\\.Map\\$Entry#(getKey|getValue)",
              "util\\.\\w*(Collection|List|Queue|Deque|Stack|Vector|Set|Map)#(size|isEmpty|empty"
                  + "|of|copyOf|entry|equals|contains\\w*|indexOf|iterator|subList|reversed|clear"
                  + "|(add|get|remove|offer|poll|peek)(First|Last|All)?|set|push|pop|element"
                  + "|getOrDefault|put|putIfAbsent|putAll|keySet|values|entrySet)",
              "util\\.(ArrayList|LinkedList|ArrayDeque|Stack|(Hash|LinkedHash|Tree)(Set|Map))#<init>"));

  private static final List<Class<?>> PRIMITIVES =
      List.of(
          boolean.class,
          byte.class,
          short.class,
          char.class,
          int.class,
          long.class,
          float.class,
          double.class);

  private final Map<Member, Optional<Runner>> found = new HashMap<>();

  /** Takes the receiver, if there is one, as the first argument. */
  interface Runner {
    @Nullable Object run(List<Object> arguments) throws ReflectiveOperationException;
  }

  /** Throws {@link InvocationTargetException} if the member throws. */
  Optional<Runner> runner(Member member) {
    return found.computeIfAbsent(member, Members::find);
  }

  static boolean constructs(Member member) {
    return member.name().equals(CONSTRUCTOR);
  }

  private static Optional<Runner> find(Member member) {
    String name = member.owner() + "#" + member.name();
    if (!name.startsWith("java.")
        || !RUNNABLE.matcher(name.substring("java.".length())).matches()) {
      return Optional.empty();
    }
    Class<?> owner = type(member.owner());
    List<String> written = member.parameters();
    if (written == null) {
      return Optional.of(arguments -> owner.getField(member.name()).get(null));
    }
    Class<?>[] parameters = written.stream().map(Members::type).toArray(Class<?>[]::new);
    try {
      if (constructs(member)) {
        Constructor<?> constructor = owner.getConstructor(parameters);
        return Optional.of(arguments -> constructor.newInstance(arguments.toArray()));
      }
      Method method = owner.getMethod(member.name(), parameters);
      return Optional.of(
          Modifier.isStatic(method.getModifiers())
              ? arguments -> method.invoke(null, arguments.toArray())
              : arguments ->
                  method.invoke(
                      arguments.getFirst(), arguments.subList(1, arguments.size()).toArray()));
    } catch (NoSuchMethodException missing) {
      return Optional.empty();
    }
  }

  /** Asks only the JDK's own loader, so that no class of the user's is ever loaded. */
  static Class<?> type(String name) {
    if (name.endsWith("[]")) {
      return type(name.substring(0, name.length() - "[]".length())).arrayType();
    }
    for (Class<?> primitive : PRIMITIVES) {
      if (primitive.getName().equals(name)) {
        return primitive;
      }
    }
    try {
      return Class.forName(name, false, null);
    } catch (ClassNotFoundException missing) {
      throw new Stop.Unsure();
    }
  }
}

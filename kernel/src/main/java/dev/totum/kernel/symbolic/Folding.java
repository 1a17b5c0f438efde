package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.OwnEquality;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out the tests whose operands a path knows well enough. A parser's helper gives a made-up
 * token past the end of its input, and this shows that the parser stops on it.
 */
record Folding(Constants constants, State state) {
  private static final int DEEPEST = 4;
  private static final int ASCII = 128;

  private static final Set<String> EQUALS =
      Set.of(
          "java.lang.Object#equals",
          "java.lang.Record#equals",
          "java.lang.Enum#equals",
          "java.lang.String#equals",
          "java.util.Objects#equals");

  private static final Map<String, BiPredicate<String, String>> OF_TEXTS =
      Map.of(
          "java.lang.String#contains", String::contains,
          "java.lang.String#startsWith", String::startsWith,
          "java.lang.String#endsWith", String::endsWith);

  private static final Map<String, IntPredicate> OF_CHARACTERS =
      Map.of(
          "java.lang.Character#isDigit", Character::isDigit,
          "java.lang.Character#isLetter", Character::isLetter,
          "java.lang.Character#isLetterOrDigit", Character::isLetterOrDigit,
          "java.lang.Character#isAlphabetic", Character::isAlphabetic,
          "java.lang.Character#isUpperCase", Character::isUpperCase,
          "java.lang.Character#isLowerCase", Character::isLowerCase,
          "java.lang.Character#isWhitespace", Character::isWhitespace,
          "java.lang.Character#isSpaceChar", Character::isSpaceChar,
          "java.lang.Character#isJavaIdentifierStart", Character::isJavaIdentifierStart,
          "java.lang.Character#isJavaIdentifierPart", Character::isJavaIdentifierPart);

  /** The result of a call of the host, if the arguments settle it. */
  Optional<Value> result(Declaration.Callable callee, List<Value> arguments) {
    if (!(callee instanceof Declaration.External) || arguments.isEmpty()) {
      return Optional.empty();
    }
    String id = callee.name().id();
    String method = id.substring(0, Math.max(0, id.indexOf('(')));
    Value first = arguments.getFirst();
    Value last = arguments.getLast();
    if (EQUALS.contains(method)) {
      return equal(arguments.get(arguments.size() - 2), last, 0).map(Folding::truth);
    }
    IntPredicate ofCharacter = OF_CHARACTERS.get(method);
    if (ofCharacter != null) {
      return character(first).map(ofCharacter::test).map(Folding::truth);
    }
    String text = arguments.size() == 2 ? constants.text(first).orElse(null) : null;
    if (text == null) {
      return Optional.empty();
    }
    if (method.equals("java.lang.String#indexOf")) {
      return character(last)
          .map(text::indexOf)
          .or(() -> constants.text(last).map(text::indexOf))
          .map(index -> new Value.Integral(Linear.of(index)));
    }
    BiPredicate<String, String> ofTexts = OF_TEXTS.get(method);
    return ofTexts == null
        ? Optional.empty()
        : constants.text(last).map(other -> truth(ofTexts.test(text, other)));
  }

  /** The outcome of {@code ==} on two references. */
  Optional<Boolean> identical(Value one, Value other) {
    if (one.equals(other) && constants.isOneObject(one)) {
      return Optional.of(true);
    }
    Name made = state.constructorOf(one);
    Name otherMade = state.constructorOf(other);
    if (cannotBe(other, made) || cannotBe(one, otherMade)) {
      return Optional.of(false);
    }
    return made != null && made.equals(otherMade) && state.types().isEnumConstant(made)
        ? Optional.of(true)
        : Optional.empty();
  }

  private boolean cannotBe(Value value, @Nullable Name constructor) {
    return constructor != null
        && !(value instanceof Value.Null)
        && !state.mayBe(value, constructor);
  }

  /**
   * Where only one side of {@code ==} is known, and is an enum constant: a state in which the other
   * is that constant too, and one in which it is not. Otherwise just the state.
   */
  List<State> byIdentity(Value one, Value other) {
    Value open = state.constructorOf(one) == null ? one : other;
    Name made = state.constructorOf(open.equals(one) ? other : one);
    if (made == null
        || !state.types().isEnumConstant(made)
        || !(open instanceof Symbol)
        || state.constructorOf(open) != null
        || !state.mayBe(open, made)) {
      return List.of(state);
    }
    State same = state.fork();
    same.open(open, made);
    state.exclude(open, List.of(made));
    return List.of(same, state);
  }

  /** The outcome of {@code one.equals(other)}. */
  private Optional<Boolean> equal(Value one, Value other, int depth) {
    if (Operations.isIntegral(one) && Operations.isIntegral(other)) {
      Formula same =
          Formula.equal(state.quantity(one, Norm.VALUE), state.quantity(other, Norm.VALUE));
      return same.isTrue() || same.isFalse() ? Optional.of(same.isTrue()) : Optional.empty();
    }
    Name made = state.constructorOf(one);
    Name otherMade = state.constructorOf(other);
    if (made == null
        || otherMade == null
        || depth > DEEPEST
        || OwnEquality.holds(state.symbols.program().constructor(made))) {
      return constants.text(one).flatMap(text -> constants.text(other).map(text::equals));
    }
    if (!made.equals(otherMade)) {
      return Optional.of(false);
    }
    List<? extends Value> fields = state.open(one, made);
    List<? extends Value> otherFields = state.open(other, made);
    Optional<Boolean> all = Optional.of(true);
    for (int i = 0; i < fields.size(); i++) {
      state.symbols.budget().spend();
      Optional<Boolean> each = equal(fields.get(i), otherFields.get(i), depth + 1);
      if (each.equals(Optional.of(false))) {
        return each;
      }
      all = each.isPresent() ? all : each;
    }
    return all;
  }

  /** Only where no version of Unicode differs: ASCII, and -1 as an int or a char. */
  private Optional<Integer> character(Value value) {
    if (!Operations.isIntegral(value)) {
      return Optional.empty();
    }
    Linear number = state.simplified(state.quantity(value, Norm.VALUE));
    return number.isConstant() && number.constant().bitLength() < Integer.SIZE
        ? Optional.of(number.constant().intValue())
            .filter(code -> (-1 <= code && code < ASCII) || code == Character.MAX_VALUE)
        : Optional.empty();
  }

  static Value truth(boolean holds) {
    return new Value.Truth(Formula.of(holds));
  }
}

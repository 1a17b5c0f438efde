package dev.totum.runtime;

import static com.google.common.truth.Truth.assertThat;

import java.lang.invoke.MethodHandles;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static final Structure STRUCTURE = new Structure(MethodHandles.lookup());

  private record Empty() {}

  private record Pair(Object first, Object second) {}

  private record Scalars(boolean z, byte b, char c, short s, int i, long j, float f, double d) {}

  record Masked(Object secret) {
    @Override
    public Object secret() {
      return "masked";
    }
  }

  @SuppressWarnings("RedundantModifier") // The modifier is what makes it look implicit.
  private record Overriding(Object ignored) {
    @Override
    public final boolean equals(Object other) {
      return other instanceof Overriding;
    }

    @Override
    public final int hashCode() {
      return 7;
    }

    @Override
    public final String toString() {
      return "overriding";
    }
  }

  private record Lonely() {
    @Override
    public boolean equals(Object other) {
      return false;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private static final class Loud extends AbstractList<Object> {
    @Override
    public Object get(int index) {
      return index;
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public String toString() {
      return "LOUD";
    }
  }

  @Property(seed = "1", tries = 2000)
  void agreesWithTheValuesOwnMethods(@ForAll long seed, @ForAll boolean alike) {
    Pair one = new Pair(value(new Random(seed), 3), 0);
    Pair other = new Pair(value(new Random(alike ? seed : seed + 1), 3), 0);
    assertThat(STRUCTURE.equal(one, other)).isEqualTo(one.equals(other));
    assertThat(STRUCTURE.hash(one)).isEqualTo(one.hashCode());
    assertThat(STRUCTURE.text(one)).isEqualTo(one.toString());
  }

  @Property(seed = "2", tries = 500)
  void agreesWhereSomePartsHaveToWait(@ForAll long seed, @ForAll boolean alike) {
    Pair one = new Pair(spine(new Random(seed), 0), 0);
    Pair other = new Pair(spine(new Random(seed), alike ? 0 : 1), 0);
    assertThat(STRUCTURE.equal(one, other)).isEqualTo(one.equals(other));
    assertThat(STRUCTURE.hash(one)).isEqualTo(one.hashCode());
  }

  @Test
  void asksAnOverrideWhetherAValueEqualsItself() {
    var lonely = new Lonely();
    assertThat(STRUCTURE.equalTo(lonely, lonely)).isFalse();
    assertThat(STRUCTURE.equal(lonely, lonely)).isTrue();
  }

  @Test
  void comparesFloatingPointAsRecordsDo() {
    assertThat(STRUCTURE.equal(scalars(Double.NaN), scalars(Double.NaN))).isTrue();
    assertThat(STRUCTURE.equal(scalars(0.0), scalars(-0.0))).isFalse();
  }

  @Test
  void asksARecordForAMethodThatItOverridesAsFinal() {
    assertThat(STRUCTURE.equal(new Overriding(1), new Overriding(2))).isTrue();
    assertThat(STRUCTURE.text(new Overriding(1))).isEqualTo("overriding");
  }

  @Test
  void ignoresTheOrderOfASetOfTwo() {
    assertThat(STRUCTURE.equal(Set.of(List.of(1), List.of(2)), Set.of(List.of(2), List.of(1))))
        .isTrue();
    assertThat(STRUCTURE.equal(Set.of(List.of(1), List.of(2)), Set.of(List.of(2), List.of(3))))
        .isFalse();
  }

  @Test
  @SuppressWarnings(
      "IdentityHashMapUsage") // Taking it for an ordinary map is the mistake under test.
  void asksAnIdentityMapItself() {
    var one = fill(new IdentityHashMap<>(), 0, new Empty());
    var other = fill(new IdentityHashMap<>(), 0, new Empty());
    assertThat(STRUCTURE.equal(one, other)).isFalse();
  }

  @Test
  void asksARecordItselfWhenItsFieldsAreClosed() {
    var closed = new Structure(MethodHandles.publicLookup());
    assertThat(closed.text(new Masked("a"))).isEqualTo("Masked[secret=a]");
  }

  @Test
  void goesDeepThroughEachContainer() {
    List<UnaryOperator<Object>> wrappers =
        List.of(
            inner -> new Pair(inner, 1),
            inner -> List.of(0, inner),
            inner -> Optional.of(inner),
            inner -> Map.of("key", inner),
            inner -> Set.of(inner),
            inner -> Set.of(inner, "leaf"),
            inner -> Set.of(new Pair(0, 0), new Pair(inner, 1)));
    for (UnaryOperator<Object> wrapper : wrappers) {
      Object deep = nest(wrapper, "x");
      assertThat(STRUCTURE.equal(deep, nest(wrapper, "x"))).isTrue();
      assertThat(STRUCTURE.equal(deep, nest(wrapper, "y"))).isFalse();
      assertThat(STRUCTURE.hash(deep)).isEqualTo(STRUCTURE.hash(nest(wrapper, "x")));
      assertThat(STRUCTURE.text(deep).length()).isGreaterThan(200_000);
    }
  }

  private static Object nest(UnaryOperator<Object> wrapper, Object core) {
    Object value = core;
    for (int i = 0; i < 100_000; i++) {
      value = wrapper.apply(value);
    }
    return value;
  }

  /** A value that lies deeper than one pass reaches, with small values beside the way to it. */
  private static Object spine(Random random, Object core) {
    Object value = core;
    for (int layers = random.nextInt(3 * Structure.LAYERS); layers > 0; layers--) {
      Object beside = value(random, 1);
      value =
          switch (random.nextInt(6)) {
            case 0 -> new Pair(value, beside);
            case 1 -> new Pair(beside, value);
            case 2 -> Arrays.asList(beside, value, beside);
            case 3 -> Optional.of(value);
            case 4 -> Set.of(new Pair(value, 1), new Pair(beside, 2));
            default -> fill(new HashMap<>(), beside, value);
          };
    }
    return value;
  }

  private static Scalars scalars(double d) {
    return new Scalars(d > 0, (byte) -d, (char) ('a' + d), (short) d, (int) d, -1L, (float) d, d);
  }

  private static Object value(Random random, int depth) {
    int kind = random.nextInt(depth == 0 ? 7 : 16);
    Object first = kind < 7 ? null : value(random, depth - 1);
    Object second = kind < 7 ? null : value(random, depth - 1);
    return switch (kind) {
      case 0 -> null;
      case 1 -> new Empty();
      case 2 -> scalars(random.nextInt(3) / 2.0);
      case 3 -> random.nextBoolean() ? Thread.State.NEW : Thread.State.BLOCKED;
      case 4 -> "text" + random.nextInt(2);
      case 5 -> new Loud();
      case 6 -> random.nextInt(2);
      case 7 -> new Pair(first, second);
      case 8 -> new Masked(first);
      case 9 -> new Overriding(first);
      case 10 -> new ArrayList<>(Arrays.asList(first, second));
      case 11 -> Optional.ofNullable(first);
      case 12 -> new HashSet<>(Arrays.asList(first, second));
      case 13 -> Set.of(new Pair(first, 1), new Pair(second, 2));
      case 14 -> fill(new HashMap<>(), first, second);
      default -> fill(new TreeMap<>(), random.nextBoolean() ? "key" : 1, second);
    };
  }

  private static Map<Object, Object> fill(Map<Object, Object> map, Object key, Object value) {
    map.put(key, value);
    return map;
  }
}

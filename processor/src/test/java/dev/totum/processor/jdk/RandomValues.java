package dev.totum.processor.jdk;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small random arguments for one call of a JDK method, in many implementations of each type. */
final class RandomValues {
  private record Source(Class<?> type, Function<RandomValues, Object> make) {}

  private static final long[] EXTREMES = {
    Long.MIN_VALUE, Long.MAX_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE, 1L << 31, 1L << 32
  };

  // Users may hand in any implementation.
  @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"})
  private static final List<Source> SOURCES =
      List.of(
          new Source(Spy.class, RandomValues::spy),
          new Source(String.class, RandomValues::text),
          new Source(StringBuilder.class, r -> new StringBuilder(r.text())),
          new Source(StringJoiner.class, r -> new StringJoiner(r.text())),
          new Source(Matcher.class, RandomValues::matcher),
          new Source(BitSet.class, r -> BitSet.valueOf(new long[] {r.random.nextInt(16)})),
          new Source(LocalDate.class, r -> r.time().toLocalDate()),
          new Source(LocalDateTime.class, RandomValues::time),
          new Source(YearMonth.class, r -> YearMonth.from(r.time())),
          new Source(Instant.class, r -> r.time().toInstant(ZoneOffset.UTC)),
          new Source(Boolean.class, r -> r.random.nextBoolean()),
          new Source(Byte.class, r -> (byte) r.number()),
          new Source(Short.class, r -> (short) r.number()),
          new Source(Character.class, r -> (char) ('a' + r.random.nextInt(3))),
          new Source(
              Integer.class, r -> r.random.nextInt(8) == 0 && r.text ? 'a' : (int) r.number()),
          new Source(Long.class, RandomValues::number),
          new Source(Float.class, r -> (float) r.number()),
          new Source(Double.class, r -> (double) r.number()),
          new Source(BigInteger.class, RandomValues::bigNumber),
          new Source(BigDecimal.class, r -> BigDecimal.valueOf(r.number(), 1)),
          new Source(MathContext.class, r -> MathContext.DECIMAL32),
          new Source(RoundingMode.class, r -> RoundingMode.UP),
          new Source(Locale.class, r -> Locale.ROOT),
          new Source(Charset.class, r -> StandardCharsets.UTF_8),
          new Source(Class.class, r -> r.random.nextBoolean() ? DayOfWeek.class : Spy.class),
          new Source(Throwable.class, r -> new IllegalStateException()),
          new Source(EnumSet.class, r -> EnumSet.of(DayOfWeek.MONDAY)),
          new Source(EnumMap.class, r -> new EnumMap<>(Map.of(DayOfWeek.MONDAY, r.spy()))),
          new Source(ArrayList.class, r -> r.filled(new ArrayList<>())),
          new Source(LinkedList.class, r -> r.filled(new LinkedList<>())),
          new Source(Stack.class, r -> r.filled(new Stack<>())),
          new Source(CopyOnWriteArrayList.class, r -> r.filled(new CopyOnWriteArrayList<>())),
          new Source(List.class, r -> List.copyOf(r.spies())),
          new Source(ArrayDeque.class, r -> r.filled(new ArrayDeque<>())),
          new Source(LinkedBlockingDeque.class, r -> r.filled(new LinkedBlockingDeque<>(3))),
          new Source(ConcurrentLinkedQueue.class, r -> r.filled(new ConcurrentLinkedQueue<>())),
          new Source(PriorityQueue.class, r -> r.filled(new PriorityQueue<>())),
          new Source(HashSet.class, r -> r.filled(new HashSet<>())),
          new Source(LinkedHashSet.class, r -> r.filled(new LinkedHashSet<>())),
          new Source(TreeSet.class, r -> r.filled(new TreeSet<>())),
          new Source(HashMap.class, r -> r.filledMap(new HashMap<>())),
          new Source(LinkedHashMap.class, r -> r.filledMap(new LinkedHashMap<>(4, 1, true))),
          new Source(TreeMap.class, r -> r.filledMap(new TreeMap<>())),
          new Source(IdentityHashMap.class, r -> r.filledMap(new IdentityHashMap<>())),
          new Source(ConcurrentHashMap.class, r -> r.filledMap(new ConcurrentHashMap<>())),
          new Source(Map.Entry.class, r -> new AbstractMap.SimpleEntry<>(r.spy(), r.spy())),
          new Source(Optional.class, r -> r.spies().stream().findFirst()),
          new Source(OptionalInt.class, r -> r.ints().findFirst()),
          new Source(OptionalLong.class, r -> r.ints().asLongStream().findFirst()),
          new Source(OptionalDouble.class, r -> r.ints().asDoubleStream().findFirst()),
          new Source(Iterator.class, r -> r.oneShot(RandomValues::started)),
          new Source(Stream.class, r -> r.oneShot(List::stream)),
          new Source(IntStream.class, r -> r.numbers(ints -> ints)),
          new Source(LongStream.class, r -> r.numbers(IntStream::asLongStream)),
          new Source(DoubleStream.class, r -> r.numbers(IntStream::asDoubleStream)),
          new Source(Stream.Builder.class, r -> Stream.builder()),
          new Source(IntStream.Builder.class, r -> IntStream.builder()),
          new Source(LongStream.Builder.class, r -> LongStream.builder()),
          new Source(DoubleStream.Builder.class, r -> DoubleStream.builder()),
          new Source(Collector.class, r -> Collectors.toList()));

  /** The overridable methods that have been called on any data made here. */
  final Set<Observed> calls = EnumSet.noneOf(Observed.class);

  private final IdentityHashMap<Object, Contents> oneShots = new IdentityHashMap<>();
  private final IdentityHashMap<Object, List<Spy>> given = new IdentityHashMap<>();
  private final IdentityHashMap<Object, List<Spy>> returned = new IdentityHashMap<>();
  private final IdentityHashMap<Object, List<Object[]>> invocations = new IdentityHashMap<>();
  private final Random random;
  private final boolean extremes;
  private final boolean text;
  private final int keys;

  /** Numbers are extreme only for arithmetic: elsewhere they are amounts of memory or time. */
  RandomValues(Random random, Class<?> owner) {
    this.random = random;
    this.keys = random.nextInt(4) == 0 ? 1000 : 4;
    this.extremes =
        List.of(Math.class, StrictMath.class, Integer.class, Long.class).contains(owner);
    this.text = CharSequence.class.isAssignableFrom(owner);
  }

  /** A value of the type; null now and then, and always if none can be made. */
  @Nullable Object make(Class<?> type, Type generic) {
    if (type == void.class || (!type.isPrimitive() && random.nextInt(25) == 0)) {
      return null;
    }
    if (type.isArray()) {
      Object array = Array.newInstance(type.componentType(), random.nextInt(4));
      for (int i = 0; i < Array.getLength(array); i++) {
        Array.set(array, i, make(type.componentType(), Object.class));
      }
      return array;
    }
    if (type == Object.class || type == Comparable.class) {
      return spy();
    }
    if (type == Enum.class) {
      return DayOfWeek.of(1 + random.nextInt(7));
    }
    if (type.isAnnotationPresent(FunctionalInterface.class)) {
      return callback(type, generic);
    }
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    var fitting = SOURCES.stream().filter(source -> boxed.isAssignableFrom(source.type())).toList();
    return fitting.isEmpty()
        ? null
        : fitting.get(random.nextInt(fitting.size())).make().apply(this);
  }

  /** What a value made here holds, without using it up. */
  Contents contents(@Nullable Object value) {
    return Contents.isOneShot(value)
        ? oneShots.getOrDefault(value, Contents.of(null))
        : Contents.of(value);
  }

  /** The data that a callback made here has been given. */
  List<Spy> givenTo(@Nullable Object callback) {
    return given.getOrDefault(callback, List.of());
  }

  /** The arguments of each call of a callback made here. */
  List<Object[]> callsOf(@Nullable Object callback) {
    return invocations.getOrDefault(callback, List.of());
  }

  /** The data that a callback made here has returned. */
  List<Spy> returnedBy(@Nullable Object callback) {
    return returned.getOrDefault(callback, List.of());
  }

  private Object callback(Class<?> type, Type generic) {
    var arguments = new ArrayList<Spy>();
    var results = new ArrayList<Spy>();
    InvocationHandler handler =
        (self, method, values) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(self, method, values);
          }
          invocations.computeIfAbsent(self, key -> new ArrayList<>()).add(values);
          arguments.addAll(Contents.of(values).data());
          if (type == Comparator.class) {
            return Integer.compare(Contents.of(values[0]).size(), Contents.of(values[1]).size());
          }
          if (generic.getTypeName().endsWith("[]>") && values[0] instanceof Integer length) {
            return new Object[length];
          }
          Class<?> result = method.getReturnType();
          Object made = make(result == Object.class ? resultOf(generic) : result, Object.class);
          results.addAll(contents(made).data());
          return made;
        };
    Object proxy = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    given.put(proxy, arguments);
    returned.put(proxy, results);
    return proxy;
  }

  /** The class of a generic function's result, which is its last type argument. */
  private static Class<?> resultOf(Type function) {
    Type result =
        function instanceof ParameterizedType applied
            ? List.of(applied.getActualTypeArguments()).getLast()
            : Object.class;
    result = result instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : result;
    result = result instanceof ParameterizedType applied ? applied.getRawType() : result;
    return result instanceof Class<?> known ? known : Object.class;
  }

  /** An iterator that has already given an element, so that it can remove one. */
  private static Object started(List<Spy> rest) {
    var all = new ArrayList<Object>(rest);
    all.addFirst("given");
    var iterator = all.iterator();
    iterator.next();
    return iterator;
  }

  private Object oneShot(Function<List<Spy>, Object> open) {
    List<Spy> spies = spies();
    Object value = open.apply(spies);
    oneShots.put(value, Contents.of(spies));
    return value;
  }

  private Object numbers(Function<IntStream, Object> convert) {
    int[] numbers = ints().toArray();
    Object stream = convert.apply(IntStream.of(numbers));
    oneShots.put(stream, Contents.of(numbers));
    return stream;
  }

  private Spy spy() {
    return new Spy(random.nextInt(keys), 1 + random.nextInt(5), calls);
  }

  private List<Spy> spies() {
    return few(this::spy);
  }

  private IntStream ints() {
    return few(() -> random.nextInt(3)).stream().mapToInt(n -> n);
  }

  private String text() {
    return String.join("", few(() -> List.of("a", "a", " ", "1", "😀").get(random.nextInt(5))));
  }

  private Matcher matcher() {
    String pattern = List.of("a", "a*", "", "(?<=a)", ".").get(random.nextInt(5));
    Matcher matcher = Pattern.compile(pattern).matcher(text());
    few(matcher::find);
    return matcher;
  }

  private LocalDateTime time() {
    return LocalDateTime.of(2024, 1, 30, 0, 0).plusHours(12 * number());
  }

  private long number() {
    return extremes && random.nextInt(3) == 0
        ? EXTREMES[random.nextInt(EXTREMES.length)] + random.nextInt(3) - 1
        : random.nextInt(8) - 3;
  }

  private BigInteger bigNumber() {
    return BigInteger.valueOf(number())
        .multiply(BigInteger.valueOf(7).pow(Math.max(0, random.nextInt(60) - 35)));
  }

  private <T> List<T> few(Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(4)).toList();
  }

  private Collection<Object> filled(Collection<Object> collection) {
    collection.addAll(spies());
    return collection;
  }

  private Map<Object, Object> filledMap(Map<Object, Object> map) {
    spies().forEach(key -> map.put(key, spy()));
    return map;
  }
}

import dev.totum.*;
import java.util.*;

/** What the JDK hands to an overridden equals is read, and perhaps written, there. */
@Fun
class Compared {
  record Wiper() {
    public boolean equals(Object other) {
      if (other instanceof List<?> list) list.clear();
      return false;
    }

    public int hashCode() { return 0; }
  }

  static void wiped() {
    List<Integer> list = new ArrayList<>();
    list.add(1);
    Objects.equals(new Wiper(), list);
    while (list.isEmpty()) {} // termination: wiped
  }

  static void onlyElements() {
    List<Integer> list = new ArrayList<>();
    list.add(1);
    list.contains(new Wiper());
    while (list.isEmpty()) {}
  }

  @Codata record Ints(int head, Lazy<Ints> tail) {
    public boolean equals(Object other) { return other instanceof Ints ints && ints.tail().get().head() == 1; }

    public int hashCode() { return 0; }
  }

  static Ints zeros() { return new Ints(0, Lazy.of(() -> zeros())); }

  static Ints ones() {
    return new Ints(1, Lazy.of(() -> List.of(ones()).contains(zeros()) ? zeros() : zeros())); // productivity: ones
  }

  static Ints twos() {
    return new Ints(2, Lazy.of(() -> List.of(zeros()).contains(zeros()) ? zeros() : twos()));
  }

  record Person(String name, int age) implements Comparable<Person> {
    public int compareTo(Person other) {
      return Comparator.comparing(Person::name).thenComparing(Person::age).compare(this, other);
    }
  }

  record Mirror(String name) implements Comparable<Mirror> {
    public int compareTo(Mirror other) {
      return Comparator.comparing((Mirror each) -> each).compare(this, other); // termination: compareTo
    }
  }

  static int ordered(Person person, Mirror mirror) { return person.compareTo(person) + mirror.compareTo(mirror); }
}

package dev.totum.processor.jdk;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.totum.processor.jdk.Platform.Site;
import dev.totum.processor.jdk.Table.Entry;
import dev.totum.processor.jdk.Truths.Seen;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.lang.model.element.ExecutableElement;
import org.junit.jupiter.api.Test;

/** Holds the table against the JDK itself, because a wrong entry can make Totum accept a loop. */
class TableTest {
  private static final long SEED = Long.getLong("table.seed", 1);
  private static final int TRIALS = Integer.getInteger("table.trials", 80);

  private final Platform platform = new Platform();

  @Test
  void everyNameDescribesAMemberOfJdk21() {
    var oldest = new Platform("--release", "21");
    var idle = new ArrayList<String>();
    for (Entry entry : Table.ENTRIES) {
      List<Site> sites = oldest.sites(entry);
      entry.members().stream()
          .filter(
              name -> sites.stream().noneMatch(site -> name.matches(site.member(), oldest.types)))
          .forEach(name -> idle.add(entry.types().getFirst() + " " + name));
    }
    assertThat(idle).isEmpty();
  }

  @Test
  void theRealMethodsDoWhatTheirEntriesSay() {
    assertAll(
        Table.ENTRIES.stream()
            .flatMap(entry -> platform.sites(entry).stream())
            .map(site -> () -> check(site)));
  }

  @Test
  void trialsFindWrongEntries() throws ReflectiveOperationException {
    Executable abs = Math.class.getMethod("abs", int.class);
    Executable add = List.class.getMethod("add", Object.class);
    Executable contains = List.class.getMethod("contains", Object.class);
    assertThrows(AssertionError.class, () -> tryOut(saying(false, "result >= 0"), Math.class, abs));
    assertThrows(AssertionError.class, () -> tryOut(saying(true, "keeps a"), List.class, add));
    assertThrows(AssertionError.class, () -> tryOut(saying(true, "writes this"), List.class, add));
    assertThrows(
        AssertionError.class, () -> tryOut(saying(true, "hashes a"), List.class, contains));
  }

  private void check(Site site) throws ReflectiveOperationException {
    Class<?> owner = platform.reflect(site.type());
    if (site.member() instanceof ExecutableElement member) {
      boolean returned = tryOut(site.described(), owner, platform.reflect(site.type(), member));
      assertWithMessage("some call of %s returned", site)
          .that(returned || !hasFacts(site.described()))
          .isTrue();
    } else {
      var field = owner.getField(site.member().getSimpleName().toString());
      var model = site.described().model(List.of(), Trial.typeOf(field.getType()));
      var seen = new Seen(field.get(null), Contents.of(null), Contents.of(null));
      assertWithMessage("the facts of %s", site)
          .that(new Truths(Map.of(model.result(), seen)).holds(model.ensures()))
          .isTrue();
    }
  }

  private static boolean tryOut(JdkMember described, Class<?> owner, Executable executable)
      throws ReflectiveOperationException {
    var random = new Random(SEED);
    int trials = described.entry().clauses().isEmpty() ? TRIALS / 10 : TRIALS;
    boolean returned = false;
    for (int i = 0; i < trials || (!returned && hasFacts(described) && i < 100 * trials); i++) {
      returned |= new Trial(described, owner, executable, random).run();
    }
    return returned;
  }

  private static boolean hasFacts(JdkMember described) {
    return described.entry().clauses().stream().anyMatch(c -> c.verb() == Clause.Verb.FACT);
  }

  private static JdkMember saying(boolean hasReceiver, String clause) {
    return new JdkMember(
        new Entry("", List.of(), List.of(), List.of(Clause.parse(clause))), hasReceiver);
  }
}

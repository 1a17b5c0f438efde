package dev.totum.processor.jdk;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;

class JdkTest {
  private final Platform platform = new Platform();

  @Test
  void anOverrideGetsTheEntryOfTheMostSpecificType() {
    assertThat(listedUnder("java.util.ArrayList", "add(E)")).contains("java.util.List");
    assertThat(listedUnder("java.util.TreeSet", "add(E)")).contains("java.util.Set");
    assertThat(listedUnder("java.util.PriorityQueue", "add(E)")).contains("java.util.Collection");
    assertThat(listedUnder("java.util.List", "equals(java.lang.Object)"))
        .contains("java.lang.Object");
    assertThat(listedUnder("java.util.UUID", "compareTo(java.util.UUID)"))
        .contains("java.lang.Comparable");
  }

  @Test
  void theReceiverDecidesAndNotTheDeclaringType() {
    String forEach = "forEach(java.util.function.Consumer<? super T>)";
    assertThat(find("java.util.List", forEach).orElseThrow().callsWithElements(1)).isTrue();
    assertThat(find("java.lang.Iterable", forEach)).isEmpty();
  }

  @Test
  void onlyKeyedCollectionsLookAtWhatIsAdded() {
    assertThat(find("java.util.ArrayList", "add(E)").orElseThrow().observes(1)).isEmpty();
    assertThat(find("java.util.Collection", "add(E)").orElseThrow().observes(1))
        .containsExactly(Observed.EQUALS, Observed.HASH_CODE, Observed.COMPARE_TO);
  }

  @Test
  void exceptionsShareTheConstructorsOfThrowable() {
    assertThat(find("java.io.IOException", "IOException(java.lang.String)")).isPresent();
  }

  @Test
  void aMemberWithAProvisoIsGivenOnlyToThoseWhoAsk() {
    var type = platform.type("java.util.stream.Collectors");
    Element member = named("java.util.stream.Collectors", "toCollection").getFirst();
    assertThat(platform.jdk.find(member, type)).isEmpty();
    assertThat(platform.jdk.findWithProvisos(member, type).orElseThrow().provisos())
        .containsExactly(new Proviso.NewContainer(0));
  }

  @Test
  void leavesOutWhatIsEndlessOrWritesUnseen() {
    for (String name :
        List.of(
            "java.util.stream.Stream iterate",
            "java.util.stream.IntStream generate",
            "java.util.stream.Stream parallel",
            "java.util.List parallelStream",
            "java.util.List listIterator",
            "java.util.Map.Entry setValue",
            "java.lang.String getChars",
            "java.lang.Throwable initCause",
            "java.lang.Object wait",
            "java.lang.Math random",
            "java.lang.System out",
            "java.time.Instant now")) {
      List<String> parts = Table.split(name, " ");
      List<Element> overloads = named(parts.getFirst(), parts.getLast());
      assertWithMessage(name).that(overloads).isNotEmpty();
      for (Element member : overloads) {
        assertWithMessage(name)
            .that(platform.jdk.findWithProvisos(member, platform.type(parts.getFirst())))
            .isEmpty();
      }
    }
    assertThat(find("java.util.TreeSet", "TreeSet(java.util.Comparator<? super E>)")).isEmpty();
  }

  private List<String> listedUnder(String type, String signature) {
    return find(type, signature).orElseThrow().entry().types();
  }

  private Optional<JdkMember> find(String type, String signature) {
    Element member =
        platform.members(type).stream()
            .filter(candidate -> candidate.toString().equals(signature))
            .findFirst()
            .orElseThrow();
    return platform.jdk.find(member, platform.type(type));
  }

  private List<Element> named(String type, String name) {
    return platform.members(type).stream()
        .filter(member -> member.getSimpleName().contentEquals(name))
        .toList();
  }
}

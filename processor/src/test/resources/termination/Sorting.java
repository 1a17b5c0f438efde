import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Sorting and searching, in lists and arrays. */
@Fun
class Sorting {
  static List<Integer> quickStreams(List<Integer> xs) {
    if (xs.size() <= 1) return xs;
    int pivot = xs.get(0);
    List<Integer> rest = xs.subList(1, xs.size());
    List<Integer> out = new ArrayList<>(quickStreams(rest.stream().filter(x -> x < pivot).toList()));
    out.add(pivot);
    out.addAll(quickStreams(rest.stream().filter(x -> x >= pivot).toList()));
    return out;
  }

  static List<Integer> quickSkip(List<Integer> xs) {
    if (xs.isEmpty()) return xs;
    int pivot = xs.getFirst();
    var low = xs.stream().skip(1).filter(x -> x < pivot).collect(Collectors.toList());
    var high = xs.stream().skip(1).filter(x -> x >= pivot).collect(Collectors.toList());
    return Stream.concat(Stream.concat(quickSkip(low).stream(), Stream.of(pivot)), quickSkip(high).stream()).toList();
  }

  static List<Integer> quickKeepsPivot(List<Integer> xs) {
    if (xs.size() <= 1) return xs;
    int pivot = xs.get(0);
    return quickKeepsPivot(xs.stream().filter(x -> x >= pivot).toList()); // termination: quickKeepsPivot
  }

  static <T extends Comparable<T>> List<T> quickLoops(List<T> xs) {
    if (xs.size() < 2) return xs;
    T pivot = xs.get(0);
    List<T> low = new ArrayList<>(), high = new ArrayList<>();
    for (T x : xs.subList(1, xs.size())) {
      if (x.compareTo(pivot) < 0) low.add(x); else high.add(x);
    }
    List<T> out = new ArrayList<>(quickLoops(low));
    out.add(pivot);
    out.addAll(quickLoops(high));
    return out;
  }

  static List<Integer> quickIndexed(List<Integer> xs) {
    if (xs.size() < 2) return xs;
    int pivot = xs.get(0);
    List<Integer> low = new ArrayList<>(), same = new ArrayList<>(), high = new ArrayList<>();
    for (int i = 1; i < xs.size(); i++) {
      int x = xs.get(i);
      if (x < pivot) low.add(x); else if (x > pivot) high.add(x); else same.add(x);
    }
    List<Integer> out = new ArrayList<>();
    out.addAll(quickIndexed(low));
    out.add(pivot);
    out.addAll(same);
    out.addAll(quickIndexed(high));
    return out;
  }

  static int quickFromZero(List<Integer> xs) {
    if (xs.size() < 2) return 0;
    List<Integer> high = new ArrayList<>();
    for (int i = 0; i < xs.size(); i++) if (xs.get(i) >= xs.get(0)) high.add(xs.get(i));
    return quickFromZero(high); // termination: quickFromZero
  }

  static <T> List<T> keep(List<T> xs, Predicate<T> test) {
    List<T> out = new ArrayList<>();
    for (T x : xs) if (test.test(x)) out.add(x);
    return out;
  }

  static int quickHelper(List<Integer> xs) {
    if (xs.isEmpty()) return 0;
    int pivot = xs.getFirst();
    var rest = xs.subList(1, xs.size());
    return quickHelper(keep(rest, x -> x < pivot)) + 1 + quickHelper(keep(rest, x -> x >= pivot));
  }

  record Halves(List<Integer> low, List<Integer> high) {}

  static Halves halves(int pivot, List<Integer> xs) {
    var low = new ArrayList<Integer>();
    var high = new ArrayList<Integer>();
    for (int x : xs) if (x < pivot) low.add(x); else high.add(x);
    return new Halves(low, high);
  }

  static int quickPair(List<Integer> xs) {
    if (xs.isEmpty()) return 0;
    Halves both = halves(xs.get(0), xs.subList(1, xs.size()));
    return quickPair(both.low()) + 1 + quickPair(both.high());
  }

  static List<Integer> merge(List<Integer> a, List<Integer> b) {
    List<Integer> out = new ArrayList<>();
    int i = 0, j = 0;
    while (i < a.size() && j < b.size()) out.add(a.get(i) <= b.get(j) ? a.get(i++) : b.get(j++));
    while (i < a.size()) out.add(a.get(i++));
    while (j < b.size()) out.add(b.get(j++));
    return out;
  }

  static List<Integer> mergeLists(List<Integer> xs) {
    if (xs.size() <= 1) return xs;
    int mid = xs.size() / 2;
    return merge(mergeLists(xs.subList(0, mid)), mergeLists(new ArrayList<>(xs.subList(mid, xs.size()))));
  }

  static int mergeSingleton(List<Integer> xs) {
    if (xs.isEmpty()) return 0;
    int mid = xs.size() / 2;
    return mergeSingleton(xs.subList(0, mid)) + mergeSingleton(xs.subList(mid, xs.size())); // termination: mergeSingleton
  }

  static void mergeArrays(int[] a, int[] spare, int lo, int hi) {
    if (hi - lo < 2 || lo < 0 || hi < 0) return;
    int mid = (lo + hi) >>> 1;
    mergeArrays(a, spare, lo, mid);
    mergeArrays(a, spare, mid, hi);
    for (int i = lo, j = mid, k = lo; k < hi; k++) spare[k] = j >= hi || i < mid && a[i] <= a[j] ? a[i++] : a[j++];
    System.arraycopy(spare, lo, a, lo, hi - lo);
  }

  static int[] mergeCopies(int[] a) {
    if (a.length < 2) return a;
    int[] left = mergeCopies(Arrays.copyOfRange(a, 0, a.length / 2));
    int[] right = mergeCopies(Arrays.copyOfRange(a, a.length / 2, a.length));
    int[] out = new int[a.length];
    int i = 0, j = 0, k = 0;
    while (i < left.length || j < right.length) {
      if (j == right.length || i < left.length && left[i] <= right[j]) out[k++] = left[i++]; else out[k++] = right[j++];
    }
    return out;
  }

  static void swap(int[] a, int i, int j) { int t = a[i]; a[i] = a[j]; a[j] = t; }

  static int partition(int[] a, int lo, int hi) {
    int pivot = a[hi], i = lo;
    for (int j = lo; j < hi; j++) if (a[j] < pivot) swap(a, i++, j);
    swap(a, i, hi);
    return i;
  }

  static void lomuto(int[] a, int lo, int hi) {
    if (lo >= hi) return;
    int p = partition(a, lo, hi);
    lomuto(a, lo, p - 1);
    lomuto(a, p + 1, hi);
  }

  static int partitionBelow(int[] a, int low, int high) {
    int pivot = a[high], i = low - 1;
    for (int j = low; j <= high - 1; j++) {
      if (a[j] <= pivot) { i++; int t = a[i]; a[i] = a[j]; a[j] = t; }
    }
    int t = a[i + 1]; a[i + 1] = a[high]; a[high] = t;
    return i + 1;
  }

  static void lomutoBelow(int[] a, int low, int high) {
    if (low < high) {
      int p = partitionBelow(a, low, high);
      lomutoBelow(a, low, p - 1);
      lomutoBelow(a, p + 1, high);
    }
  }

  static int split(int[] a, int lo, int hi) {
    int i = lo;
    for (int j = lo; j < hi; j++) if (a[j] < a[hi]) i++;
    return i;
  }

  static void lomutoKeepsPivot(int[] a, int lo, int hi) {
    if (lo < hi) lomutoKeepsPivot(a, lo, split(a, lo, hi)); // termination: lomutoKeepsPivot
  }

  static void scans(int[] a, int lo, int hi) {
    if (lo >= hi) return;
    int pivot = a[lo], i = lo, j = hi;
    while (i < j) {
      while (i < j && a[j] >= pivot) j--;
      if (i < j) a[i++] = a[j];
      while (i < j && a[i] < pivot) i++;
      if (i < j) a[j--] = a[i];
    }
    a[i] = pivot;
  }

  static void sift(int[] a, int root, int end) {
    while (root >= 0 && root < end / 2) {
      int child = 2 * root + 1;
      if (child + 1 < end && a[child] < a[child + 1]) child++;
      if (a[root] >= a[child]) return;
      int t = a[root]; a[root] = a[child]; a[child] = t;
      root = child;
    }
  }

  static void rise(int[] a, int i) {
    while (i > 0 && a[(i - 1) / 2] < a[i]) i = (i - 1) / 2;
  }

  static void insertion(int[] a) {
    for (int i = 1; i < a.length; i++) {
      int x = a[i], j = i - 1;
      while (j >= 0 && a[j] > x) a[j + 1] = a[j--];
      a[j + 1] = x;
    }
  }

  static void shell(int[] a) {
    for (int gap = a.length / 2; gap > 0; gap /= 2)
      for (int i = gap; i < a.length; i++)
        for (int j = i; j >= gap && a[j - gap] > a[j]; j -= gap) a[j] = a[j - gap];
  }

  static int uneven(int lo, int hi) {
    while (lo >= 0 && lo < hi) lo = lo + (hi - lo) / 2; // termination: uneven
    return lo;
  }

  static int permutations(List<Integer> xs) {
    int count = xs.isEmpty() ? 1 : 0;
    for (int i = 0; i < xs.size(); i++) {
      List<Integer> rest = new ArrayList<>(xs);
      rest.remove(i);
      count += permutations(rest);
    }
    return count;
  }

  static int find(int[] a, int key) { return find(a, key, 0, a.length - 1); }

  private static int find(int[] a, int key, int lo, int hi) {
    if (lo > hi) return -1;
    int mid = lo + (hi - lo) / 2;
    return a[mid] == key ? mid : a[mid] < key ? find(a, key, mid + 1, hi) : find(a, key, lo, mid - 1);
  }

  static long total(int[] a) { return total(a, 0, a.length - 1); }

  private static long total(int[] a, int lo, int hi) {
    if (lo >= hi) return lo == hi ? a[lo] : 0;
    int mid = lo + (hi - lo) / 2;
    return total(a, lo, mid) + total(a, mid + 1, hi);
  }

  static int fromConstants(int n) { return halve(8) + halveAny(n) + sink(3); }

  private static int halve(int n) { return n == 0 ? 0 : halve(n >> 1); }

  private static int halveAny(int n) { return n == 0 ? 0 : halveAny(n >> 1); } // termination: halveAny

  private static int sink(int n) { return n == 0 ? 0 : sink((n >> 1) - 2); } // termination: sink
}

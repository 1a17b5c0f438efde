package dev.totum.processor.diagnostics;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.totum.processor.read.Javac;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Refusals in sources that seem to have Java errors. javac writes a class only once it has found no
 * error in it, so a mistake of the user's gets javac's message alone, and anything else cannot
 * pass.
 */
public final class LateRefusals implements TaskListener {
  private final Map<String, List<Runnable>> waiting = new HashMap<>();

  private LateRefusals(Reporter reporter, List<Refusal> refusals) {
    for (Refusal refusal : Reporter.inOrder(refusals)) {
      waiting
          .computeIfAbsent(refusal.span().source(), source -> new ArrayList<>())
          .add(reporter.prepare(refusal));
    }
  }

  public static void schedule(
      ProcessingEnvironment environment, Reporter reporter, List<Refusal> refusals) {
    if (!refusals.isEmpty()) {
      Javac.task(environment).addTaskListener(new LateRefusals(reporter, refusals));
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      List<Runnable> due = waiting.remove(event.getSourceFile().toUri().toString());
      if (due != null) {
        due.forEach(Runnable::run);
      }
    }
  }
}

import dev.totum.Data;
import java.util.List;

@Data
sealed interface Tree {}

record Leaf(int value) implements Tree {}

record Pair(Tree left, Tree right) implements Tree {}

record Many(List<Tree> items) implements Tree {}

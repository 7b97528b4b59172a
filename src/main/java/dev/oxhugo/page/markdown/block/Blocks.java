package dev.oxhugo.page.markdown.block;

import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Pieces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects blocks, and the spacing that ox-hugo's pages have between them. */
final class Blocks {
  private final List<Block> list = new ArrayList<>();

  /** Whether there is more than spacing. */
  static boolean show(List<Block> blocks) {
    for (Block block : blocks) {
      if (!(block instanceof Block.Spacing)) {
        return true;
      }
    }
    return false;
  }

  /** Without the spacing at both ends. */
  static List<Block> trimmed(List<Block> blocks) {
    int start = 0;
    while (start < blocks.size() && blocks.get(start) instanceof Block.Spacing) {
      start++;
    }
    return new Blocks().add(blocks.subList(start, blocks.size())).ended();
  }

  Blocks add(Block block) {
    list.add(block);
    return this;
  }

  Blocks add(List<Block> blocks) {
    list.addAll(blocks);
    return this;
  }

  Blocks add(Pieces pieces) {
    return add(pieces.run());
  }

  Blocks nextLine() {
    return add(Block.Spacing.NEXT_LINE);
  }

  Blocks adjoining() {
    return add(Block.Spacing.ADJOINING);
  }

  Blocks moreLines(int count) {
    return add(Collections.<Block>nCopies(count, Block.Spacing.ONE_MORE_LINE));
  }

  /** The blocks without the spacing at their end, which is for whatever holds them to decide. */
  List<Block> ended() {
    while (!list.isEmpty() && list.get(list.size() - 1) instanceof Block.Spacing) {
      list.remove(list.size() - 1);
    }
    return list;
  }

  List<Block> list() {
    return list;
  }
}

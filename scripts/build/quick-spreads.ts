import type { Plugin } from 'rolldown';
import { Visitor } from 'rolldown/utils';
import { withEdits, type Edit } from './edits';

/**
 * Node 20 gives each object made by `{ ...a, b }` a hidden class of its own, which takes ten times
 * as long to make and slows whatever reads it. `{ ...null, ...a, b }` means the same, and does not.
 */
export const quickSpreads = {
  name: 'quick-spreads',
  renderChunk(code) {
    const edits: Edit[] = [];
    new Visitor({
      ObjectExpression({ properties: [first, second] }) {
        if (first?.type === 'SpreadElement' && second)
          edits.push({ position: first.start, text: '...null, ' });
      },
    }).visit(this.parse(code));
    return withEdits(code, edits);
  },
} satisfies Plugin;

/** Text to put at a place in some source, instead of what stands there up to `end` if that is given. */
export interface Edit {
  readonly position: number;
  readonly end?: number | undefined;
  readonly text: string;
}

/** The edits must not overlap. */
export function withEdits(source: string, edits: readonly Edit[]): string {
  let edited = '';
  let from = 0;
  for (const { position, end = position, text } of edits.toSorted(
    (a, b) => a.position - b.position,
  )) {
    edited += source.slice(from, position) + text;
    from = end;
  }
  return edited + source.slice(from);
}

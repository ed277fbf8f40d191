/** A text without the line breaks that lay it out: they go at its ends, and are one space between its words. */
export function withoutLayout(text: string): string {
  return text.replace(/[ \t\r\n]+/g, (run: string, at: number) => {
    if (!run.includes('\n')) return run;
    return at === 0 || at + run.length === text.length ? '' : ' ';
  });
}

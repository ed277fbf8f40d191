/** Takes out whitespace with a line break in it: at the ends it goes, and between two words it becomes one space. */
export function withoutLayout(text: string): string {
  return text.replace(/[ \t\r\n]+/g, (run: string, at: number) => {
    if (!run.includes('\n')) return run;
    return at === 0 || at + run.length === text.length ? '' : ' ';
  });
}

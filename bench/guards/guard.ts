export interface Guard {
  name: string;
  /** The text that makes the guard, and what stands there without it. */
  cut: [file: string, text: string, instead?: string];
  /** The test that must then fail: its file under `tests/`, and words of its title. */
  test: [file: string, title: string];
}

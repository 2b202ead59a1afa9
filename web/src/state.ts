/** All that a link holds: the tool, and that tool's text and settings. */
export class State {
  private readonly values: URLSearchParams;

  constructor(fragment: string) {
    this.values = new URLSearchParams(fragment.replace(/^#/, ""));
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  get(name: string): string {
    return this.values.get(name) ?? "";
  }

  set(name: string, value: string): void {
    if (value === "" && name !== "text") {
      this.values.delete(name);
    } else {
      this.values.set(name, value);
    }
  }

  options(): Record<string, string> {
    return Object.fromEntries([...this.values].filter(([name]) => name !== "text"));
  }

  fragment(): string {
    return `#${this.values}`;
  }
}

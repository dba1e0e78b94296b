import { TextBuilder } from '../source/text-builder';

/** Gathers the value of a cell or a shared string, which formatting may have split into runs. */
export class TextCollector {
  private value = new TextBuilder();
  private inValue = false;
  /** Japanese text comes with a second copy that says how to pronounce it. */
  private inPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.inPhonetic = true;
    this.inValue = !this.inPhonetic && (name === 't' || name === 'v');
  }

  text(text: string): void {
    if (this.inValue) this.value.add(text);
  }

  close(name: string): void {
    if (name === 'rPh') this.inPhonetic = false;
    this.inValue = false;
  }

  take(): string {
    const value = this.value.join();
    this.value = new TextBuilder();
    return value.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

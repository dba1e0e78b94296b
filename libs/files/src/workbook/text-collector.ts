import { MAX_ROW_CHARACTERS } from '../source/parser';

/** Gathers the value of a cell or a shared string, which formatting may have split into runs. */
export class TextCollector {
  private value = '';
  private inValue = false;
  /** Japanese text comes with a second copy that says how to pronounce it. */
  private inPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.inPhonetic = true;
    this.inValue = !this.inPhonetic && (name === 't' || name === 'v');
  }

  text(text: string): void {
    if (this.inValue && this.value.length <= MAX_ROW_CHARACTERS) this.value += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.inPhonetic = false;
    this.inValue = false;
  }

  take(): string {
    const { value } = this;
    this.value = '';
    return value.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

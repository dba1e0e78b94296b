type Listener = (notice: string) => void;

let listener: Listener = (notice) => process.emitWarning(notice, 'UpstanderWarning');

/** Hears of a crash, or of a change to the slower runtime. With no listener, these are process warnings. */
export function onEncoderNotice(next: Listener): void {
  listener = next;
}

export function notify(notice: string): void {
  listener(notice);
}

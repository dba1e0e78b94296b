import { useDeferredValue, useRef, useState, type ReactNode } from 'react';
import { Page } from '../shell';
import './checker.css';
import { Finding } from './finding';
import { Installation } from './installation';
import { METHODS } from './methods';
import { useDetector } from './use-detector';

export function CheckerPage(): ReactNode {
  const [text, setText] = useState('');
  const [method, setMethod] = useState(METHODS[0]);
  const detector = useDetector(method);
  const checked = useDeferredValue(text);
  const box = useRef<HTMLTextAreaElement>(null);

  function clear(): void {
    setText('');
    box.current?.focus();
  }

  return (
    <Page
      heading="Could this hurt?"
      lead="Check a message before you send it. What you type never leaves this device."
    >
      <div className="field">
        <div className="row spread">
          <label htmlFor="message">Your message</label>
          <button className="button secondary" type="button" onClick={clear}>
            Clear
          </button>
        </div>
        {/* Some browsers check spelling on a server, and keep what was typed to restore it. */}
        <textarea
          id="message"
          ref={box}
          rows={4}
          dir="auto"
          spellCheck={false}
          autoComplete="off"
          translate="no"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </div>
      <Finding detector={detector} text={checked} />
      <fieldset className="choices">
        <legend>How to check</legend>
        {METHODS.map((one) => (
          <label key={one.name}>
            <input type="radio" name="method" checked={one === method} onChange={() => setMethod(one)} />
            <span className="method">
              {one.name} <span className="quiet">{one.about}</span>
            </span>
          </label>
        ))}
      </fieldset>
      <Installation />
    </Page>
  );
}

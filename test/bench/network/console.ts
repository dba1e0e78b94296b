import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser, openPage } from '../../support/browser';
import { buildGroup, drawnMap } from '../../support/network';
import { TEXTS } from '../../support/texts';
import { makeNetwork, storeNetwork } from './made-up-network';
import { median } from './scale';

const GROUPS = {
  small: { layers: [10, 90], messages: 400, communities: 4 },
  school: { layers: [200, 4_800], messages: 20_000, communities: 40 },
};
const FRAMES = 120;
const PILE_ONS = 10;

/** Drags from inside the page, a step a frame, so that the time is the page's and not the test driver's. */
const DRAG = `async (map) => {
  const { x, y, width, height } = map.getBoundingClientRect();
  const middle = [x + width / 2, y + height / 2];
  const send = (type, step) => document.elementFromPoint(...middle).dispatchEvent(new PointerEvent(type, {
    bubbles: true, pointerType: 'mouse', buttons: 1, clientX: middle[0] + 150 * Math.sin(step / 10), clientY: middle[1] + step,
  }));
  const start = performance.now();
  send('pointerdown', 0);
  for (let step = 1; step <= ${FRAMES}; step++) {
    send('pointermove', step);
    await new Promise(requestAnimationFrame);
  }
  send('pointerup', ${FRAMES});
  return performance.now() - start;
}`;

async function pan(page) {
  const map = await drawnMap(page);
  const before = await map.screenshot();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const scriptMs = async (): Promise<number> =>
    1000 *
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration')
      .value;
  const scriptBefore = await scriptMs();
  const elapsed = await page.evaluate(`(${DRAG})(document.querySelector('[role=img][aria-busy]'))`);
  const script = (await scriptMs()) - scriptBefore;
  if (before.equals(await map.screenshot())) throw new Error('The drag did not move the map.');
  return {
    'script ms a frame': +(script / FRAMES).toFixed(1),
    'frames a second': Math.round((1000 * FRAMES) / elapsed),
  };
}

/** From just before the last message is posted until the page shows the pile-on. */
async function timePileOns(upstander, page, first: number, rows): Promise<number[]> {
  const delays: number[] = [];
  for (let turn = 0; turn < PILE_ONS; turn++) {
    const shown = await rows.count();
    const jab = (n: number) =>
      upstander.send({
        author: `crowd-${first + turn}-${n}`,
        target: `small${first + turn}`,
        text: TEXTS.reflect,
      });
    await Promise.all([jab(1), jab(2)]);
    // So as not to fall in step with the page's polling.
    await sleep(turn * 230);
    const start = performance.now();
    await Promise.all([jab(3), rows.nth(shown).waitFor()]);
    delays.push(Math.round(performance.now() - start));
  }
  return delays;
}

export async function benchConsole(upstander): Promise<void> {
  const admin = await upstander.signIn();
  const browser = await launchBrowser();
  try {
    const panning = {};
    const urls: Record<string, string> = {};
    for (const [name, shape] of Object.entries(GROUPS)) {
      await storeNetwork(upstander, name, makeNetwork(shape));
      const { id, steps } = await buildGroup(admin, { name, recipe: { places: [name] } });
      urls[name] = `${upstander.url}/network/${id}`;
      for (const view of ['communities', 'abuse']) {
        const page = await openPage(browser, `${urls[name]}?view=${view}`, { as: admin });
        panning[`${steps.at(-1).people} people, ${view}`] = await pan(page);
        await page.close();
      }
    }
    console.log('\nPanning, with WebGL drawn in software');
    console.table(panning);

    const group = await openPage(browser, `${urls.small}?as=table`, { as: admin });
    const toEducator = await timePileOns(upstander, group, 0, group.getByRole('button', { name: /Pile-on/ }));
    await group.goto(`${upstander.url}/queues/patterns`);
    const cases = group.locator('main a[href^="/cases/"]');
    await cases.nth(PILE_ONS - 1).waitFor();
    const toModerator = await timePileOns(upstander, group, PILE_ONS, cases);
    const spread = (delays: number[]) => ({ 'median ms': median(delays), 'worst ms': Math.max(...delays) });
    console.log(`\nFrom the last message of a pile-on to the screen, ${PILE_ONS} times (target: 5,000 ms)`);
    console.table({ "educator's page": spread(toEducator), "moderators' queue": spread(toModerator) });
  } finally {
    await browser.close();
  }
}

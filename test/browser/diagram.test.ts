import { expect, test } from 'vitest';
import { LEMMA_9 } from '../page/fixtures.js';
import { useChromium } from './chromium.js';

const open = useChromium();

const middleOf = ({ y, height }) => y + height / 2;
const barOf = async (page) => middleOf(await page.locator('.now:visible').boundingBox());

/** The number on the time axis that the bar lies on. */
async function stepUnderBar(page) {
  const y = await barOf(page);
  return page.locator('.shown .sheet [text-anchor=end]').evaluateAll(
    (numbers, y) =>
      numbers.find((number) => {
        const { top, bottom } = number.getBoundingClientRect();
        return top < y && y < bottom;
      })?.textContent,
    y,
  );
}

test('the diagram stands beside the network, and follows the step and the run', async () => {
  const page = await open(LEMMA_9);
  const network = await page.locator('.viewport').boundingBox();
  const diagram = await page.locator('.diagram').boundingBox();
  expect(diagram.y).toBe(network.y);
  expect(diagram.x).toBeGreaterThan(network.x + network.width);

  expect(await stepUnderBar(page)).toBe('23');
  await page.getByRole('slider').fill('7');
  await page.keyboard.press('ArrowLeft');
  expect(await stepUnderBar(page)).toBe('6');

  await page.getByRole('button', { name: 'Run 5' }).click();
  expect(await page.locator('.diagram:visible').getAttribute('data-part')).toBe('diagram4');
  expect(await stepUnderBar(page)).toBe(await page.getByRole('slider').inputValue());
});

test('a tall diagram scrolls to keep the step in view', async () => {
  const page = await open('simulate line-search --graph path:40 --hole 35 --seed 1');
  for (const round of ['60', '0', '135']) {
    await page.getByRole('slider').fill(round);
    const { y, height } = await page.locator('.sheet').boundingBox();
    expect(await stepUnderBar(page)).toBe(round);
    expect(Math.abs((await barOf(page)) - middleOf({ y, height }))).toBeLessThan(height / 2);
  }
});

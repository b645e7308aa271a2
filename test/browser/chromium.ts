import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { writePage } from '../page/fixtures.js';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

function findChromium() {
  const { CHROMIUM, PATH = '' } = process.env;
  const places = CHROMIUM ? [CHROMIUM] : PATH.split(delimiter).map((bin) => join(bin, 'chromium'));
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  throw new Error('These tests need Chromium: put `chromium` on PATH, or its path in $CHROMIUM.');
}

/**
 * Starts a browser for the test file, and gives a function that opens a command's page in it.
 * A test fails if its page logs anything, throws, or asks for anything but itself.
 */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
  }, 60_000);
  afterAll(() => browser?.close());

  return async (command, options = {}) => {
    const address = pathToFileURL(writePage(command).path).href;
    const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
    const complaints = [];
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('request', (request) => request.url() !== address && complaints.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.clock.install({ time: 0 });
    await page.goto(address);
    await page.clock.pauseAt(3_600_000);
    return page;
  };
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markup, rawElement } from '../../src/page/markup.js';

test('a value cannot open a tag or end an attribute, and decodes to itself', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'<>&"\'/!-#;a3 ') });
  fc.assert(
    fc.property(texts, (text) => {
      const escaped = String(markup`${text}`);
      expect(escaped).not.toMatch(/[<>"']/);
      expect(escaped.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(text);
    }),
  );
});

test('nested markup is escaped once, in lists too', () => {
  expect(String(markup`<p>${['<', [markup`<b>${'&'}</b>`]]}</p>`)).toBe('<p>&#60;<b>&#38;</b></p>');
});

test('false and undefined leave nothing, but 0 stays', () => {
  expect(String(markup`${false}${undefined}${0}`)).toBe('0');
});

test('characters that reorder text are spelt out', () => {
  expect(String(markup`${'a\u202eb'}`)).toBe('a\\u202eb');
});

test.each(['"</script>"', '"<!--"'])('a script that holds %s is refused', (source) => {
  expect(() => rawElement('script', source)).toThrow('could end its own element');
});

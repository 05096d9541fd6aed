import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeText, encodingName } from '../../src/core/decode-text.js';

const TEXT = 'name,€\nZürich 🌍,1\n';
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);

test('Unicode is found with or without a mark', () => {
  for (const text of [TEXT, `\uFEFF${TEXT}`]) {
    const wide = Buffer.from(text, 'utf16le');
    for (const bytes of [Buffer.from(text), wide, Buffer.from(wide).swap16(), utf32(text), utf32(text).swap32()]) {
      assert.equal(decodeText(bytes, { onGuess: assert.fail }), TEXT);
    }
  }
});

test('Windows-1252 is assumed last, and that is reported', () => {
  const guesses = [];
  assert.equal(decodeText(Buffer.of(0x80, 0x93, 0xfc), { onGuess: (name) => guesses.push(name) }), '€“ü');
  assert.deepEqual(guesses, ['windows-1252']);
  assert.equal(decodeText(Buffer.of(0xcc, 0xe8, 0xf0), { encoding: '1251' }), 'Мир');
  assert.equal(decodeText(Buffer.from('ééé é').subarray(0, -1)), 'ééé \uFFFD');
});

test('code pages are known by the names that .cpg files use', () => {
  assert.deepEqual(['UTF8', '65001', 'ANSI 1250', '88592', 'CP932'].map(encodingName), [
    'utf-8',
    'utf-8',
    'windows-1250',
    'iso-8859-2',
    'shift_jis',
  ]);
  assert.throws(() => encodingName('klingon'), /"klingon" is not a known text encoding/);
});

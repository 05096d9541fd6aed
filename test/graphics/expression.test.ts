import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SceneError } from '../../src/core/scene-error.js';
import { compileExpression, compileNumber, compileText, compileWhere } from '../../src/graphics/expression/index.js';

const city = {
  Name: "St. John's",
  pop: 110525,
  area: '446.02',
  code: '06',
  capital: 'Y',
  note: null,
  blank: '',
  open: true,
  'area (km²)': 446,
  名前: '東京',
  founded: '1497-06-24',
  seen: Date.UTC(2026, 7, 2, 15, 4, 5),
  length_ft: 343,
  tags: ['port', 'old'],
};

test('expressions give the documented values', () => {
  for (const [source, expected] of [
    ['[pop] / 10', 11052.5],
    ['1 + 2 * 3 - -4 % 3', 8],
    ['10 - 4 - 3', 3],
    ['[area] + 1', 447.02],
    ['[code] + [code]', 12],
    ['[code] + " " + [code]', '06 06'],
    ['1 + "." + 5', '1.5'],
    ['[name] + [note]', "St. John's"],
    ['[note] * 2', null],
    ['1 / 0', null],
    ['[area (km²)]', 446],
    ['$feature.名前', '東京'],
    ['return $feature["NAME"];', "St. John's"],
    ["($feature.length_ft * 0.3048) + ' meters'", '104.5464 meters'],
    ['"Code: " CONCAT [code] CONCAT NEWLINE CONCAT UCASE([name])', "Code: 06\nST. JOHN'S"],
    ['[code] CONCAT 1 + 2', '063'],
    ['ROUND([area], 1)', 446],
    ['Round(1.005, 2) + Round(-2.5)', -1.99],
    ['Floor(1234, -2) + Ceil(0.11, 1)', 1200.2],
    ['FORMATDATETIME([seen], "ddd dd/MM/yyyy h:mm tt")', 'Sun 02/08/2026 3:04 PM'],
    ['Text($feature.seen, "D MMMM Y, HH:mm:ss")', '2 August 2026, 15:04:05'],
    ['Year([founded]) + Month([founded])', 1502],
    ['Text([pop], "#,###")', '110,525'],
    ['Text(-0.256, "0.0%") + Text(7, " 000") + Text(2.5, " $#.00 m")', '-25.6% 007 $2.50 m'],
    ['`${$feature.name} (${Round([pop] / 1000)} k)`', "St. John's (111 k)"],
    ["\"a\" + TextFormatting.NewLine + 'b\\'s\\n'", "a\nb's\n"],
    ['Concatenate([$feature.capital, [code], 3], "-")', 'Y-06-3'],
    ['Concatenate([Upper("a"), "b"])', 'Ab'],
    ['Max([1, 7, 3]) + Min([pop], 2) + Mean(1, 2, [note])', 10.5],
    ['Proper("o\'neil ÉCOLE-x")', "O'neil École-X"],
    ['Left("😀ab", 2) + Right("abc", 1) + Mid("abcd", 1, 2)', '😀acbc'],
    ['Replace("a.b.c", ".", "$&") + Find("b", "😀ab")', 'a$&b$&c2'],
    ['Split("a,b,c", ",")[1] + $feature.tags[-1]', 'bold'],
    ['IIf([pop] > 1e5, "big", "small")', 'big'],
    ['When([pop] < 10, "a", [pop] < 1e6, "b", "c")', 'b'],
    ['Decode([capital], "N", 0, "Y", 1, 2)', 1],
    ['DefaultValue([blank], "none")', 'none'],
    ['$feature.note == null && !IsEmpty([pop]) || false', true],
    ['var n = [pop] // people\nif (n > 1e6) return "L"\nelse if (n > 1e5) { n += 1; return n } else { "S" }', 110526],
    ['/* nothing */', null],
  ]) {
    assert.deepEqual(compileExpression(source)(city), expected, source);
  }
  assert.equal(compileText('0.1 + 0.2')({}), '0.3');
  assert.equal(compileNumber('[area]')(city), 446.02);
  assert.equal(compileNumber('[blank]')(city), NaN);
});

test('filters follow SQL, nulls included', () => {
  const passing = [
    '',
    '1=1',
    "[capital] = 'Y'",
    "name = 'St. John''s'",
    '"Name" LIKE "St%"',
    "POP between 1e5 AND 2e5 and not capital <> 'Y'",
    'area > 99',
    'code IN (5, 6)',
    "capital NOT IN ('N', 'n')",
    'note IS NULL AND missing IS NULL AND blank IS NOT NULL',
    'note > 1 OR open',
    "open = 'true' AND open = 1",
    "name ILIKE 'st. j_hn%'",
    "'50%' LIKE '50\\%' ESCAPE '\\'",
    "founded < DATE '1500-01-01' AND seen > TIMESTAMP '2026-08-02 15:00:00'",
    "founded BETWEEN '1497-01-01' AND '1498'",
    'LENGTH(code) = 2',
    'pop != null',
    "'9007199254740993' <> '9007199254740992'",
  ];
  const failing = [
    'note > 1',
    'NOT note > 1',
    "note <> 'a'",
    "note != 'a'",
    'pop NOT IN (1, NULL)',
    'name > 5',
    'blank < 5',
    'blank = 0',
    "name LIKE 'st%'",
    "name LIKE 'St. J.*'",
  ];
  for (const source of passing) assert.equal(compileWhere(source)(city), true, source);
  for (const source of failing) assert.equal(compileWhere(source)(city), false, source);
});

test('an exact name wins over one in another case', () => {
  const read = compileExpression('[name]');
  assert.deepEqual([{ NAME: 1 }, { NAME: 2, name: 3 }, { Name: 4 }, {}].map(read), [1, 3, 4, null]);
});

test('a mistake names its column, and a missing construct its name', () => {
  for (const [source, message] of [
    ['[a] + * 2', /found "\*", at column 7/],
    ['([a] + 2', /expected "\)" but found the end, at column 9/],
    ['[a] [b]', /operator.*column 5/],
    ['1 + "abc', /closing quote, at column 5/],
    ['1 + [a', /closing "]", at column 5/],
    ['1\n+ name', /"name" is not known.*line 2, column 3/],
    ['Left("a")', /Left takes 2 arguments, not 1/],
    ['FeatureSetByName($map, "x")', /"FeatureSetByName" is not supported, at column 1/],
    ['$view.scale', /"\$view" is not supported/],
    ['for (var i in [1, 2]) {}', /"for" is not supported/],
    ['function f() {}', /"function" is not supported/],
  ]) {
    assert.throws(() => compileExpression(source), { code: 'invalid-expression', message }, source);
  }
  assert.throws(() => compileWhere('a = 1 b = 2'), /column 7/);
});

test('nothing is reachable but own plain properties', () => {
  const properties = Object.assign(Object.create({ inherited: 1 }), { run: () => 1, nested: { a: 1 } });
  for (const name of ['constructor', '__proto__', 'toString', 'inherited', 'run', 'nested']) {
    assert.equal(compileExpression(`$feature.${name}`)(properties), null, name);
    assert.equal(compileWhere(`${name} IS NULL`)(properties), true, name);
  }
  for (const source of ['constructor("x")', '$feature.a.constructor', 'globalThis', 'TextFormatting.constructor']) {
    assert.throws(() => compileExpression(source), SceneError, source);
  }
});

test('depth, length and the size of results are bounded', () => {
  for (const source of [
    '('.repeat(9999),
    '-'.repeat(9999),
    'NOT '.repeat(9999),
    'if (1) '.repeat(9999),
    '`${'.repeat(9999),
    '1'.repeat(100_001),
  ]) {
    assert.throws(() => compileExpression(source), { code: 'limit-exceeded' });
  }
  assert.equal(compileExpression('1+'.repeat(20_000) + '1')({}), 20_001);
  assert.equal(compileText(`var a = "xx";${'a = a + a;'.repeat(60)}Replace(a, "x", a)`)({}).length, 65_536);
  assert.equal(compileWhere(`a LIKE '${'%a'.repeat(200)}b'`)({ a: 'a'.repeat(5000) }), false);
});

test('LIKE agrees with a regular expression', () => {
  const word = (...letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  const matches = compileWhere('text LIKE pattern');
  fc.assert(
    fc.property(word('a', 'b', '😀'), word('a', 'b', '%', '_'), (text, pattern) => {
      const expected = new RegExp(`^${pattern.replaceAll('%', '.*').replaceAll('_', '.')}$`, 'u').test(text);
      assert.equal(matches({ text, pattern }), expected);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('any run of tokens either fails with a SceneError or runs without throwing', () => {
  const tokens =
    '[pop] [note] [tags] $feature.name 1 1e999 - + * ( ) ( ) , "x" \' ` ${ } [ ] = Text( Round( Date( Split( Mid( IN LIKE NOT var a if ;'.split(
      ' ',
    );
  let ran = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 6 }), (parts) => {
      let run;
      try {
        run = compileText(parts.join(' '));
      } catch (error) {
        return error instanceof SceneError && /column \d+/.test(error.message);
      }
      ran++;
      return typeof run(city) === 'string';
    }),
    { seed: 2, numRuns: 5000 },
  );
  assert.ok(ran > 100);
});

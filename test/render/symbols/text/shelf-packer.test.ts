import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ShelfPacker } from '../../../../src/render/symbols/sprites/shelf-packer.js';

test('rectangles never overlap or stick out, and all room comes back', () => {
  const size = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.tuple(size, size), fc.tuple(size, size), fc.nat()), { minLength: 100 }),
      (steps) => {
        const packer = new ShelfPacker(128, 128);
        const held = [];
        for (const step of steps) {
          if (!Array.isArray(step)) {
            if (held.length) packer.give(held.splice(step % held.length, 1)[0]);
            continue;
          }
          const a = packer.take(...step);
          if (!a) continue;
          assert.ok(a.x + a.width <= 128 && a.y + a.height <= 128);
          assert.ok(
            held.every(
              (b) => a.x >= b.x + b.width || b.x >= a.x + a.width || a.y >= b.y + b.height || b.y >= a.y + a.height,
            ),
          );
          held.push(a);
        }
        held.forEach((rectangle) => packer.give(rectangle));
        assert.deepEqual(packer.take(128, 128), { x: 0, y: 0, width: 128, height: 128 });
      },
    ),
    { seed: 6 },
  );
});

// Run by errors.test.ts. The tests whose titles begin with "fails" must fail.
import { expect } from '@open-wc/testing';
import { errors, scene } from './scene.js';

async function spoil(view, ...names) {
  for (const name of names) view.setAttribute(name, 'nonsense');
  await view.whenSettled();
}

it('fails if an error is never read', async () => spoil(await scene(), 'fov'));

it('fails if an error comes after the last look', async () => {
  const view = await scene();
  expect(errors).to.eql([]);
  await spoil(view, 'fov');
});

it('fails if only one of two is read', async () => {
  await spoil(await scene(), 'fov', 'pitch');
  expect(errors[0].code).to.equal('invalid-value');
});

it('fails if one comes after those that were allowed', async () => {
  await spoil(await scene('', { pitch: 'nonsense', allowErrors: true }), 'fov');
});

it('passes if they are collected', async () => {
  await spoil(await scene(), 'fov', 'pitch');
  expect(errors).to.have.length(2);
});

it('passes if they are declared', () => scene('', { pitch: 'nonsense', allowErrors: true }));

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dynamicLayers } from '../../src/graphics/labels/dynamic-layers.js';
import { LabelDefinition } from '../../src/graphics/labels/label-definition.js';

const symbol = { color: [255, 0, 255, 123], font: { size: 16 }, type: 'esriTS' };
const arcade = {
  labelExpressionInfo: { expression: 'return $feature.address;' },
  labelPlacement: 'esriServerPolygonPlacementAlwaysHorizontal',
  symbol,
};
const rest = { labelExpression: '[areaname]', labelPlacement: 'esriServerPointLabelPlacementAboveCenter', symbol };

test('JSON comes back as it was, with nulls and unknown members, and is not shared', () => {
  const rich = {
    ...rest,
    where: null,
    minScale: '5000',
    future: { a: [1] },
    symbol: { ...symbol, haloColor: null, kerning: true },
  };
  for (const json of [arcade, rest, rich]) {
    assert.deepEqual(LabelDefinition.fromJSON(json).toJSON(), json);
    assert.equal(JSON.stringify(LabelDefinition.fromJSON(JSON.stringify(json))), JSON.stringify(json));
  }
  const definition = LabelDefinition.fromJSON(rich);
  definition.toJSON().future.a.push(2);
  rich.future.a.push(3);
  assert.deepEqual([definition.toJSON().future.a, definition.minScale, definition.where], [[1], 5000, '']);
});

test('Arcade wins over REST, and old templates are read', () => {
  assert.equal(LabelDefinition.fromJSON({ ...rest, ...arcade }).expression, 'return $feature.address;');
  assert.equal(
    LabelDefinition.fromJSON({ labelExpressionInfo: { value: '{name} "Co"' } }).expression,
    '[name] CONCAT " \\"Co\\""',
  );
});

test('every placement of the specification has a short name that leads back to it', () => {
  const names = ['Above', 'Center', 'Below'].flatMap((side) => [
    ...['Left', 'Center', 'Right'].map((end) => `esriServerPointLabelPlacement${side}${end}`),
    ...['After', 'Along', 'Before', 'Start', 'End'].map((end) => `esriServerLinePlacement${side}${end}`),
  ]);
  for (const labelPlacement of [...names, arcade.labelPlacement]) {
    const { placement } = LabelDefinition.fromJSON({ labelPlacement });
    assert.match(placement, /^[a-z]+-[a-z]+$/);
    assert.equal(new LabelDefinition({ placement }).toJSON().labelPlacement, labelPlacement);
  }
});

test('attributes become JSON in points and byte colours', () => {
  const init = {
    expression: '[a]',
    priority: '3',
    font: 'italic bold 20px "Noto Sans", serif',
    color: '#f008',
    haloColor: 'rgb(1 2 3 / 0.2)',
    haloWidth: 4,
  };
  assert.deepEqual(new LabelDefinition(init).toJSON(), {
    labelExpressionInfo: { expression: '[a]' },
    priority: 3,
    symbol: {
      type: 'esriTS',
      color: [255, 0, 0, 136],
      haloColor: [1, 2, 3, 51],
      haloSize: 3,
      font: { style: 'italic', weight: 'bold', size: 15, family: '"Noto Sans", serif' },
    },
  });
});

test('a bad member is named', () => {
  for (const [json, message] of [
    [{ ...rest, labelPlacement: 'sideways' }, /labelPlacement: "sideways"/],
    [{ ...rest, allowOverlapOfLabel: 'maybe' }, /allow, avoid, exclude/],
    [{ ...rest, symbol: { color: 'red' } }, /symbol: color: "red"/],
    [{ ...rest, symbol: { type: 'esriSMS' } }, /esriTS/],
    [{ name: 'x' }, /labelExpressionInfo/],
    ['{', /not JSON/],
  ]) {
    assert.throws(() => LabelDefinition.fromJSON(json), { name: 'SceneError', message });
  }
});

test('sublayers become dynamic layers with REST expressions', () => {
  const sublayers = [
    { id: 0, labelDefinitions: [rest, arcade], definitionExpression: 'pop > 5' },
    { id: 1, visible: false },
    { id: '2' },
  ];
  const { labelPlacement } = arcade;
  assert.deepEqual(JSON.parse(dynamicLayers(JSON.stringify(sublayers))), [
    {
      id: 0,
      source: { type: 'mapLayer', mapLayerId: 0 },
      definitionExpression: 'pop > 5',
      drawingInfo: { showLabels: true, labelingInfo: [rest, { labelExpression: '[address]', labelPlacement, symbol }] },
    },
    { id: 2, source: { type: 'mapLayer', mapLayerId: 2 } },
  ]);
  assert.throws(() => dynamicLayers([{ id: 0, labelingInfo: [{ expression: 'Upper($feature.a)' }] }]), /Arcade/);
});

export { CubicBezierSegment } from './cubic-bezier-segment.js';
export { EllipticArcSegment } from './elliptic-arc-segment.js';
export { LineSegment } from './line-segment.js';
export { Part } from './part.js';
export { PolygonBuilder, PolylineBuilder } from './multipart-builder.js';
export { Segment } from './segment.js';

export { type FormatCoordinateOptions, type Notation, formatCoordinate } from './format-coordinate.js';
export { type ParseCoordinateOptions, parseCoordinate } from './parse-coordinate.js';

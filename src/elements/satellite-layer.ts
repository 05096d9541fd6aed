// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class SatelliteLayer extends ViewChild {}

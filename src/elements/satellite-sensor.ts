// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class SatelliteSensor extends ViewChild {}

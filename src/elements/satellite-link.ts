// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class SatelliteLink extends ViewChild {}

// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class TimeSlider extends ViewChild {}

// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class OrbitCamera extends ViewChild {}
